import { styled } from '@mui/material';
import {
    Component,
    Suspense,
    type ComponentType,
    type ErrorInfo,
    type ReactElement,
    type ReactNode,
} from 'react';
import { Error as ErrorPage, Inspector, Loading, type ErrorProps } from 'react-admin';
import { visuallyHidden } from '../themed.js';
import { useWords } from '../useWords.js';

// react-admin's own skip button looks for this id too.
const MAIN = 'main-content';

interface Props {
    error?: ComponentType<ErrorProps>;
    children?: ReactNode;
}

interface State {
    failure?: { error: Error };
    info?: ErrorInfo;
}

class ErrorBoundary extends Component<Props, State> {
    state: State = {};
    static getDerivedStateFromError = (error: Error): State => ({ failure: { error } });
    reset = () => this.setState({ failure: undefined, info: undefined });

    componentDidCatch(_error: Error, info: ErrorInfo) {
        this.setState({ info });
    }

    render() {
        const { failure, info } = this.state;
        if (!failure) return this.props.children;
        // react-admin's page calls `reset` when the user goes elsewhere.
        return (
            <ErrorPage
                error={failure.error}
                errorInfo={info}
                errorComponent={this.props.error}
                resetErrorBoundary={this.reset}
            />
        );
    }
}

/** The page, whose failure leaves the menu working. */
export function Content({ className, error, children }: Props & { className: string }): ReactElement {
    return (
        <main id={MAIN} tabIndex={-1} className={className} style={{ outline: 0 }}>
            <ErrorBoundary error={error}>
                <Suspense fallback={<Loading />}>{children}</Suspense>
            </ErrorBoundary>
            <Inspector />
        </main>
    );
}

const SkipButton = /* @__PURE__ */ styled('button')(
    ({ theme: { palette, shadows, shape, spacing, typography, zIndex } }) => ({
        border: 0,
        '&:not(:focus)': { ...visuallyHidden, padding: 0 },
        '&:focus': {
            ...typography.body2,
            position: 'fixed',
            top: spacing(1),
            insetInlineStart: spacing(1),
            zIndex: zIndex.tooltip,
            padding: spacing(1, 2),
            borderRadius: shape.borderRadius,
            outline: `2px solid ${palette.primary.main}`,
            boxShadow: shadows[4],
            color: palette.text.primary,
            backgroundColor: palette.background.paper,
        },
    }),
);

/** A button, as react-admin's is, since a hash router would take a link's fragment for a route. */
export function SkipLink(): ReactElement {
    const words = useWords();
    return (
        <SkipButton type="button" onClick={() => document.getElementById(MAIN)?.focus()}>
            {words('skip')}
        </SkipButton>
    );
}

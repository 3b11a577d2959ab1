import { Container, type ContainerProps } from '@mui/material';
import type { ComponentType, HTMLAttributes } from 'react';
import type { ErrorProps } from 'react-admin';
import { AppLocationContext } from '../location/AppLocationContext.js';
import { renderPart, type Part } from '../parts.js';
import { themed, type StyleProps, type Themed } from '../themed.js';
import { Content, SkipLink } from './Content.js';
import { Header, HeaderPartsContext, type HeaderParts } from './Header.js';
import { stockAppBar } from './stockAppBar.js';

export interface ContainerLayoutProps extends HeaderParts, StyleProps, HTMLAttributes<HTMLDivElement> {
    /** A `<Header>` by default. */
    appBar?: Part;
    /** Shown in place of a page that throws. */
    error?: ComponentType<ErrorProps>;
    /** The content's greatest width: a breakpoint, `md` by default, or `false` for none. */
    maxWidth?: ContainerProps['maxWidth'];
    /** Whether the content's width steps from breakpoint to breakpoint. */
    fixed?: boolean;
}

/**
 * A layout with a top bar and centred content.
 *
 * @example
 * <Admin dataProvider={dataProvider} layout={ContainerLayout}>…</Admin>
 */
export const ContainerLayout: Themed<ContainerLayoutProps, HTMLDivElement> = /* @__PURE__ */ themed(
    'RaContainerLayout',
    function ContainerLayout(
        { appBar = <Header />, menu, toolbar, userMenu, error, maxWidth = 'md', fixed, children, ...rest },
        ref,
    ) {
        return (
            <AppLocationContext>
                <div {...rest} ref={ref}>
                    <SkipLink />
                    <HeaderPartsContext.Provider value={{ menu, toolbar, userMenu }}>
                        {renderPart(appBar)}
                    </HeaderPartsContext.Provider>
                    <Container maxWidth={maxWidth} fixed={fixed}>
                        <Content className="RaContainerLayout-content" error={error}>
                            {children}
                        </Content>
                    </Container>
                </div>
            </AppLocationContext>
        );
    },
    ({ palette, spacing }) => ({
        ...stockAppBar,
        minHeight: '100vh',
        color: palette.text.primary,
        backgroundColor: palette.background.default,
        '& .RaContainerLayout-content': {
            display: 'flex',
            flexDirection: 'column',
            paddingBlock: spacing(1, 3),
        },
    }),
);

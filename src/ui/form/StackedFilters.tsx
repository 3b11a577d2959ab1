import {
    Badge,
    styled,
    useThemeProps,
    type BadgeProps,
    type ComponentsOverrides,
    type PopoverProps,
    type SxProps,
    type Theme,
} from '@mui/material';
import { useState, type MouseEvent, type ReactElement } from 'react';
import { Button, type ButtonProps } from 'react-admin';
import { leavesOf, problemsOf } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { FiltersScope, useScope, type FiltersProps } from '../scope/FiltersScope.js';
import { useLocaleHandover } from '../scope/useLocaleHandover.js';
import { useListState } from '../scope/useListState.js';
import { FiltersEditor } from './FiltersEditor.js';
import { FILTERS, FiltersPopover, rulesForPopover } from './FiltersPopover.js';
import { FORM, type StyledDiv } from './formStyles.js';
import { FilterIcon } from './icons.js';
import type { StackedFiltersFormProps } from './StackedFiltersForm.js';

export interface StackedFiltersProps extends FiltersProps {
    BadgeProps?: Partial<BadgeProps>;
    /** The props of react-admin's Button. */
    ButtonProps?: Partial<ButtonProps>;
    PopoverProps?: Partial<PopoverProps>;
    StackedFiltersFormProps?: Partial<Omit<StackedFiltersFormProps, 'config'>>;
    className?: string;
    sx?: SxProps<Theme>;
}

/**
 * A "Filters" button that counts the list's conditions, and opens the form in a popover.
 *
 * @example
 * <List actions={<TopToolbar><StackedFilters config={{ title: textFilter() }} /></TopToolbar>}>…</List>
 */
export function StackedFilters(given: StackedFiltersProps): ReactElement {
    const props = useThemeProps({ props: given, name: FILTERS });
    const form = useThemeProps({ props: props.StackedFiltersFormProps ?? {}, name: FORM });
    return (
        <FiltersScope {...form} {...props}>
            <FiltersButton {...props} />
        </FiltersScope>
    );
}

const Root: StyledDiv = /* @__PURE__ */ styled('div', {
    name: FILTERS,
    overridesResolver: (_props, styles) => styles.root,
})({
    display: 'inline-flex',
    // At its usual place the badge hangs past a toolbar that ends at the edge of a phone.
    '& .MuiBadge-badge': {
        insetInlineEnd: -6,
        insetInlineStart: 'auto',
        top: -3,
        transform: 'translate(0, -50%)',
    },
    '& .MuiBadge-invisible': { display: 'none' },
});

function FiltersButton({
    BadgeProps,
    ButtonProps,
    PopoverProps,
    StackedFiltersFormProps: form,
    className = '',
    sx,
    config,
    context,
}: StackedFiltersProps): ReactElement {
    const text = useText();
    const { isPending, resource } = useScope();
    const { items, unoffered } = useListState();
    const [anchor, setAnchor] = useState<HTMLElement | null>(null);
    const wasOpen = useLocaleHandover(JSON.stringify([resource, Object.keys(config)]), (): boolean => isOpen);
    const [isOpen, setOpen] = useState(!!wasOpen);
    const leaves = items.flatMap(leavesOf);
    const hasWarning = !isPending && (unoffered.length > 0 || items.flatMap(problemsOf).length > 0);
    const count = isPending ? 0 : leaves.length;
    const close = () => setOpen(false);

    return (
        <Root ref={setAnchor} className={`${FILTERS} ${className}`} sx={sx}>
            <Badge
                badgeContent={count || (hasWarning ? '!' : undefined)}
                color={hasWarning ? 'warning' : 'primary'}
                {...BadgeProps}
            >
                <Button
                    aria-haspopup="dialog"
                    aria-expanded={isOpen}
                    aria-description={count ? text('active', { smart_count: count }) : undefined}
                    label={text('filters')}
                    {...ButtonProps}
                    onClick={(event: MouseEvent<HTMLButtonElement>) => {
                        ButtonProps?.onClick?.(event);
                        setOpen(true);
                    }}
                >
                    {ButtonProps?.children ?? <FilterIcon />}
                </Button>
            </Badge>
            <FiltersPopover
                align={context ? 'start' : 'end'}
                anchorEl={anchor}
                {...PopoverProps}
                sx={[rulesForPopover(sx), PopoverProps?.sx ?? {}].flat()}
                open={isOpen && !isPending && !!anchor}
                onClose={(...args) => {
                    (PopoverProps?.onClose as ((...given: unknown[]) => void) | undefined)?.(...args);
                    close();
                }}
            >
                <FiltersEditor
                    config={config}
                    onFiltersApplied={form?.onFiltersApplied}
                    className={form?.className}
                    sx={form?.sx}
                    onClose={close}
                />
            </FiltersPopover>
        </Root>
    );
}

declare module '@mui/material/styles' {
    interface ComponentNameToClassKey {
        RaStackedFilters: 'root' | 'popover' | 'formContainer';
    }
    interface ComponentsPropsList {
        RaStackedFilters: Partial<StackedFiltersProps>;
    }
    interface Components {
        RaStackedFilters?: {
            defaultProps?: Partial<StackedFiltersProps>;
            styleOverrides?: ComponentsOverrides<Omit<Theme, 'components'>>['RaStackedFilters'];
        };
    }
}

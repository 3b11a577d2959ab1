import {
    Badge,
    styled,
    useForkRef,
    useThemeProps,
    type BadgeProps,
    type ComponentsOverrides,
    type PopoverProps,
    type SxProps,
    type Theme,
} from '@mui/material';
import { forwardRef, useState, type MouseEvent, type ReactElement, type Ref } from 'react';
import { Button, type ButtonProps } from 'react-admin';
import { conditionsOf, problemsOf } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { FiltersScope, type FiltersProps, type WithOptionalConfig } from '../scope/FiltersScope.js';
import { useScope } from '../scope/useScope.js';
import { useDamagedLink } from '../scope/useDamagedLink.js';
import { useLocaleHandover } from '../scope/useLocaleHandover.js';
import { useListState } from '../scope/useListState.js';
import { FiltersEditor } from './FiltersEditor.js';
import { FILTERS, FiltersPopover, rulesForPopover } from './FiltersPopover.js';
import { FORM } from './formClasses.js';
import type { StyledDiv, WithDivRef } from './formStyles.js';
import { FilterIcon } from './icons.js';
import { markStyles } from './markStyles.js';
import type { StackedFiltersFormProps } from './StackedFiltersForm.js';
import { useWaitingDrafts } from './useWaitingDrafts.js';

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
export const StackedFilters: WithDivRef<WithOptionalConfig<StackedFiltersProps>> = /* @__PURE__ */ forwardRef(
    function StackedFilters(
        given: WithOptionalConfig<StackedFiltersProps>,
        ref: Ref<HTMLDivElement>,
    ): ReactElement {
        const props = useThemeProps({ props: given, name: FILTERS });
        const form = useThemeProps({ props: props.StackedFiltersFormProps ?? {}, name: FORM });
        return (
            <FiltersScope {...form} {...props}>
                <FiltersButton {...props} rootRef={ref} />
            </FiltersScope>
        );
    },
);

const Root: StyledDiv = /* @__PURE__ */ styled('div', {
    name: FILTERS,
    overridesResolver: (_props, styles) => styles.root,
})(({ theme }) => ({
    display: 'inline-flex',
    // The badge lies within its button: after the label, or on the corner of a phone's icon.
    '& .MuiBadge-badge': {
        insetInlineEnd: 4,
        insetInlineStart: 'auto',
        top: '50%',
        transform: 'translateY(-50%)',
        minWidth: 18,
        height: 18,
        paddingInline: 4,
        pointerEvents: 'none',
    },
    '& .MuiButton-root:has(~ .MuiBadge-badge:not(.MuiBadge-invisible))': { paddingInlineEnd: 28 },
    '& .MuiIconButton-root ~ .MuiBadge-badge': {
        top: 'calc(50% - 11px)',
        insetInlineEnd: 'calc(50% - 21px)',
    },
    '& .MuiBadge-invisible': { display: 'none' },
    ...markStyles(theme),
}));

/** The button has one draft, of the whole filter. */
const WHOLE = 0;

function FiltersButton({
    BadgeProps,
    ButtonProps,
    PopoverProps,
    StackedFiltersFormProps: form,
    className = '',
    sx,
    context,
    rootRef,
}: Omit<StackedFiltersProps, 'config'> & { rootRef: Ref<HTMLDivElement> }): ReactElement {
    const text = useText();
    const { isPending, resource, declared } = useScope();
    const list = useListState();
    const { items, unoffered } = list;
    const { isDamaged } = useDamagedLink();
    const [anchor, setAnchor] = useState<HTMLElement | null>(null);
    const ref = useForkRef(setAnchor, rootRef);
    const name = JSON.stringify([resource, Object.keys(declared)]);
    const drafts = useWaitingDrafts(name, list);
    const wasOpen = useLocaleHandover(name, (): boolean => isOpen);
    const [isOpen, setOpen] = useState(!!wasOpen);
    const hasWarning =
        !isPending && (isDamaged || unoffered.length > 0 || items.flatMap(problemsOf).length > 0);
    const count = isPending ? 0 : items.flatMap(conditionsOf).length;
    const isWaiting = !isOpen && drafts.isWaiting(WHOLE);
    const description = [
        count > 0 && text('active', { smart_count: count }),
        isWaiting && text('draft.waiting'),
    ];

    function close(reason?: string): void {
        drafts.close(WHOLE, reason);
        setOpen(false);
    }

    // MUI keeps a hidden 0 in the page's text, so it gets one only where that changes what shows.
    const zero = BadgeProps?.showZero || BadgeProps?.variant === 'dot' ? 0 : undefined;

    return (
        <Root ref={ref} className={`${FILTERS} ${className}`} sx={sx}>
            <Badge
                badgeContent={count || (hasWarning ? '!' : zero)}
                color={hasWarning ? 'warning' : 'primary'}
                {...BadgeProps}
            >
                <Button
                    aria-haspopup="dialog"
                    aria-expanded={isOpen}
                    aria-description={description.filter(Boolean).join('. ') || undefined}
                    data-mark={isWaiting ? text('draft.mark') : undefined}
                    label={text('filters')}
                    {...ButtonProps}
                    onClick={(event: MouseEvent<HTMLButtonElement>) => {
                        ButtonProps?.onClick?.(event);
                        drafts.open();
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
                onClose={(event, reason) => {
                    PopoverProps?.onClose?.(event, reason);
                    close(reason);
                }}
            >
                <FiltersEditor
                    key={drafts.opening}
                    waiting={drafts.draftOf(WHOLE)}
                    draftRef={drafts.ref}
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

import { Tooltip, useTheme, type TooltipProps } from '@mui/material';
import {
    forwardRef,
    useContext,
    type HTMLAttributes,
    type MouseEvent,
    type ReactNode,
    type Ref,
} from 'react';
import { useSidebarState } from 'react-admin';
import { ListIcon } from '../icons.js';
import { classes } from '../themed.js';
import { useIsPhone } from '../useIsPhone.js';
import type { ItemLink } from './itemLink.js';
import { SlotContext } from './MenuScope.js';

export interface ItemButtonProps extends HTMLAttributes<HTMLElement> {
    text: ReactNode;
    icon?: ReactNode;
    link?: ItemLink;
    disabled?: boolean;
    tooltipProps?: Partial<Omit<TooltipProps, 'children'>>;
}

const initials = (text: string) => [...text].slice(0, 2).join('');

/** The link or button of an item. */
export const ItemButton = /* @__PURE__ */ forwardRef<HTMLElement, ItemButtonProps>(function ItemButton(
    { text, icon, link, disabled, tooltipProps, className, children, onClick, ...rest },
    ref,
) {
    const { isIconOnly, closePanel } = useContext(SlotContext);
    const { direction } = useTheme();
    const isPhone = useIsPhone();
    const [, setSidebarOpen] = useSidebarState();

    function follow(event: MouseEvent<HTMLElement>) {
        onClick?.(event);
        if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
        closePanel?.();
        if (isPhone) setSidebarOpen(false);
    }

    const shared = { ...rest, className: classes('RaMenuItem-button', className) };
    const content = (
        <>
            {(icon || isIconOnly) && (
                <span className="RaMenuItem-icon" aria-hidden>
                    {icon ||
                        (typeof text === 'string' ? <span data-initials={initials(text)} /> : <ListIcon />)}
                </span>
            )}
            <span className="RaMenuItem-label">{text}</span>
            {children}
        </>
    );
    return (
        <Tooltip
            title={isIconOnly && !disabled ? text : ''}
            placement={direction === 'rtl' ? 'left' : 'right'}
            disableInteractive
            {...tooltipProps}
            // The label is always there for a screen reader, so the tooltip need not name the item.
            aria-label={undefined}
            aria-labelledby={undefined}
        >
            {link && !disabled ? (
                <link.Component {...shared} {...link.props} ref={ref} onClick={follow}>
                    {content}
                </link.Component>
            ) : (
                <button
                    {...shared}
                    ref={ref as Ref<HTMLButtonElement>}
                    type="button"
                    disabled={disabled}
                    onClick={onClick}
                >
                    {content}
                </button>
            )}
        </Tooltip>
    );
});

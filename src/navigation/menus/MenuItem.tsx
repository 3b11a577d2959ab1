import { ListItem, type ListItemProps, type TooltipProps } from '@mui/material';
import { Children, forwardRef, useContext, type ReactElement, type ReactNode } from 'react';
import { classes, themed, type StyleProps, type Themed } from '../themed.js';
import { Branch } from './Branch.js';
import { ItemButton } from './ItemButton.js';
import { itemStyles } from './itemStyles.js';
import { EnsureScope, SlotContext } from './MenuScope.js';
import { PanelBranch } from './PanelBranch.js';
import { useMenuItem, type MenuItemState, type PlaceProps } from './useMenuItem.js';

export interface MenuItemProps
    extends PlaceProps, StyleProps, Omit<ListItemProps, keyof PlaceProps | 'ref' | 'value' | 'component'> {
    /** For the tooltip that stands in for the label, where only the icon shows. */
    tooltipProps?: Partial<Omit<TooltipProps, 'children'>>;
}

export interface BranchProps extends Pick<
    MenuItemProps,
    'name' | 'icon' | 'onClick' | 'tooltipProps' | 'children'
> {
    item: MenuItemState;
    /** Puts the item's own controls in its row. */
    row: (controls: ReactNode) => ReactElement;
}

const ScopedItem = /* @__PURE__ */ forwardRef<HTMLLIElement, MenuItemProps>(function ScopedItem(props, ref) {
    const {
        name,
        label,
        icon,
        to,
        resource,
        filter,
        onClick,
        tooltipProps,
        children,
        className,
        'aria-pressed': isPressed,
        ...rest
    } = props;
    const { shape, isInList, isIconOnly } = useContext(SlotContext);
    const item = useMenuItem({ name, label, to, resource, filter });
    if (!item.isVisible) return null;

    const Root = (isInList ? 'li' : 'div') as 'li';
    const Parent = shape === 'row' ? Branch : PanelBranch;
    const row = (controls: ReactNode) => (
        <ListItem disablePadding {...(rest as object)} component="div" className="RaMenuItem-controls">
            {controls}
        </ListItem>
    );
    return (
        <Root
            ref={ref}
            className={classes(
                className,
                `RaMenuItem-${shape}`,
                isIconOnly && 'RaMenuItem-iconOnly',
                (item.isCurrent || item.holdsCurrent) && 'RaMenuItem-active',
            )}
        >
            {Children.toArray(children).length > 0 ? (
                <Parent {...{ name, icon, onClick, tooltipProps, item, row }}>{children}</Parent>
            ) : (
                row(
                    <ItemButton
                        {...{ icon, onClick, tooltipProps }}
                        text={item.text}
                        link={item.link}
                        aria-current={item.isCurrent ? 'page' : undefined}
                        aria-pressed={isPressed}
                    />,
                )
            )}
        </Root>
    );
});

/** Every menu's item is this one under a theme name of its own, and takes its shape from where it stands. */
export const menuItem = <Props extends StyleProps = MenuItemProps>(
    name: `Ra${string}`,
    useProps: (props: Props) => MenuItemProps = props => props,
): Themed<Props, HTMLLIElement> =>
    themed<Props, HTMLLIElement>(
        name,
        function MenuItem(props, ref) {
            return (
                <EnsureScope user={`<${name.slice(2)}>`}>
                    <ScopedItem {...useProps(props as Props)} ref={ref} />
                </EnsureScope>
            );
        },
        itemStyles,
    );

/**
 * An item of a `<MultiLevelMenu>`, a `<MenuItemList>` or a panel. With children, it opens and closes.
 *
 * @example
 * <MenuItemNode name="posts.hot" label="Hot" resource="posts" filter={{ views_gt: 100 }} />
 */
export const MenuItemNode: Themed<MenuItemProps, HTMLLIElement> = /* @__PURE__ */ menuItem('RaMenuItemNode');

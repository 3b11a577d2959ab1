import { ListItem, type ListItemProps, type TooltipProps } from '@mui/material';
import {
    Children,
    forwardRef,
    useContext,
    type ElementType,
    type HTMLAttributes,
    type ReactElement,
    type ReactNode,
} from 'react';
import { renderPart } from '../parts.js';
import { classes, themed, type StyleProps } from '../themed.js';
import { Branch } from './Branch.js';
import { ItemButton, type ItemButtonProps } from './ItemButton.js';
import { itemStyles } from './itemStyles.js';
import { itemLink, withoutLinkProps, type LinkProps } from './itemLink.js';
import { EnsureScope, SlotContext } from './MenuScope.js';
import { PanelBranch } from './PanelBranch.js';
import { withStyleFunctions, type StyleFunctions, type ThemedItem } from './styleFunctions.js';
import { useMenuItem, type MenuItemState, type PlaceProps } from './useMenuItem.js';

/** Handlers are typed for any element, so that a link's and a list item's both fit. */
type ElementProps = HTMLAttributes<HTMLElement>;

export interface MenuItemProps
    extends
        PlaceProps,
        LinkProps,
        StyleProps,
        Omit<ElementProps, keyof PlaceProps>,
        Omit<ListItemProps, keyof ElementProps | keyof PlaceProps | 'ref' | 'value' | 'component'> {
    /** In place of `to`, a URL that the browser loads as it is written. */
    href?: string;
    /** A tag in place of the item's `li`, or a component in place of its link. */
    component?: ElementType;
    disabled?: boolean;
    /** For the tooltip that stands in for the label, where only the icon shows. */
    tooltipProps?: Partial<Omit<TooltipProps, 'children'>>;
}

export interface BranchProps extends Pick<MenuItemProps, 'name' | 'children'> {
    item: MenuItemState;
    /** The props of the item's link or button. */
    button: ItemButtonProps;
    /** Puts the item's own controls in its row. */
    row: (controls: ReactNode) => ReactElement;
}

export const hasChildren = (children: ReactNode): boolean => Children.toArray(children).length > 0;

interface ScopedItemProps extends MenuItemProps {
    styleFunctions?: StyleFunctions;
}

const ScopedItem = /* @__PURE__ */ forwardRef<HTMLLIElement, ScopedItemProps>(
    function ScopedItem(props, ref) {
        const {
            name,
            label,
            icon,
            to,
            end,
            caseSensitive,
            resource,
            filter,
            href,
            component,
            disabled,
            onClick,
            tooltipProps,
            children,
            className,
            styleFunctions,
            tabIndex,
            accessKey,
            'aria-label': ariaLabel,
            'aria-describedby': describedBy,
            'aria-pressed': isPressed,
            ...rest
        } = withoutLinkProps(props);
        const { shape, isInList, isIconOnly } = useContext(SlotContext);
        const isParent = hasChildren(children);
        const isIdle = !isParent && !onClick && !href;
        const item = useMenuItem({ name, label, to, end, caseSensitive, resource, filter }, isIdle);
        if (!item.isVisible) return null;

        const isTag = typeof component === 'string' && component !== 'a';
        const drawsLink = !!(href || item.link) && !isTag;
        const link = itemLink({ ...props, to: item.link, component: drawsLink ? component : undefined });
        const isActive = item.isCurrent || item.holdsCurrent;
        const linkState = { isActive, isPending: false, isTransitioning: false };
        const button = {
            text: item.text,
            icon: renderPart(icon),
            link,
            disabled,
            onClick,
            tooltipProps,
            className: styleFunctions?.className?.(linkState),
            style: styleFunctions?.style?.(linkState),
            tabIndex,
            accessKey,
            'aria-label': ariaLabel,
            'aria-describedby': describedBy,
        };

        const Root = (!drawsLink && component) || (isInList ? 'li' : 'div');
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
                    rest.dense && 'RaMenuItem-dense',
                    isActive && 'RaMenuItem-active',
                )}
            >
                {isParent ? (
                    <Parent {...{ name, button, item, row }}>{children}</Parent>
                ) : (
                    row(
                        <ItemButton
                            {...button}
                            aria-current={item.isCurrent ? 'page' : undefined}
                            aria-pressed={isPressed}
                        />,
                    )
                )}
            </Root>
        );
    },
);

/** Every menu's item is this one under a theme name of its own, and takes its shape from where it stands. */
export const menuItem = <Props extends StyleProps = MenuItemProps>(
    name: `Ra${string}`,
    useProps: (props: Props) => MenuItemProps = props => props,
): ThemedItem<Props> =>
    withStyleFunctions(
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
        ),
    );

/**
 * An item of a `<MultiLevelMenu>`, a `<MenuItemList>` or a panel. With children, it opens and closes.
 *
 * @example
 * <MenuItemNode name="posts.hot" label="Hot" resource="posts" filter={{ views_gt: 100 }} />
 */
export const MenuItemNode: ThemedItem<MenuItemProps> = /* @__PURE__ */ menuItem('RaMenuItemNode');

import type { HTMLAttributes } from 'react';
import { classes, themed, type StyleProps, type Themed } from '../themed.js';
import { plainList } from './itemStyles.js';
import { EnsureScope, InSlot } from './MenuScope.js';

export interface MenuItemListProps extends StyleProps, HTMLAttributes<HTMLUListElement> {
    dense?: boolean;
}

export const denseItems = { '--RaMenuItem-height': '30px', '--RaMenuItem-padding': '5px' };

export const menuList = (name: `Ra${string}`): Themed<MenuItemListProps, HTMLUListElement> =>
    themed<MenuItemListProps, HTMLUListElement>(
        name,
        function MenuList({ children, dense, className, ...rest }, ref) {
            return (
                <EnsureScope user={`<${name.slice(2)}>`}>
                    <ul {...rest} ref={ref} className={classes(className, dense && `${name}-dense`)}>
                        <InSlot isInList>{children}</InSlot>
                    </ul>
                </EnsureScope>
            );
        },
        () => ({ ...plainList, [`&.${name}-dense`]: denseItems }),
    );

/**
 * A list of items, in a panel or anywhere else.
 *
 * @example
 * <MenuItemList><MenuItemNode name="tags" label="Tags" to="/tags" /></MenuItemList>
 */
export const MenuItemList: Themed<MenuItemListProps, HTMLUListElement> =
    /* @__PURE__ */ menuList('RaMenuItemList');

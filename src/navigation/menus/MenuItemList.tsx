import { List, type ListProps } from '@mui/material';
import type { ElementType } from 'react';
import { classes, themed, type Themed } from '../themed.js';
import { column, denseItems } from './itemStyles.js';
import { EnsureScope, InSlot } from './MenuScope.js';

export interface MenuItemListProps extends Omit<ListProps, 'ref' | 'component'> {
    component?: ElementType;
}

export const menuList = (name: `Ra${string}`): Themed<MenuItemListProps, HTMLUListElement> =>
    themed<MenuItemListProps, HTMLUListElement>(
        name,
        function MenuList({ children, component = 'ul', className, ...rest }, ref) {
            const isList = typeof component === 'string' && ['ul', 'ol', 'menu'].includes(component);
            return (
                <EnsureScope user={`<${name.slice(2)}>`}>
                    <List
                        disablePadding
                        {...rest}
                        component={component}
                        ref={ref}
                        className={classes(className, rest.dense && `${name}-dense`)}
                    >
                        <InSlot isInList={isList}>{children}</InSlot>
                    </List>
                </EnsureScope>
            );
        },
        ({ spacing, typography }) => ({
            ...column,
            [`&.${name}-dense`]: denseItems,
            // In line with the labels, and on whatever background the list has.
            '& > li:where(.MuiListSubheader-root)': {
                position: 'static',
                padding: spacing(1, 1.25, 0.5),
                fontSize: typography.pxToRem(12),
                fontWeight: 600,
                lineHeight: 1.5,
                background: 'none',
            },
        }),
    );

/**
 * A list of items, in a panel or anywhere else.
 *
 * @example
 * <MenuItemList><MenuItemNode name="tags" label="Tags" to="/tags" /></MenuItemList>
 */
export const MenuItemList: Themed<MenuItemListProps, HTMLUListElement> =
    /* @__PURE__ */ menuList('RaMenuItemList');

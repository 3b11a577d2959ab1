import { defaultTheme, type RaThemeOptions } from 'react-admin';
import { themed, type Themed } from '../themed.js';
import { sidebarMenu } from './itemStyles.js';
import { menuItem, type MenuItemProps } from './MenuItem.js';
import type { MenuProps } from './MenuNav.js';
import { DefaultItems } from './resourceItems.js';
import { SidebarMenu } from './SidebarMenu.js';
import type { ThemedItem } from './styleFunctions.js';

const sidebar = { width: 96, closedWidth: 56 };

/**
 * react-admin's default theme, with a sidebar as narrow as an `<IconMenu>`.
 *
 * @example
 * <Admin theme={theme} darkTheme={{ ...defaultDarkTheme, sidebar: theme.sidebar }} layout={MyLayout} />
 */
export const theme: RaThemeOptions = /* @__PURE__ */ Object.assign({}, defaultTheme, { sidebar });

const Item: ThemedItem<MenuItemProps> = /* @__PURE__ */ menuItem('RaIconMenuItem');

const Root = /* @__PURE__ */ themed<MenuProps>(
    'RaIconMenu',
    function IconMenu({ children, ...rest }, ref) {
        return (
            <SidebarMenu {...rest} ref={ref} name="IconMenu" items={{ shape: 'tile' }}>
                {children ?? <DefaultItems Item={Item} />}
            </SidebarMenu>
        );
    },
    ({ palette, spacing }) => ({
        ...sidebarMenu,
        color: palette.text.secondary,
        width: sidebar.width,
        padding: spacing(0.75),
        '&.RaIconMenu-closed': { width: sidebar.closedWidth },
    }),
);

/**
 * A narrow sidebar menu with labels under icons. An item's children open in a panel beside it.
 *
 * @example
 * <IconMenu>
 *     <IconMenu.Item name="catalog" label="Catalog" icon={<CatalogIcon />}>
 *         <IconMenu.Item resource="products" />
 *     </IconMenu.Item>
 * </IconMenu>
 */
export const IconMenu: Themed<MenuProps> & { Item: typeof Item } = /* @__PURE__ */ Object.assign(Root, {
    Item,
});

export interface IconMenuResourcesProps extends MenuProps {
    /** By default, `useHasDashboard()`. */
    hasDashboard?: boolean;
}

/**
 * An `<IconMenu>` of the dashboard and every resource, and then of its children.
 *
 * @example
 * <AppLocationContext><Layout {...props} menu={IconMenuResources} /></AppLocationContext>
 */
export const IconMenuResources: Themed<IconMenuResourcesProps> = /* @__PURE__ */ themed(
    'RaIconMenuResources',
    function IconMenuResources({ hasDashboard, children, ...rest }, ref) {
        return (
            <Root {...rest} ref={ref}>
                <DefaultItems Item={Item} hasDashboard={hasDashboard} />
                {children}
            </Root>
        );
    },
);

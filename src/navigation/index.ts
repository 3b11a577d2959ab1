import './themeNames.js';

export type { ThemeOptions } from './themeNames.js';
export { AppLocationContext, type AppLocationContextProps } from './location/AppLocationContext.js';
export type { AppLocation } from './location/context.js';
export {
    useAppLocationMatcher,
    useAppLocationState,
    useDefineAppLocation,
    useHasDashboard,
    useResourceAppLocation,
} from './location/hooks.js';

export { Breadcrumb, type BreadcrumbProps } from './breadcrumb/Breadcrumb.js';
export { BreadcrumbItem, type BreadcrumbItemProps } from './breadcrumb/BreadcrumbItem.js';
export {
    DashboardBreadcrumbItem,
    type DashboardBreadcrumbItemProps,
} from './breadcrumb/DashboardBreadcrumbItem.js';
export { ResourceBreadcrumbItems, type ResourceBreadcrumbItemsProps } from './breadcrumb/resourceItems.js';

export {
    HorizontalMenu,
    type HorizontalMenuItemProps,
    type HorizontalMenuProps,
} from './menus/HorizontalMenu.js';
export { IconMenu, IconMenuResources, theme, type IconMenuResourcesProps } from './menus/IconMenu.js';
export { MenuItemNode, type MenuItemProps } from './menus/MenuItem.js';
export { MenuItemList, type MenuItemListProps } from './menus/MenuItemList.js';
export type { MenuProps as IconMenuProps } from './menus/MenuNav.js';
export { MultiLevelMenu, type MultiLevelMenuProps } from './menus/MultiLevelMenu.js';
export { SavedQueryItems, type SavedQueryItemsProps } from './menus/SavedQueryItems.js';

export { ContainerLayout, type ContainerLayoutProps } from './layouts/ContainerLayout.js';
export { Header, type HeaderProps } from './layouts/Header.js';
export type { SolarMenuItemProps } from './solar/placeItems.js';
export { SolarAppBar, type SolarAppBarProps } from './solar/SolarAppBar.js';
export { SolarLayout, type SolarLayoutProps } from './solar/SolarLayout.js';
export { SolarMenu, type SolarMenuProps } from './solar/SolarMenu.js';

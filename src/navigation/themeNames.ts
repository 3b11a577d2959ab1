import type { ComponentsOverrides, Theme } from '@mui/material';
import type { RaThemeOptions } from 'react-admin';
import type { BreadcrumbProps } from './breadcrumb/Breadcrumb.js';
import type { BreadcrumbItemProps } from './breadcrumb/BreadcrumbItem.js';
import type { DashboardBreadcrumbItemProps } from './breadcrumb/DashboardBreadcrumbItem.js';
import type { ResourceBreadcrumbItemProps } from './breadcrumb/resourceItems.js';
import type { ContainerLayoutProps } from './layouts/ContainerLayout.js';
import type { HeaderProps } from './layouts/Header.js';
import type { HorizontalMenuItemProps, HorizontalMenuProps } from './menus/HorizontalMenu.js';
import type { IconMenuResourcesProps } from './menus/IconMenu.js';
import type { MenuItemProps } from './menus/MenuItem.js';
import type { MenuItemListProps } from './menus/MenuItemList.js';
import type { MenuProps } from './menus/MenuNav.js';
import type { MultiLevelMenuProps } from './menus/MultiLevelMenu.js';
import type { SolarMenuItemProps } from './solar/placeItems.js';
import type { SolarAppBarProps } from './solar/SolarAppBar.js';
import type { SolarLayoutProps } from './solar/SolarLayout.js';
import type { SolarMenuProps } from './solar/SolarMenu.js';
import type { SolarMenuUserProfileItemProps } from './solar/toolItems.js';

interface PropsByName {
    RaBreadcrumb: BreadcrumbProps;
    RaBreadcrumbItem: BreadcrumbItemProps;
    RaDashboardBreadcrumbItem: DashboardBreadcrumbItemProps;
    RaResourceBreadcrumbItem: ResourceBreadcrumbItemProps;
    RaMultiLevelMenu: MultiLevelMenuProps;
    RaMenuItemNode: MenuItemProps;
    RaMenuItemList: MenuItemListProps;
    RaIconMenu: MenuProps;
    RaIconMenuItem: MenuItemProps;
    RaIconMenuResources: IconMenuResourcesProps;
    RaHorizontalMenu: HorizontalMenuProps;
    RaHorizontalMenuItem: HorizontalMenuItemProps;
    RaSavedQueryItem: MenuItemProps;
    RaContainerLayout: ContainerLayoutProps;
    RaHeader: HeaderProps;
    RaSolarLayout: SolarLayoutProps;
    RaSolarAppBar: SolarAppBarProps;
    RaSolarMenu: SolarMenuProps;
    RaSolarMenuList: MenuItemListProps;
    RaSolarMenuItem: SolarMenuItemProps;
    RaSolarMenuDashboardItem: SolarMenuItemProps;
    RaSolarMenuResourceItem: SolarMenuItemProps;
    RaSolarMenuLoadingIndicatorItem: SolarMenuItemProps;
    RaSolarMenuLocalesItem: SolarMenuItemProps;
    RaSolarMenuToggleThemeItem: SolarMenuItemProps;
    RaSolarMenuUserItem: SolarMenuItemProps;
    RaSolarMenuUserProfileItem: SolarMenuUserProfileItemProps;
}

type ThemeEntries = {
    [Name in keyof PropsByName]?: {
        defaultProps?: Partial<PropsByName[Name]>;
        styleOverrides?: ComponentsOverrides<Omit<Theme, 'components'>>[Name];
    };
};

/**
 * react-admin's theme options, in which the entries of the navigation's components are checked.
 *
 * @example
 * const theme: ThemeOptions = { ...defaultTheme, components: { RaBreadcrumb: { defaultProps: { separator: '›' } } } };
 */
export interface ThemeOptions extends RaThemeOptions {
    components?: ThemeEntries & RaThemeOptions['components'];
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- These merge into MUI's interfaces. */
declare module '@mui/material/styles' {
    interface ComponentNameToClassKey extends Record<keyof PropsByName, 'root'> {}
    interface ComponentsPropsList extends PropsByName {}
    interface Components extends ThemeEntries {}
}

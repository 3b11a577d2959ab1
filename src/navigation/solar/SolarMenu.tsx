import { createContext, useContext } from 'react';
import { useLocationState } from '../location/context.js';
import { column, denseItems, itemColumn } from '../menus/itemStyles.js';
import { menuList, type MenuItemListProps } from '../menus/MenuItemList.js';
import { MenuNav, type MenuProps } from '../menus/MenuNav.js';
import { InSlot } from '../menus/MenuScope.js';
import { DefaultItems } from '../menus/resourceItems.js';
import { renderPart, type Part } from '../parts.js';
import { classes, themed, type Themed } from '../themed.js';
import { DashboardItem, Item, ResourceItem } from './placeItems.js';
import {
    LoadingIndicatorItem,
    LocalesItem,
    ToggleThemeItem,
    UserItem,
    UserProfileItem,
} from './toolItems.js';

export interface SolarMenuProps extends MenuProps {
    /** What stands at the foot of the menu. By default, the refresh item and `userMenu`. */
    bottomToolbar?: Part;
    /** By default, the layout's, or else a `<SolarMenu.UserItem>`. `false` leaves it out. */
    userMenu?: Part;
    /** The icon of the default dashboard item, or else shown above the items. By default, the layout's. */
    logo?: Part;
    dense?: boolean;
}

/** The layout's parts reach a `<SolarMenu>` however the app wraps it. */
export const MenuPartsContext = /* @__PURE__ */ createContext<Pick<SolarMenuProps, 'logo' | 'userMenu'>>({});

const List: Themed<MenuItemListProps, HTMLUListElement> = /* @__PURE__ */ menuList('RaSolarMenuList');

const Root = /* @__PURE__ */ themed<SolarMenuProps>(
    'RaSolarMenu',
    function SolarMenu(props, ref) {
        const layout = useContext(MenuPartsContext);
        const {
            children,
            bottomToolbar,
            userMenu = layout.userMenu ?? true,
            logo = layout.logo,
            dense,
            className,
            ...rest
        } = props;
        const { hasDashboard } = useLocationState('<SolarMenu>');
        const isLogoAnIcon = children == null && hasDashboard;
        return (
            <MenuNav
                {...rest}
                ref={ref}
                className={classes(className, dense && 'RaSolarMenu-dense')}
                user="<SolarMenu>"
                items={{ shape: 'tile', isIconOnly: true }}
            >
                {logo && !isLogoAnIcon && <div className="RaSolarMenu-logo">{renderPart(logo)}</div>}
                <ul className="RaSolarMenu-items">
                    {children ?? <DefaultItems Item={Item} dashboardIcon={logo} />}
                </ul>
                <div className="RaSolarMenu-bottomToolbar">
                    <InSlot isInList={false}>
                        {renderPart(bottomToolbar) ?? (
                            <>
                                <LoadingIndicatorItem />
                                {userMenu === true ? <UserItem /> : renderPart(userMenu)}
                            </>
                        )}
                    </InSlot>
                </div>
            </MenuNav>
        );
    },
    ({ palette, spacing }) => ({
        ...column,
        boxSizing: 'content-box',
        width: 'var(--RaSolarMenu-width, 60px)',
        height: '100%',
        borderInlineEnd: `1px solid ${palette.divider}`,
        color: palette.text.secondary,
        backgroundColor: palette.background.paper,
        '&.RaSolarMenu-dense': { ...denseItems, '--RaSolarMenu-width': '50px' },
        '& .RaSolarMenu-logo': {
            display: 'grid',
            placeItems: 'center',
            flex: 'none',
            height: 56,
            '& > *': { maxWidth: 40 },
            '& :where(img, svg)': { maxWidth: 40, maxHeight: 40 },
        },
        '& .RaSolarMenu-items': {
            ...itemColumn,
            padding: spacing(1),
            overflowY: 'auto',
            scrollbarWidth: 'none',
        },
        '& .RaSolarMenu-logo + .RaSolarMenu-items': { paddingTop: 0 },
        '& .RaSolarMenu-bottomToolbar': { padding: spacing(1) },
        // react-admin's own user menu writes the user's name beside the avatar, where the strip has no room.
        '& .RaSolarMenu-bottomToolbar .RaUserMenu-userButton': {
            width: '100%',
            minWidth: 0,
            minHeight: 44,
            margin: 0,
            padding: 0,
            fontSize: 0,
            letterSpacing: 0,
            '& .MuiButton-startIcon': { margin: 0 },
        },
    }),
);

const parts = {
    /** A link, or the button of a second panel: `<SolarMenu.Item label="Reports" to="/reports" />`. */
    Item,
    /** A list in a panel: `<SolarMenu.List dense>…</SolarMenu.List>`. */
    List,
    /** A resource's list, with its label and icon: `<SolarMenu.ResourceItem name="posts" />`. */
    ResourceItem,
    /** A link to the dashboard: `<SolarMenu.DashboardItem label="Home" />`. */
    DashboardItem,
    /** Refreshes the data, and spins while any loads: `<SolarMenu.LoadingIndicatorItem />`. */
    LoadingIndicatorItem,
    /** The app's languages, if it has several: `<SolarMenu.LocalesItem />`. */
    LocalesItem,
    /** Switches between light and dark, if the app has both: `<SolarMenu.ToggleThemeItem />`. */
    ToggleThemeItem,
    /** The user's name and logout: `<SolarMenu.UserProfileItem redirectTo="/goodbye" />`. */
    UserProfileItem,
    /** Opens the languages, the theme switch and the logout that the app supports: `<SolarMenu.UserItem />`. */
    UserItem,
};

/**
 * The menu of a `<SolarLayout>`: a strip of icons, whose items may open a second panel.
 *
 * @example
 * <SolarMenu>
 *     <SolarMenu.DashboardItem />
 *     <SolarMenu.Item name="blog" label="Blog" icon={<BlogIcon />} subMenu={<SolarMenu.ResourceItem name="posts" />} />
 * </SolarMenu>
 */
export const SolarMenu: Themed<SolarMenuProps> & typeof parts = /* @__PURE__ */ Object.assign(Root, parts);

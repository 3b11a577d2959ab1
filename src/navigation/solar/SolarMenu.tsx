import { createContext, useContext, type ReactNode } from 'react';
import { plainList } from '../menus/itemStyles.js';
import { denseItems, menuList, type MenuItemListProps } from '../menus/MenuItemList.js';
import { MenuNav, type MenuProps } from '../menus/MenuNav.js';
import { InSlot } from '../menus/MenuScope.js';
import { DefaultItems } from '../menus/resourceItems.js';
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
    bottomToolbar?: ReactNode;
    /** A `<SolarMenu.UserItem>` by default. */
    userMenu?: ReactNode;
    /** Shown above the items. By default, the layout's. */
    logo?: ReactNode;
    dense?: boolean;
}

export const LogoContext = /* @__PURE__ */ createContext<ReactNode>(null);

const List: Themed<MenuItemListProps, HTMLUListElement> = /* @__PURE__ */ menuList('RaSolarMenuList');

const Root = /* @__PURE__ */ themed<SolarMenuProps>(
    'RaSolarMenu',
    function SolarMenu(props, ref) {
        const layoutLogo = useContext(LogoContext);
        const {
            children,
            bottomToolbar,
            userMenu = <UserItem />,
            logo = layoutLogo,
            dense,
            className,
            ...rest
        } = props;
        return (
            <MenuNav
                {...rest}
                ref={ref}
                className={classes(className, dense && 'RaSolarMenu-dense')}
                user="<SolarMenu>"
                items={{ shape: 'tile', isIconOnly: true }}
            >
                {logo && <div className="RaSolarMenu-logo">{logo}</div>}
                <ul className="RaSolarMenu-items">{children ?? <DefaultItems Item={Item} />}</ul>
                <div className="RaSolarMenu-bottomToolbar">
                    <InSlot isInList={false}>
                        {bottomToolbar ?? (
                            <>
                                <LoadingIndicatorItem />
                                {userMenu}
                            </>
                        )}
                    </InSlot>
                </div>
            </MenuNav>
        );
    },
    ({ palette, spacing }) => ({
        display: 'flex',
        flexDirection: 'column',
        boxSizing: 'content-box',
        width: 60,
        height: '100%',
        borderInlineEnd: `1px solid ${palette.divider}`,
        backgroundColor: palette.background.paper,
        '&.RaSolarMenu-dense': { ...denseItems, width: 50 },
        '& .RaSolarMenu-logo': {
            display: 'grid',
            placeItems: 'center',
            flex: 'none',
            height: 56,
            '& > *': { maxWidth: 40 },
        },
        '& .RaSolarMenu-items': {
            ...plainList,
            flex: 1,
            padding: spacing(1),
            overflowY: 'auto',
            scrollbarWidth: 'none',
        },
        '& .RaSolarMenu-logo + .RaSolarMenu-items': { paddingTop: 0 },
        '& .RaSolarMenu-bottomToolbar': { padding: spacing(1) },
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

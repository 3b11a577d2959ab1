import { CLOSED_DRAWER_WIDTH, DRAWER_WIDTH, type RaThemeOptions } from 'react-admin';
import { useLocationState } from '../location/context.js';
import { classes, themed, type Themed } from '../themed.js';
import { plainList } from './itemStyles.js';
import { MenuItemNode } from './MenuItem.js';
import { MenuNav, type MenuProps } from './MenuNav.js';
import { DefaultItems } from './resourceItems.js';
import { SidebarRules, useIsSidebarNarrow } from './sidebar.js';

export interface MultiLevelMenuProps extends MenuProps {
    /** Whether every item starts open. */
    initialOpen?: boolean;
    /** The names of the items that start open. */
    openItemList?: string[];
}

const Root = /* @__PURE__ */ themed<MultiLevelMenuProps>(
    'RaMultiLevelMenu',
    function MultiLevelMenu({ initialOpen, openItemList, className, children, ...rest }, ref) {
        useLocationState('<MultiLevelMenu>');
        const isIconOnly = useIsSidebarNarrow();
        const startsOpen = (name = '') => !!initialOpen || !!openItemList?.includes(name);
        return (
            <MenuNav
                {...rest}
                ref={ref}
                className={classes(className, isIconOnly && 'RaMultiLevelMenu-closed')}
                user="<MultiLevelMenu>"
                items={{ shape: 'row', isIconOnly, startsOpen }}
            >
                <SidebarRules />
                <ul>{children ?? <DefaultItems Item={MenuItemNode} />}</ul>
            </MenuNav>
        );
    },
    theme => {
        const { width = DRAWER_WIDTH, closedWidth = CLOSED_DRAWER_WIDTH } =
            (theme as RaThemeOptions).sidebar ?? {};
        return {
            boxSizing: 'border-box',
            width,
            maxWidth: '100%',
            padding: theme.spacing(1),
            '&.RaMultiLevelMenu-closed': { width: closedWidth },
            '& > ul': plainList,
        };
    },
);

/**
 * A sidebar menu whose items open and close, to any depth.
 *
 * @example
 * <MultiLevelMenu>
 *     <MultiLevelMenu.Item name="posts" label="Posts" icon={<PostIcon />}>
 *         <MultiLevelMenu.Item name="posts.hot" label="Hot" resource="posts" filter={{ views_gt: 100 }} />
 *     </MultiLevelMenu.Item>
 * </MultiLevelMenu>
 */
export const MultiLevelMenu: Themed<MultiLevelMenuProps> & { Item: typeof MenuItemNode } =
    /* @__PURE__ */ Object.assign(Root, { Item: MenuItemNode });

import { CLOSED_DRAWER_WIDTH, DRAWER_WIDTH, type RaThemeOptions } from 'react-admin';
import { themed, type Themed } from '../themed.js';
import { sidebarMenu } from './itemStyles.js';
import { MenuItemNode } from './MenuItem.js';
import type { MenuProps } from './MenuNav.js';
import { DefaultItems } from './resourceItems.js';
import { SidebarMenu } from './SidebarMenu.js';

export interface MultiLevelMenuProps extends MenuProps {
    /** Whether every item starts open. */
    initialOpen?: boolean;
    /** The names of the items that start open. */
    openItemList?: string[];
}

const Root = /* @__PURE__ */ themed<MultiLevelMenuProps>(
    'RaMultiLevelMenu',
    function MultiLevelMenu({ initialOpen, openItemList, children, ...rest }, ref) {
        const startsOpen = (name = '') => !!initialOpen || !!openItemList?.includes(name);
        return (
            <SidebarMenu {...rest} ref={ref} name="MultiLevelMenu" items={{ shape: 'row', startsOpen }}>
                {children ?? <DefaultItems Item={MenuItemNode} />}
            </SidebarMenu>
        );
    },
    theme => {
        const { width = DRAWER_WIDTH, closedWidth = CLOSED_DRAWER_WIDTH } =
            (theme as RaThemeOptions).sidebar ?? {};
        return {
            ...sidebarMenu,
            color: theme.palette.text.secondary,
            width,
            maxWidth: '100%',
            padding: theme.spacing(1),
            '&.RaMultiLevelMenu-closed': { width: closedWidth },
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

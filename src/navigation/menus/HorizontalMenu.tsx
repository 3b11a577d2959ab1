import { useContext, useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useResourceDefinitions } from 'react-admin';
import { DASHBOARD } from '../location/context.js';
import { useAdminLinks } from '../location/useAdminLinks.js';
import { themed, type Themed } from '../themed.js';
import { plainList } from './itemStyles.js';
import { hasChildren, menuItem, type MenuItemProps } from './MenuItem.js';
import { MenuNav, type MenuProps } from './MenuNav.js';
import { MenuContext } from './MenuScope.js';
import { DefaultItems, useDashboardPlace } from './resourceItems.js';
import type { ThemedItem } from './styleFunctions.js';

export interface HorizontalMenuProps extends MenuProps {
    /** Whether the default tabs start with the dashboard. By default, `useHasDashboard()`. */
    hasDashboard?: boolean;
}

export interface HorizontalMenuItemProps extends MenuItemProps {
    /** A location path, to which the tab links by default. That of a resource or the dashboard needs no `label`. */
    value?: string;
}

function useTabProps({ value, ...props }: HorizontalMenuItemProps): MenuItemProps {
    const definitions = useResourceDefinitions();
    const { icon: _icon, ...dashboard } = useDashboardPlace();
    const { pageOf, spelledBy } = useAdminLinks();
    if (value === '' || value === DASHBOARD) return { ...dashboard, ...props, to: props.to ?? dashboard.to };

    const tab = { name: value, resource: value && definitions[value]?.name, ...props };
    if (!value || tab.to || tab.href || tab.resource || hasChildren(tab.children)) return tab;
    // A page that the layout cannot see, such as one with `noLayout`, is still where its path says.
    return { ...tab, to: pageOf(value) ?? (tab.onClick ? undefined : spelledBy(value)) };
}

const Item: ThemedItem<HorizontalMenuItemProps> = /* @__PURE__ */ menuItem(
    'RaHorizontalMenuItem',
    useTabProps,
);

/** Scrolls sideways where the tabs do not fit, and keeps the current one in sight. */
function Tabs({ children }: { children: ReactNode }): ReactElement {
    const list = useRef<HTMLUListElement>(null);
    const { claims } = useContext(MenuContext)!;
    useEffect(() => {
        const tab = list.current?.querySelector('[aria-current]')?.getBoundingClientRect();
        if (!list.current || !tab) return;
        const { left, right } = list.current.getBoundingClientRect();
        list.current.scrollLeft += (tab.left + tab.right - left - right) / 2;
    }, [claims]);
    return <ul ref={list}>{children}</ul>;
}

const Root = /* @__PURE__ */ themed<HorizontalMenuProps>(
    'RaHorizontalMenu',
    function HorizontalMenu({ hasDashboard, children, ...rest }, ref) {
        return (
            <MenuNav {...rest} ref={ref} user="<HorizontalMenu>" items={{ shape: 'tab' }}>
                <Tabs>
                    {children ?? <DefaultItems Item={Item} hasDashboard={hasDashboard} hasIcons={false} />}
                </Tabs>
            </MenuNav>
        );
    },
    () => ({
        minWidth: 0,
        '& > ul': { ...plainList, display: 'flex', overflowX: 'auto', scrollbarWidth: 'thin' },
    }),
);

/**
 * A row of tabs, by default the dashboard and one for each resource.
 *
 * @example
 * <HorizontalMenu>
 *     <HorizontalMenu.Item value="posts" />
 *     <HorizontalMenu.Item value="reports" label="Reports" />
 * </HorizontalMenu>
 */
export const HorizontalMenu: Themed<HorizontalMenuProps> & { Item: typeof Item } =
    /* @__PURE__ */ Object.assign(Root, { Item });

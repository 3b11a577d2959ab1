import { menuItem, type MenuItemProps } from '../menus/MenuItem.js';
import { useDashboardPlace, useResourcePlace } from '../menus/resourceItems.js';
import { withStyleFunctions, type ThemedItem } from '../menus/styleFunctions.js';
import { renderPart, type Part } from '../parts.js';
import { themed } from '../themed.js';

export interface SolarMenuItemProps extends MenuItemProps {
    /** The content of the second panel, in place of children. */
    subMenu?: Part;
}

export type SolarItem<Props = SolarMenuItemProps> = ThemedItem<Props>;

export const Item: SolarItem = /* @__PURE__ */ menuItem<SolarMenuItemProps>(
    'RaSolarMenuItem',
    ({ subMenu, children, ...props }) => ({
        ...props,
        children: renderPart(subMenu) ?? children,
    }),
);

/** An item whose props have defaults. It is left out where `useDefaults` gives null. */
export const presetItem = <Props extends SolarMenuItemProps = SolarMenuItemProps>(
    name: string,
    useDefaults: (props: Props) => SolarMenuItemProps | null,
): SolarItem<Props> =>
    withStyleFunctions(
        themed<Props, HTMLLIElement>(`RaSolarMenu${name}`, function PresetItem(given, ref) {
            const props = useDefaults(given as Props);
            return props && <Item {...props} ref={ref} />;
        }),
    );

export const DashboardItem: SolarItem = /* @__PURE__ */ presetItem(
    'DashboardItem',
    function useDashboardItem(props) {
        return { ...useDashboardPlace(), ...props };
    },
);

export const ResourceItem: SolarItem<SolarMenuItemProps & { name: string }> = /* @__PURE__ */ presetItem(
    'ResourceItem',
    function useResourceItem(props: SolarMenuItemProps & { name: string }) {
        return { ...useResourcePlace()(props.name), ...props };
    },
);

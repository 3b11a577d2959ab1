import { useContext, type ComponentType, type ReactElement } from 'react';
import { useResourceDefinitions } from 'react-admin';
import { DashboardIcon, ListIcon } from '../icons.js';
import { DASHBOARD, useLocationState } from '../location/context.js';
import { useDashboardLink, useListedResources } from '../useResources.js';
import { useWords } from '../useWords.js';
import { SlotContext } from './MenuScope.js';
import type { PlaceProps } from './useMenuItem.js';

export function useDashboardPlace(): PlaceProps {
    const words = useWords();
    return {
        name: DASHBOARD,
        label: <>{words('dashboard')}</>,
        to: useDashboardLink(),
        icon: <DashboardIcon />,
    };
}

export function useResourcePlace(): (resource: string) => PlaceProps {
    const definitions = useResourceDefinitions();
    // One icon for all would not tell them apart, so there the item shows its first letters.
    const fallback = useContext(SlotContext).isIconOnly ? undefined : ListIcon;
    return resource => {
        const Icon = definitions[resource]?.icon ?? fallback;
        return { name: resource, resource, icon: Icon && <Icon /> };
    };
}

interface Props {
    Item: ComponentType<PlaceProps>;
    hasDashboard?: boolean;
    hasIcons?: boolean;
    /** In place of the dashboard's usual icon. */
    dashboardIcon?: PlaceProps['icon'];
}

/** What a menu holds by default: the dashboard, and every resource that has a list. */
export function DefaultItems({ Item, hasDashboard, hasIcons = true, dashboardIcon }: Props): ReactElement {
    const app = useLocationState('A menu');
    const usual = useDashboardPlace();
    const dashboard = { ...usual, icon: dashboardIcon || usual.icon };
    const resources = useListedResources().map(useResourcePlace());
    const places = (hasDashboard ?? app.hasDashboard) ? [dashboard, ...resources] : resources;
    return (
        <>
            {places.map(({ icon, ...place }) => (
                <Item key={place.resource ?? ''} {...place} icon={hasIcons ? icon : undefined} />
            ))}
        </>
    );
}

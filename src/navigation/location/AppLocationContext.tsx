import {
    useCallback,
    useInsertionEffect,
    useMemo,
    useRef,
    useState,
    type ReactElement,
    type ReactNode,
} from 'react';
import {
    useBasename,
    useHasDashboard,
    useLocation,
    useResourceDefinitions,
    useRouterProvider,
} from 'react-admin';
import { canonical, segmentsOf } from '../links.js';
import { useRegistry } from '../useRegistry.js';
import { isEqual } from '../../ui/scope/isEqual.js';
import {
    DASHBOARD,
    DefineContext,
    LocationContext,
    type AppLocation,
    type Definition,
    type SetAppLocation,
} from './context.js';
import { customRoutesOf, isCustomRoute, type CustomRoute } from './customRoutes.js';
import { resourceAt, resourceRoute, type ResourceRoute } from './resourceRoute.js';
import { usePageRecord } from './usePageRecord.js';
import { useQueryCacheClient } from '../../ui/scope/useQueryCacheClient.js';

export interface AppLocationContextProps {
    children?: ReactNode;
    /** By default, whether `<Admin>` has a `dashboard`. */
    hasDashboard?: boolean;
}

const AT_DASHBOARD: AppLocation = { path: DASHBOARD, values: {} };
const NOWHERE: AppLocation = { path: '', values: {} };

/**
 * Holds the app location for the breadcrumb, the menus and the pages inside it.
 *
 * @example
 * const MyLayout = (props: LayoutProps) => <AppLocationContext><Layout {...props} /></AppLocationContext>;
 */
export function AppLocationContext({ children, hasDashboard: flag }: AppLocationContextProps): ReactElement {
    const adminHasDashboard = useHasDashboard();
    const hasDashboard = flag ?? adminHasDashboard;
    const { pathname, search } = useLocation();
    const segments = segmentsOf(pathname).slice(segmentsOf(useBasename()).length);
    const router = useRouterProvider();
    const customRoutes = useMemo(() => customRoutesOf(children, router), [children, router]);
    const route = useRoute(segments, customRoutes);
    const client = useQueryCacheClient();
    const record = usePageRecord(client, route);
    const resourceLocation = useMemo(
        () =>
            route && {
                path: `${route.resource}.${route.action}`,
                values: route.id === undefined ? {} : { record },
            },
        [route, record],
    );

    // The tabs of a record are one page.
    const [override, setLocation] = useOverride(route ? JSON.stringify(route) : pathname);
    const [definitions, define] = useRegistry<Definition>();
    const defined = useMemo(() => {
        const [last] = [...definitions].sort((a, b) => b.order - a.order);
        return last && { path: last.path, values: last.values };
    }, [definitions]);
    const own = override ?? defined ?? resourceLocation;
    const resource = resourceAt(segments, Object.values(useResourceDefinitions()))?.name;
    const borrowed = useMemo(() => (resource ? { path: resource, values: {} } : undefined), [resource]);
    const location = own ?? borrowed ?? (segments.length ? NOWHERE : AT_DASHBOARD);
    const isBorrowed = location === borrowed;

    const [listSearches, setListSearches] = useState<Record<string, string>>({});
    const list = `/${canonical(pathname)}`;
    if (route?.action === 'list' && listSearches[list] !== search)
        setListSearches({ ...listSearches, [list]: search });

    const state = useMemo(
        () => ({
            location,
            isBorrowed,
            setLocation,
            resourceLocation,
            route,
            customRoutes,
            hasDashboard,
            listSearches,
            client,
        }),
        [
            location,
            isBorrowed,
            setLocation,
            resourceLocation,
            route,
            customRoutes,
            hasDashboard,
            listSearches,
            client,
        ],
    );
    return (
        <DefineContext.Provider value={define}>
            <LocationContext.Provider value={state}>{children}</LocationContext.Provider>
        </DefineContext.Provider>
    );
}

function useRoute(segments: string[], customRoutes: CustomRoute[]): ResourceRoute | null {
    const router = useRouterProvider();
    const own = resourceRoute(segments, Object.values(useResourceDefinitions()));
    const pathname = `/${segments.map(segment => segment.replaceAll('/', '%2F')).join('/')}`;
    const { resource, action, id } =
        (own && !isCustomRoute(customRoutes, pathname, own, router) && own) || {};
    return useMemo(() => (resource && action ? { resource, action, id } : null), [resource, action, id]);
}

/** A location set by hand, which ends when the user leaves the page that it was set on. */
function useOverride(page: string): [AppLocation | undefined, SetAppLocation] {
    const [override, setOverride] = useState<{ page: string; location: AppLocation }>();
    if (override && override.page !== page) setOverride(undefined);

    const currentPage = useRef(page);
    // This runs before the effects of a new page, which may set the location.
    useInsertionEffect(() => {
        currentPage.current = page;
    }, [page]);
    const setLocation = useCallback<SetAppLocation>((path, values = {}) => {
        const location = { path, values } as AppLocation;
        const next = path == null ? undefined : { page: currentPage.current, location };
        setOverride(current => (isEqual(current, next) ? current : next));
    }, []);
    return [override?.location, setLocation];
}

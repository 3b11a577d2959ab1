import { useBasename, useResourceDefinitions, useRouterProvider } from 'react-admin';
import { canonical, splitLink, type To } from '../links.js';
import { useDashboardLink } from '../useResources.js';
import { DASHBOARD, useLocationState } from './context.js';

interface AdminLinks {
    /**
     * Adds the basename to a link to one of the admin's pages. Any other link may be meant for the site around the
     * admin. So may "/", unless `rootIsDashboard` says otherwise.
     */
    withBasename(to: string, rootIsDashboard?: boolean): string;
    withBasename(to: To, rootIsDashboard?: boolean): To;
    /** The link to a location, if the admin has a page for it. */
    pageOf(path: string): string | undefined;
    /** The link that a location's path spells: `reports.sales` is /reports/sales. */
    spelledBy(path: string): string;
}

const RESOURCE_PAGES = { '': '', '.list': '', '.create': '/create' };

const slashed = (path: string): string => `/${path.replaceAll('.', '/')}`;

export function useAdminLinks(): AdminLinks {
    const { customRoutes } = useLocationState('A link');
    const { matchPath } = useRouterProvider();
    const resources = Object.keys(useResourceDefinitions());
    const basename = useBasename().replace(/\/$/, '');
    const dashboard = useDashboardLink();

    const isCustomPage = (pathname: string) =>
        customRoutes.some(({ pattern }) => matchPath({ path: pattern, end: true }, pathname));
    const spelledBy = (path: string) => basename + slashed(path);

    function withBasename(to: string, rootIsDashboard?: boolean): string;
    function withBasename(to: To, rootIsDashboard?: boolean): To;
    function withBasename(to: To, rootIsDashboard = false): To {
        const { pathname } = splitLink(to);
        if (!basename || !pathname.startsWith('/') || pathname.startsWith('//')) return to;
        const isUnder = (base: string) => `${canonical(pathname)}/`.startsWith(`${canonical(base)}/`);
        if (isUnder(basename)) return to;

        const isRoot = pathname === '/';
        const isInAdmin = isRoot ? rootIsDashboard : resources.some(isUnder) || isCustomPage(pathname);
        if (!isInAdmin) return to;
        const full = isRoot ? basename : basename + pathname;
        return typeof to === 'string' ? full + to.slice(pathname.length) : { ...to, pathname: full };
    }

    function resourcePageOf(path: string): string | undefined {
        for (const resource of resources) {
            for (const [action, page] of Object.entries(RESOURCE_PAGES)) {
                if (path === resource + action) return `${basename}/${resource}${page}`;
            }
        }
        // A resource may stand under a group, as in `catalog.products`.
        return path.includes('.') ? resourcePageOf(path.slice(path.indexOf('.') + 1)) : undefined;
    }

    function pageOf(path: string): string | undefined {
        if (path === '' || path === DASHBOARD) return dashboard;
        return isCustomPage(slashed(path)) ? spelledBy(path) : resourcePageOf(path);
    }

    return { withBasename, pageOf, spelledBy };
}

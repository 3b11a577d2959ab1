import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { RouterProvider } from 'react-admin';
import type { ResourceRoute } from './resourceRoute.js';

interface RouteProps {
    path?: string;
    index?: boolean;
    element?: ReactNode;
    children?: ReactNode;
}

export interface CustomRoute {
    pattern: string;
    /** The resource whose child the route is. */
    resource?: string;
}

const OWN_PATTERNS = { list: '*', create: 'create/*', edit: ':id/*', show: ':id/show/*' };

/** The app's own routes, read from the children that react-admin gives a layout. */
export function customRoutesOf(layout: ReactNode, { Route }: RouterProvider): CustomRoute[] {
    function collect(nodes: ReactNode, parent: CustomRoute): CustomRoute[] {
        return Children.toArray(nodes).flatMap(node => {
            if (!isValidElement<RouteProps>(node)) return [];
            const { path, index, element, children } = node.props;
            if (node.type !== Route) return collect(children, parent);
            if (isResource(element)) {
                return collect(element.props.children, {
                    pattern: `/${element.props.name}`,
                    resource: element.props.name,
                });
            }
            const base = path?.startsWith(`${parent.pattern}/`) ? '' : parent.pattern.replace(/\/\*$/, '');
            const route = {
                ...parent,
                pattern: `${base}/${path ?? ''}`.replace(/\/+/g, '/').replace(/\/$/, ''),
            };
            return [...(path || index ? [route] : []), ...collect(children, route)];
        });
    }

    // react-admin declares the dashboard and the "not found" page there too.
    return collect(layout, { pattern: '' }).filter(({ pattern }) => pattern !== '' && pattern !== '/*');
}

/**
 * Whether a custom route takes this URL from the resource's own page. The URL cannot tell, since
 * /posts/1/comments may as well be a tab of the edit page.
 */
export function isCustomRoute(
    routes: CustomRoute[],
    pathname: string,
    { resource, action }: ResourceRoute,
    { matchPath }: RouterProvider,
): boolean {
    return routes.some(route => {
        if (!matchPath({ path: route.pattern, end: true }, pathname)) return false;
        // On a tie, the route that is declared first wins: the admin's custom routes, then the resource's pages.
        return route.resource
            ? route.resource === resource &&
                  rank(route.pattern) > rank(`/${resource}/${OWN_PATTERNS[action]}`)
            : rank(route.pattern) >= rank(`/${resource}/*`);
    });
}

const isResource = (node: ReactNode): node is ReactElement<{ name: string; children?: ReactNode }> =>
    isValidElement(node) && (node.type as { raName?: string }).raName === 'Resource';

/** Routers prefer a fixed segment to a parameter, and either to a splat. */
const rank = (pattern: string): number =>
    pattern
        .split('/')
        .filter(Boolean)
        .reduce((sum, segment) => sum + (segment === '*' ? -1 : segment.startsWith(':') ? 4 : 11), 0);

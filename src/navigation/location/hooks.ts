import { useCallback, useContext, useState } from 'react';
import { useEntry } from '../useRegistry.js';
import {
    DefineContext,
    isAtOrUnder,
    required,
    useLocationState,
    type AppLocation,
    type AppLocationValues,
    type SetAppLocation,
} from './context.js';

/**
 * The location, and a function that overrides it until the user leaves the page or it is called with nothing.
 *
 * @example
 * const [location, setLocation] = useAppLocationState();
 */
export function useAppLocationState(): [AppLocation, SetAppLocation] {
    const { location, setLocation } = useLocationState('useAppLocationState()');
    return [location, setLocation];
}

/**
 * The location that the URL implies on a resource's list, create, edit or show page, and null elsewhere.
 *
 * @example
 * useResourceAppLocation(); // at /posts/1: { path: 'posts.edit', values: { record } }
 */
export function useResourceAppLocation(): AppLocation | null {
    return useLocationState('useResourceAppLocation()').resourceLocation;
}

let definitions = 0;

/**
 * Sets the location while the calling component is mounted.
 *
 * @example
 * useDefineAppLocation('catalog.products.edit', { record });
 */
export function useDefineAppLocation(path: string, values: object = {}): void {
    const define = required(useContext(DefineContext), 'useDefineAppLocation()');
    // Counted while rendering, since effects would put a page after the tab inside it.
    const [order] = useState(() => ++definitions);
    useEntry(define, { path, values: values as AppLocationValues, order });
}

/**
 * A function that gives the location when it is at or under a path, by whole segments, and otherwise null.
 *
 * @example
 * const match = useAppLocationMatcher();
 * const isInCatalog = !!match('catalog');
 */
export function useAppLocationMatcher(): (path: string) => AppLocation | null {
    const { location } = useLocationState('useAppLocationMatcher()');
    return useCallback(path => (path && isAtOrUnder(location.path, path) ? location : null), [location]);
}

/**
 * Whether the app has a dashboard, as `<AppLocationContext>` was told or found out.
 *
 * @example
 * const home = useHasDashboard() ? '/' : '/posts';
 */
export function useHasDashboard(): boolean {
    return useLocationState('useHasDashboard()').hasDashboard;
}

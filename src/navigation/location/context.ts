import { createContext, useContext } from 'react';
import type { RaRecord } from 'react-admin';
import type { Register } from '../useRegistry.js';
import type { QueryCacheClient } from '../../ui/scope/useQueryCacheClient.js';
import type { CustomRoute } from './customRoutes.js';
import type { ResourceRoute } from './resourceRoute.js';

/** What a location carries for labels and links. `record` is undefined until it has loaded. */
export interface AppLocationValues {
    record?: RaRecord;
    [name: string]: unknown;
}

/**
 * Where the user is. The path is dotted and independent of the URL, and is empty on a page that has none.
 *
 * @example
 * const location: AppLocation = { path: 'catalog.products.edit', values: { record: { id: 1 } } };
 */
export interface AppLocation {
    path: string;
    values: AppLocationValues;
}

export type SetAppLocation = (path?: string | null, values?: object) => void;

export interface Definition extends AppLocation {
    /** Of several, the highest wins. */
    order: number;
}

export interface LocationState {
    location: AppLocation;
    /** Whether the page has no location of its own, and borrows that of the resource which it is under. */
    isBorrowed: boolean;
    setLocation: SetAppLocation;
    resourceLocation: AppLocation | null;
    route: ResourceRoute | null;
    customRoutes: CustomRoute[];
    hasDashboard: boolean;
    /** The query string that each list last had, by "/" and its canonical pathname. */
    listSearches: Record<string, string>;
    client: QueryCacheClient | undefined;
}

export const DASHBOARD = 'dashboard';

export const LocationContext = /* @__PURE__ */ createContext<LocationState | null>(null);
/** Apart from the state, so that a page does not render again for defining its location. */
export const DefineContext = /* @__PURE__ */ createContext<Register<Definition> | null>(null);

export function required<Value>(value: Value | null, user: string): Value {
    if (value) return value;
    throw new Error(
        `${user} must be inside <AppLocationContext>. Wrap your layout in it: ` +
            '<AppLocationContext><Layout {...props} /></AppLocationContext>, or use <ContainerLayout> or <SolarLayout>.',
    );
}

/** `user` names the hook or component, for the error. */
export const useLocationState = (user: string): LocationState => required(useContext(LocationContext), user);

export const isAtOrUnder = (path: string, ancestor: string): boolean =>
    path === ancestor || path.startsWith(`${ancestor}.`);

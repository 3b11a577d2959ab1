import { createContext, useContext } from 'react';
import { useLocationState } from '../location/context.js';
import type { Register } from '../useRegistry.js';

export interface Crumb {
    path: string;
    /** Marks a dashboard item of the app's, which takes the place of the automatic one. */
    isDashboard?: boolean;
}

export interface Trail {
    /** The items that the location is at or under. */
    crumbs: Crumb[];
    register: Register<Crumb>;
}

export const TrailContext = /* @__PURE__ */ createContext<Trail | null>(null);
export const ParentPathContext = /* @__PURE__ */ createContext('');

export function useTrail(user: string): Trail {
    useLocationState(user);
    const trail = useContext(TrailContext);
    if (!trail) throw new Error(`${user} must be inside <Breadcrumb>.`);
    return trail;
}

export function usePath(name: string): string {
    const parent = useContext(ParentPathContext);
    return parent ? `${parent}.${name}` : name;
}

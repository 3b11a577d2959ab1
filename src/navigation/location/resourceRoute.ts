import type { ResourceDefinition } from 'react-admin';
import { canonical, segmentsOf } from '../links.js';

export interface ResourceRoute {
    resource: string;
    action: 'list' | 'create' | 'edit' | 'show';
    id?: string;
}

const depth = (name: string): number => segmentsOf(name).length;

/** The resource that a URL with these segments is under. */
export const resourceAt = (
    segments: string[],
    definitions: ResourceDefinition[],
): ResourceDefinition | undefined =>
    definitions
        .filter(({ name }) => canonical(name) === segments.slice(0, depth(name)).join('/').toLowerCase())
        .sort((a, b) => depth(b.name) - depth(a.name))
        .at(0);

/** The page of a resource that react-admin routes these segments to, if no custom route comes first. */
export function resourceRoute(segments: string[], definitions: ResourceDefinition[]): ResourceRoute | null {
    const definition = resourceAt(segments, definitions);
    if (!definition) return null;

    const { name: resource, hasList, hasCreate, hasEdit, hasShow } = definition;
    const [id, next] = segments.slice(depth(resource));
    if (hasCreate && id?.toLowerCase() === 'create') return { resource, action: 'create' };
    if (hasShow && next?.toLowerCase() === 'show') return { resource, action: 'show', id };
    if (hasEdit && id !== undefined) return { resource, action: 'edit', id };
    return hasList ? { resource, action: 'list' } : null;
}

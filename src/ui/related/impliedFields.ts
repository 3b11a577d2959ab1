import { countedField } from '../../core/counts.js';
import { COUNT, ownerOf } from '../../core/syntax/entries.js';
import { numberFilter } from '../builders/typedFilters.js';
import { stepsBefore } from '../config/relations.js';
import type { FilterDefinition, FiltersConfig } from '../config/types.js';

// The form offers two kinds of field that a config implies without listing them.

/** The config with each to-many relation that only a column declares, as `'lines.lang': { many: true }` does. */
export function withImpliedRelations(config: FiltersConfig): FiltersConfig {
    const fields = new Map<string, FilterDefinition>();
    for (const [name, definition] of Object.entries(config)) {
        const owner = ownerOf(name);
        const isImplied = owner && definition.many && definition.type !== 'relation';
        if (isImplied && !Object.hasOwn(config, owner)) {
            fields.set(owner, { type: 'relation', many: true, isImplied: true });
        }
        fields.set(name, definition);
    }
    return Object.fromEntries(fields);
}

const countFilter = (): FilterDefinition => ({
    ...numberFilter({
        integer: true,
        nullable: false,
        operators: ['gte', 'lte', 'eq', 'neq', 'gt', 'lt', 'between'],
    }),
    isImplied: true,
});

/**
 * The `allowed` part of a config, with a count after each to-many relation and array. What access control has
 * taken out of `whole` cannot be counted, and the relations behind it are closed.
 */
export function withCounts(allowed: FiltersConfig, whole: FiltersConfig): FiltersConfig {
    const isHidden = (name: string): boolean => Object.hasOwn(whole, name) && !Object.hasOwn(allowed, name);
    const count = countFilter();
    const fields = new Map<string, FilterDefinition>();
    for (const [name, definition] of Object.entries(allowed)) {
        const counted = countedField(whole, name);
        if (counted !== undefined && isHidden(counted)) continue;
        const isCountable = countedField(whole, name + COUNT) !== undefined;
        const isClosed = isCountable && stepsBefore(whole, name).some(isHidden);
        fields.set(name, isClosed ? { ...definition, related: false } : definition);
        if (isCountable && !isClosed && !Object.hasOwn(whole, name + COUNT)) fields.set(name + COUNT, count);
    }
    return Object.fromEntries(fields);
}

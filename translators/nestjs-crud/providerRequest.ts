import { invalidValue } from '../../src/core/errors.js';
import { isPlainObject, type Filter } from '../../src/core/options.js';
import type { ListParams } from '../../src/provider/types.js';
import { printCondition, readCondition } from './providerConditions.js';
import { allOf, anyOf, type Search } from './search.js';

/** What a list request asks of the server apart from the translated keys. */
export interface ProviderRequest {
    /** Its conditions, as parts of `s` to be ANDed. */
    searches: Search[];
    /** The values of its `join` parameters. */
    joins: string[];
    /** Its other raw parameters, such as `fields`. */
    parameters: Filter;
}

type Leaf = [key: string, value: unknown];

/** The values of nested objects under their dotted keys, as the provider flattens them. */
function leavesOf(object: unknown, prefix = ''): Leaf[] {
    if (!isPlainObject(object)) return [];
    return Object.entries(object).flatMap(([name, value]): Leaf[] => {
        if (isPlainObject(value)) return leavesOf(value, `${prefix}${name}.`);
        return value === undefined ? [] : [[prefix + name, value]];
    });
}

const conditionOf = ([key, value]: Leaf): Search => readCondition(printCondition(key, value), key);

function readSearch(text: string): Search {
    try {
        const search: unknown = JSON.parse(text);
        if (isPlainObject(search)) return search;
    } catch {
        // Refused below, like JSON that is no object.
    }
    throw invalidValue('q.s', text, 'an object as JSON text');
}

/** The server reads `filter` and `or` together as "all of these, or all of those", and `or` alone as "any". */
function combine(filters: Search[], alternatives: Search[]): Search[] {
    if (!alternatives.length) return filters;
    return [anyOf(filters.length ? [allOf(filters), allOf(alternatives)] : alternatives)];
}

/** Reads a request as ra-data-nestjsx-crud and the server would. The provider sends an object under `q` raw. */
export function readProviderRequest({ filter = {}, target, id }: ListParams): ProviderRequest {
    const { q, $OR, ...keys } = filter;
    const raw = new Map<string, string[]>(['s', 'filter', 'or', 'join'].map(name => [name, []]));
    const parameters: Filter = {};
    for (const [name, value] of leavesOf(q)) {
        // `join[]` and `join[0]` are the same parameter as `join`.
        const values = raw.get(name.replace(/\[\d*\]$/, ''));
        if (!values) parameters[name] = value;
        else if (value !== null && value !== '') values.push(...[value].flat().map(String));
    }
    const valuesOf = (name: string): string[] => raw.get(name) ?? [];
    const rawConditions = (name: string) => valuesOf(name).map(text => readCondition(text, `q.${name}`));

    const filters = [...rawConditions('filter'), ...leavesOf(keys).map(conditionOf)];
    const alternatives = [...rawConditions('or'), ...leavesOf($OR).map(conditionOf)];
    // The target stands apart, so that no alternative reaches the rows of another record.
    const reference = typeof target === 'string' ? [conditionOf([`${target}||$eq`, id])] : [];
    return {
        searches: [...valuesOf('s').map(readSearch), ...combine(filters, alternatives), ...reference],
        joins: valuesOf('join'),
        parameters,
    };
}

import { withParamFilters } from 'ra-stacked-filters/params';
import type { Field } from 'ra-stacked-filters/translators';
import type { Backend, Refusals } from '../conformance/backend.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { selectThrough } from './listIds.js';

/** A server of flat keys, behind its provider. */
export interface FlatServer {
    name: string;
    load: Backend['load'];
    provider: { getList: (resource: string, params: object) => Promise<unknown> };
    dialect: unknown;
}

/** Whether a dialect's page says that it answers a key that stands alone on its field, outside `_or` and `_not`. */
export type IsDocumented = (key: Key, field: Field) => boolean;

export const allowsUndocumented =
    (isDocumented: IsDocumented): Refusals['allows'] =>
    (filter, options) => {
        const keys = keysOf(filter, options);
        const shareAField = new Set(keys.map(key => key.field)).size < keys.length;
        const isPlain = (key: Key) => key.field !== 'q' && key.groups.every(group => group === '_and');
        return (
            shareAField || !keys.every(key => isPlain(key) && isDocumented(key, options.fields![key.field]))
        );
    };

/** The server as it is. It fails the filter that takes it more than one request. */
export function onItsOwn({ name, load, provider, dialect }: FlatServer, refusals?: Refusals): Backend {
    function allowingOneRequest() {
        let requests = 0;
        return {
            getList(resource, params) {
                if (++requests > 1) throw new Error('One filter took a second request.');
                return provider.getList(resource, params);
            },
        };
    }
    const select = selectThrough(options => withParamFilters(allowingOneRequest(), { ...options, dialect }));
    return { name, load, select, refusals };
}

export const withFallback = (
    { name, load, provider, dialect }: FlatServer,
    refusals?: Refusals,
): Backend => ({
    name: `${name} with clientFallback`,
    load,
    select: selectThrough(options =>
        withParamFilters(provider, { ...options, dialect, clientFallback: { maxRows: 100 } }),
    ),
    refusals,
});

/** What a key asks once its value is read: `is_null: false` is `not_null`, and so is `neq: null`. */
export function operatorOf({ operator, value }: Key): string {
    if (value === null && operator.endsWith('eq')) return operator === 'eq' ? 'is_null' : 'not_null';
    if (!operator.endsWith('_null')) return operator;
    return (operator === 'is_null') === (value !== false && value !== 'false') ? 'is_null' : 'not_null';
}

export const itemsOf = ({ value }: Key): unknown[] => [value].flat();

export const isRange = (operator: string): boolean => /^([lg]te?|between|gte_lt|within)$/.test(operator);

export const isSearch = (operator: string): boolean => /^(q|starts_with|ends_with)$/.test(operator);

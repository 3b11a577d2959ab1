import { withParamFilters } from 'ra-stacked-filters/params';
import type { Field, TranslateOptions } from 'ra-stacked-filters/translators';
import type { Backend, DataSet, Refusals } from '../conformance/backend.js';
import { nest, type Items } from '../conformance/columns/fixtures.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { selectThrough } from './listIds.js';

/** A server of flat keys, behind its provider. */
export interface FlatServer<Data = DataSet> {
    name: string;
    load: Backend<Data>['load'];
    /** Default: posts. */
    resource?: string;
    provider: { getList: (resource: string, params: object) => Promise<unknown> };
    dialect: unknown;
}

/** The same server on the tables of real columns. `store` replaces the rows of a resource. */
export const withItems = (
    server: FlatServer & { store: (resource: string, rows: object[]) => unknown },
): FlatServer<Items> => ({ ...server, resource: 'items', load: data => server.store('items', nest(data)) });

/** Whether a dialect's page says that it answers a key that stands alone on its field, outside `_or` and `_not`. */
export type IsDocumented = (key: Key, field: Field) => boolean;

export const allowsUndocumented =
    (isDocumented: IsDocumented): Refusals['allows'] =>
    (filter, options) => {
        const keys = keysOf(filter, options);
        const shareAField =
            new Set(keys.map(({ field }) => options.fields![field]?.path ?? field)).size < keys.length;
        const isPlain = (key: Key) => key.field !== 'q' && key.groups.every(group => group === '_and');
        return (
            shareAField || !keys.every(key => isPlain(key) && isDocumented(key, options.fields![key.field]))
        );
    };

/**
 * The server behind a wrapper. That learns the columns anew for each set of posts, and for each filter on the items,
 * where there is more to learn.
 */
function wrapped<Data>(server: FlatServer<Data>, more: object): Omit<Backend<Data>, 'name'> {
    const { provider, dialect, resource } = server;
    let current: TranslateOptions;
    let wrapper: object | undefined;
    function wrap(options: TranslateOptions): object {
        current = options;
        if (resource || !wrapper)
            wrapper = withParamFilters(provider, () => ({ ...current, dialect, ...more }));
        return wrapper;
    }
    function load(data: Data): unknown {
        wrapper = undefined;
        return server.load(data);
    }
    return { load, select: selectThrough(wrap, resource) };
}

export const onItsOwn = <Data>(server: FlatServer<Data>, refusals?: Refusals): Backend<Data> => ({
    name: server.name,
    ...wrapped(server, {}),
    refusals,
});

export const withFallback = <Data>(server: FlatServer<Data>, refusals?: Refusals): Backend<Data> => ({
    name: `${server.name} with clientFallback`,
    ...wrapped(server, { clientFallback: { maxRows: 100, keepFor: 0 } }),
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

export const isInJson = ({ field }: Key): boolean => /^(meta|labels)/.test(field);

/** Whether a value stands for a range, as a day does on a column of instants. Two of those would take an OR. */
export const takesSpans = ({ field }: Key, { type }: Field): boolean =>
    type === 'datetime' || type === 'time' || (type === 'date' && /(at|naive|epoch)_day/.test(field));

export const hasInstant = (key: Key): boolean => itemsOf(key).some(item => /T.*Z$/.test(String(item)));

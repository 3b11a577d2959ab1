import { withParamFilters } from 'ra-stacked-filters/params';
import type { Field, TranslateOptions } from 'ra-stacked-filters/translators';
import type { Backend, DataSet, Refusals } from '../conformance/backend.js';
import { nest, type Items } from '../conformance/columns/fixtures.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { nest as nestDeeply } from '../conformance/questions/fixtures.js';
import { selectThrough } from './listIds.js';
import { counts, isCount, isQuantifier, passesCount } from './questions.js';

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

/** The same, where each owner holds all of their items too. */
export const withDeepItems = (server: Parameters<typeof withItems>[0]): FlatServer<Items> => ({
    ...withItems(server),
    load: data => server.store('items', nestDeeply(data)),
});

/**
 * What docs/backends/params.md adds for the questions. `_some` of one key on a to-one relation is that key, a period is a
 * range, and a count of items against zero a null test.
 */
export const allowsUndocumentedQuestion =
    (isDocumented: IsDocumented, takesPatterns: boolean): Refusals['allows'] =>
    (filter, options) => {
        const keys = keysOf(filter, options);
        const plain = keys.filter(key => key.operator !== '_some' || key.field !== 'owner');
        const isOneKey = plain.length === 1 && keys.length <= 2;
        const [key] = plain;
        if (!isOneKey || isQuantifier(key) || key.groups.some(group => group !== '_and' && group !== '_some'))
            return true;
        if (key.field === 'q' || /lines|items/.test(key.field)) return true;
        if (isCount(key)) {
            const array = key.field.replace('._count', '');
            const nullTest = { ...key, field: array, operator: 'is_null', value: passesCount(key, 0) };
            return counts(key) || !isDocumented(nullTest, options.fields![array]);
        }
        const field = options.fields![key.field];
        const isNegative = /^n/.test(key.operator) || key.value === null;
        if (key.field.startsWith('owner') && (isNegative || options.scopes?.owner)) return true;
        if ((field.words || field.ignoreAccents) && (!takesPatterns || field.values)) return true;
        // "Contains not all of the words" would take an OR, and so would two periods, or all days but one.
        if (field.words && isNegative) return true;
        if (/^date/.test(field.type!) && /^(neq|n?eq_any)$/.test(key.operator)) return true;
        // `now` is an instant, and a span of minutes or hours ends at one.
        const isInstant = itemsOf(key).some(item => /now|minutes|hours/.test(String(item)));
        return !isDocumented(isInstant ? { ...key, value: options.now!.toJSON() } : key, field);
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

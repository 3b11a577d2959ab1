import type { ResolvedField } from '../../src/core/fields.js';
import type { Filter } from '../../src/core/options.js';
import { parseFilter } from '../../src/core/parseFilter.js';
import { NO_ROW } from '../../src/translate/flat/constraints.js';
import { refuseClash } from '../../src/translate/flat/writeFlatKeys.js';
import { NO_NULL_GUARD, refuse, refuseOperator } from '../../src/translate/refuse.js';
import { alwaysHasValue, columnsOf, type Column } from './columns.js';
import {
    dialectOf,
    type Demand,
    type DemandOperator,
    type Dialect,
    type ParamOptions,
    type Spelling,
} from './dialect.js';
import { rewordingsOf } from './rewordings.js';
import { toConstraints } from './toConstraints.js';

export interface Param {
    key: string;
    value: unknown;
    field: ResolvedField;
}

export interface WriteOptions extends ParamOptions {
    /** The client fallback will check the rows, so more of them may be selected. */
    allowsSuperset?: boolean;
}

/** The keys for a filter. Two conditions that need one key are merged or refused. */
export function writeParams(filter: Filter, options: WriteOptions): Param[] | typeof NO_ROW {
    const dialect = dialectOf(options);
    const constraints = toConstraints(parseFilter(filter, options), dialect);
    const columns = constraints === NO_ROW ? NO_ROW : columnsOf(constraints);
    if (columns === NO_ROW) return NO_ROW;

    const written: Spelling[] = [];
    const fields = new Map<string, ResolvedField>();
    for (const column of columns) {
        const spellings = spellColumn(column, written, dialect, !!options.allowsSuperset);
        written.push(...spellings);
        for (const key of spellings.flatMap(({ params }) => Object.keys(params)))
            fields.set(key, column.field);
        checkSize(written, column.key, dialect);
    }
    return Object.entries(joined(written, dialect.merge)!).map(([key, value]) => ({
        key,
        value,
        field: fields.get(key)!,
    }));
}

/** The params of all the spellings. Undefined where two need one key, and the dialect cannot merge their values. */
function joined(spellings: Spelling[], merge: Dialect['merge']): Filter | undefined {
    const byKey = new Map<string, Set<unknown>>();
    for (const [key, value] of spellings.flatMap(({ params }) => Object.entries(params))) {
        byKey.set(key, (byKey.get(key) ?? new Set()).add(value));
    }
    const entries = [...byKey].map(([key, [...values]]) => [
        key,
        values.length > 1 ? merge?.(key, values) : values[0],
    ]);
    return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries);
}

/** Spells each demand on a column, then sees to it that the rows with no value are kept or dropped as they should be. */
function spellColumn(
    column: Column,
    earlier: Spelling[],
    dialect: Dialect,
    allowsSuperset: boolean,
): Spelling[] {
    const { key, field, demands, selectsNull } = column;
    const isNeverNull = field.nullable === false;
    // Under one key, two conditions would have to be met by the same related row.
    const merge = field.many ? undefined : dialect.merge;

    function suits({ keepsNull, isSuperset }: Spelling): boolean {
        if (selectsNull && !keepsNull && !isNeverNull) return false;
        // A second key that drops NULL could be met by another related row.
        const selectsMore = isSuperset || (field.many && !isNeverNull && keepsNull !== false);
        return allowsSuperset || !selectsMore;
    }

    /** `chosen`, with the first way to ask for the demand whose keys can go beside those taken. */
    function add(
        chosen: Spelling[],
        demand: Demand,
        taken: Spelling[],
        tried: DemandOperator[] = [],
    ): Spelling[] | undefined {
        if (tried.includes(demand.operator)) return undefined;
        const spelling = dialect
            .spell(demand)
            .find(each => suits(each) && joined([...taken, ...chosen, each], merge));
        if (spelling) return [...chosen, spelling];
        // Across a to-many relation, each of two demands could be met by another row.
        for (const way of rewordingsOf(demand).filter(each => each.length === 1 || !field.many)) {
            const all = way.reduce<Spelling[] | undefined>(
                (sofar, each) => sofar && add(sofar, each, taken, [...tried, demand.operator]),
                chosen,
            );
            if (all) return all;
        }
        return undefined;
    }

    function refuseDemand(demand: Demand): never {
        if (add([], demand, [])) return refuseClash(dialect.name, demand.key);
        const dropsNull = selectsNull && dialect.spell(demand).some(({ isSuperset }) => !isSuperset);
        const reason = dropsNull ? NO_NULL_GUARD : dialect.whyNot?.(demand);
        return reason
            ? refuse(dialect.name, demand.key, ...reason)
            : refuseOperator(dialect.name, demand.key);
    }

    const chosen = demands.reduce<Spelling[]>(
        (sofar, demand) => add(sofar, demand, earlier) ?? refuseDemand(demand),
        [],
    );
    // An empty array has no value either, and only a search for an item is sure to drop it.
    const isNullDropped = field.array
        ? demands.some(({ operator }) => operator === 'inc' || operator === 'inc_any')
        : chosen.some(({ keepsNull }) => keepsNull === false);
    // Across a to-many relation, even a column that always has a value needs some row to be there.
    const needsNoGuard = field.many
        ? demands.length > 0
        : selectsNull || alwaysHasValue(field) || isNullDropped;
    if (needsNoGuard) return chosen;

    const guard: Demand = { key, field, operator: 'not_null', values: [] };
    const guarded = add(chosen, guard, earlier);
    if (guarded) return guarded;
    if (!demands.length) return refuseDemand(guard);
    if (allowsSuperset) return chosen;
    const wayOut = 'Declare the field `nullable: false` if it always has one.';
    return refuse(dialect.name, key, 'leave out the rows where this field has no value', wayOut);
}

/** Past these limits a server answers with a bare error, or loses the rest of the query without one. */
function checkSize(spellings: Spelling[], filterKey: string, { name, limits }: Dialect): void {
    if (!limits) return;
    const pairs = spellings
        .flatMap(({ params }) => Object.entries(params))
        .flatMap(([key, value]) => [value].flat().map(each => [key, String(each)]));
    const isTooLong = new URLSearchParams(pairs).toString().length > limits.characters;
    if (isTooLong || pairs.length > (limits.parameters ?? Infinity)) {
        refuse(name, filterKey, 'take so long a query', 'Use fewer or shorter values.');
    }
}

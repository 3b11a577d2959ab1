import type { Filter } from '../../src/core/options.js';
import { refuseClash } from '../../src/translate/flat/writeFlatKeys.js';
import { kindOf, NO_NULL_GUARD, refuse, refuseOperator } from '../../src/translate/refuse.js';
import { alwaysHasValue, type Column } from './columns.js';
import { NO_JSON_TYPES, type Demand, type DemandOperator, type Dialect, type Spelling } from './dialect.js';
import { rewordingsOf } from './rewordings.js';

/** The params of all the spellings. Undefined where two need one key, and their values cannot be merged. */
export function joinSpellings(spellings: Spelling[], merge: Dialect['merge']): Filter | undefined {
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

/**
 * Spells each demand on a column, in keys that can go beside the `earlier` ones. Then it sees to it that the rows with
 * no value are kept or dropped as they should be.
 */
export function spellColumn(
    column: Column,
    earlier: Spelling[],
    dialect: Dialect,
    allowsSuperset: boolean,
): Spelling[] {
    const { key, field, demands, selectsNull } = column;
    const isNeverNull = field.nullable === false;

    function suits({ keepsNull, isSuperset }: Spelling): boolean {
        if (selectsNull && !keepsNull && !isNeverNull) return false;
        // Across a to-many relation, a second key that drops NULL could be met by another related row.
        const selectsMore = isSuperset || (field.many && !isNeverNull && keepsNull !== false);
        return allowsSuperset || !selectsMore;
    }

    /** Under one key, two conditions across a to-many relation would have to be met by the same related row. */
    const merge: Dialect['merge'] = (name, values) =>
        field.many && name.startsWith(field.path) ? undefined : dialect.merge?.(name, values);

    /** The first way to ask for the demand whose keys can go beside those taken. */
    function spell(demand: Demand, taken: Spelling[], tried: DemandOperator[] = []): Spelling[] | undefined {
        if (tried.includes(demand.operator)) return undefined;
        const direct = dialect
            .spell(demand)
            .find(each => suits(each) && joinSpellings([...taken, each], merge));
        if (direct) return [direct];
        for (const rewording of rewordingsOf(demand)) {
            if (field.many && rewording.length > 1) continue;
            const spellings = spellAll(rewording, taken, [...tried, demand.operator]);
            if (spellings) return spellings;
        }
        return undefined;
    }

    function spellAll(all: Demand[], taken: Spelling[], tried: DemandOperator[]): Spelling[] | undefined {
        const found: Spelling[] = [];
        for (const demand of all) {
            const spellings = spell(demand, [...taken, ...found], tried);
            if (!spellings) return undefined;
            found.push(...spellings);
        }
        return found;
    }

    function refuseDemand(demand: Demand): never {
        const worksAlone = !!spell(demand, []);
        if (worksAlone) return refuseClash(dialect.name, demand.key);
        const dropsNull = selectsNull && dialect.spell(demand).some(({ isSuperset }) => !isSuperset);
        const reason = dropsNull ? NO_NULL_GUARD : dialect.whyNot?.(demand);
        if (!reason) return refuseOperator(dialect.name, demand.key);
        // A test that takes no value can only fail on its operator.
        const kind = kindOf(reason, demand.values.length ? 'unsupported' : 'operator');
        return refuse(dialect.name, demand.key, reason === NO_JSON_TYPES ? 'json' : kind, ...reason);
    }

    const chosen: Spelling[] = [];
    for (const demand of demands)
        chosen.push(...(spell(demand, [...earlier, ...chosen]) ?? refuseDemand(demand)));
    if (!needsNullGuard(column, chosen)) return chosen;

    const hasValue: Demand = { key, field, operator: 'not_null', values: [] };
    const guard = spell(hasValue, [...earlier, ...chosen]);
    if (guard) return [...chosen, ...guard];
    if (!demands.length) return refuseDemand(hasValue);
    if (allowsSuperset) return chosen;
    const wayOut = 'Declare the field `nullable: false` if it always has one.';
    return refuse(dialect.name, key, 'setup', 'leave out the rows where this field has no value', wayOut);
}

/** Whether rows with no value would pass the chosen spellings, though the filter does not select them. */
function needsNullGuard({ field, demands, selectsNull }: Column, chosen: Spelling[]): boolean {
    // Even a column that always has a value needs some related row to be there.
    if (field.many) return demands.length === 0;
    if (selectsNull || alwaysHasValue(field)) return false;
    // An empty array has no value either, and only a search for an item is sure to drop it.
    if (field.array) return !demands.some(({ operator }) => operator === 'inc' || operator === 'inc_any');
    return !chosen.some(({ keepsNull }) => keepsNull === false);
}

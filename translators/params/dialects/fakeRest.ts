import { passes } from '../../../src/core/bounds.js';
import type { ResolvedField } from '../../../src/core/fields.js';
import { isIdentifier, isNumeric } from '../../../src/core/fieldTypes.js';
import type { Demand, Dialect, ParamValue, Spelling } from '../dialect.js';
import { comparisonFault, restateForJavascript, startOfDay } from './javascriptValues.js';
import { readListing, unlistedSuffix, type Listing } from './listing.js';
import { allPatterns, JAVASCRIPT, searchPattern } from './patterns.js';

/** FakeRest looks for these anywhere in a key, in this order. */
const SUFFIXES = [
    '_q',
    '_lte',
    '_gte',
    '_lt',
    '_gt',
    '_neq_any',
    '_neq',
    '_eq_any',
    '_eq',
    '_inc_any',
    '_inc',
    '_ninc_any',
] as const;

type Suffix = (typeof SUFFIXES)[number];

/** A suffix or none, the value under it, and whether FakeRest then keeps the rows with no value. */
type Way = [suffix: Suffix | '', value: unknown, keepsNull: boolean];

const isReadAs = (path: string, suffix: string): boolean =>
    path + suffix !== 'q' && (SUFFIXES.find(each => (path + suffix).includes(each)) ?? '') === suffix;

/**
 * FakeRest, behind ra-data-fakerest or ra-data-simple-rest, or a server that reads its suffixes as it does.
 *
 * @example
 * const options = { dialect: fakeRest };
 * const withFewer = { dialect: fakeRest({ suffixes: ['_gte', '_lte', '_neq'] }) };
 */
export function fakeRest({ suffixes = SUFFIXES }: { suffixes?: Listing<Suffix> } = {}): Dialect {
    const isListed = readListing('suffixes', suffixes, SUFFIXES);
    const has = (field: Pick<ResolvedField, 'name' | 'path'>, suffix: Suffix | '') =>
        (suffix === '' || isListed(field, suffix)) && isReadAs(field.path, suffix);

    return {
        name: 'FakeRest',
        spell(demand): Spelling[] {
            const { field } = demand;
            const ways = comparisonFault(demand)
                ? []
                : waysOf(demand).filter(([suffix]) => has(field, suffix));
            return ways.map(([suffix, value, keepsNull]) => ({
                params: { [field.path + suffix]: value },
                keepsNull,
            }));
        },
        whyNot(demand) {
            const { field } = demand;
            const [suffix] = waysOf(demand)[0] ?? [];
            if (suffix === undefined || has(field, suffix)) return comparisonFault(demand);
            return isReadAs(field.path, suffix)
                ? unlistedSuffix(suffix)
                : ["read this field's name, in which it finds a suffix", 'Rename the field on the server.'];
        },
        restate: (demand, column) => restateForJavascript(demand, column, true),
        storages: ['citext', 'char', 'uuid', 'json'],
        startOfDay,
        printsPlainDays: true,
        takesSameRow: true,
        ignoresAccents: true,
        merge(key, values) {
            if (key.endsWith('_q')) return allPatterns(values, JAVASCRIPT);
            return key.endsWith('_neq_any') ? values.flat() : undefined;
        },
        understands: (name, suffix) =>
            SUFFIXES.some(each => each === `_${suffix}` && has({ name, path: name }, each)),
        noRow: { id: [] },
        crossesToMany: true,
    };
}

function waysOf(demand: Demand): Way[] {
    const { field, operator, values } = demand;
    const [value] = values;
    switch (operator) {
        case 'eq':
            return [
                ['', value, false],
                ['_eq', value, false],
            ];
        case 'eq_any':
            return [
                ['', values, false],
                ['_eq_any', values, false],
            ];
        case 'eq_any_or_null':
            return [
                ['', [...values, null], true],
                ['_eq_any', [...values, null], true],
            ];
        case 'neq':
            return [['_neq', value, true]];
        case 'neq_any':
            return [['_neq_any', values, true]];
        case 'gt':
        case 'gte':
        case 'lt':
        case 'lte':
            // It takes NULL for 0.
            return [[`_${operator}`, value, passes(0, operator, Number(value))]];
        case 'between':
            return [];
        case 'q':
        case 'nq':
        case 'starts_with':
        case 'ends_with':
            // NULL matches every pattern.
            return [['_q', searchPattern(demand, JAVASCRIPT), true]];
        case 'is_null':
            if (field.array) return printsItsItems(field) ? [['_q', '^$', true]] : [];
            return [
                ['', null, true],
                ['_eq', null, true],
            ];
        case 'not_null':
            // NULL would match `_q`, while `!=` takes an empty array for an empty text.
            if (field.array) return printsItsItems(field) ? [['_neq_any', [null, ''], false]] : [];
            return [
                ['_neq', null, false],
                ['_neq_any', [null], false],
            ];
        case 'inc':
            if (field.jsonPath && !isIdentifier(field)) return [['_inc', values, false]];
            // Unlike `_inc`, a bare list finds 1 where the array holds '1'.
            return [['', values, false]];
        case 'inc_any':
            return [['_inc_any', inBothTypes(field, values), false]];
        case 'ninc_any':
            return [['_ninc_any', inBothTypes(field, values), false]];
    }
}

/** Whether an array prints as no text only when it is empty, which one that holds `''` does too. */
const printsItsItems = (field: ResolvedField): boolean => isNumeric(field) || field.type === 'id';

/** These suffixes compare strictly, and an id may be stored as a number or as its digits. */
function inBothTypes(field: ResolvedField, values: ParamValue[]): ParamValue[] {
    if (!isIdentifier(field)) return values;
    const numbers = values.map(Number).filter((number, at) => String(number) === String(values[at]));
    return [...new Set([...values, ...numbers, ...numbers.map(String)])];
}

import { isIdentifier, isNumeric } from '../../../src/core/fieldTypes.js';
import { regexPattern } from '../../../src/translate/regex.js';
import type { Demand, Dialect, Spelling } from '../dialect.js';
import { comparisonFault, restateForJavascript, startOfDay } from './javascriptValues.js';
import { readListing, unlistedSuffix, type Listing } from './listing.js';
import { allPatterns, JAVASCRIPT, searchPattern } from './patterns.js';

const SUFFIXES = ['_ne', '_gte', '_lte', '_like'] as const;

type Suffix = (typeof SUFFIXES)[number];

/** A suffix or none, and the value under it. */
type Way = [suffix: Suffix | '', value: unknown, isSuperset?: boolean];

/** Bare keys that the server takes for something other than a field. */
const MISREAD = /^(q|callback|_|_(start|end|page|limit|sort|order|embed|expand|delay))$|_(ne|gte|lte|like)$/;

const HAS_VALUE = '^';

/**
 * json-server 0.17, behind ra-data-json-server, or a server that reads its suffixes as it does.
 *
 * @example
 * const options = { dialect: jsonServer };
 * const withFewer = { dialect: jsonServer({ suffixes: { views: ['_gte', '_lte'] } }) };
 */
export function jsonServer({ suffixes = SUFFIXES }: { suffixes?: Listing<Suffix> } = {}): Dialect {
    const isListed = readListing('suffixes', suffixes, SUFFIXES);

    function spell(demand: Demand): Spelling[] {
        const { field } = demand;
        if (comparisonFault(demand)) return [];
        // It ignores a bare key that no record has. Then the "has a value" that is added selects no row, as is right.
        const canBeGuarded = isListed(field, '_like');
        return waysOf(demand)
            .filter(([suffix]) => (suffix ? isListed(field, suffix) : !MISREAD.test(field.path)))
            .map(([suffix, value, isSuperset]) => ({
                params: { [field.path + suffix]: value },
                keepsNull: !suffix && canBeGuarded ? undefined : false,
                isSuperset,
            }));
    }

    return {
        name: 'json-server',
        spell,
        whyNot(demand) {
            const { field, operator } = demand;
            if (operator === 'is_null' || operator === 'eq_any_or_null') {
                return ['select the rows where a field has no value', 'Use another operator.'];
            }
            const [suffix] = waysOf(demand)[0] ?? [];
            if (suffix === '')
                return (
                    comparisonFault(demand) ?? ["read this field's name", 'Rename the field on the server.']
                );
            if (suffix && !isListed(field, suffix)) {
                return unlistedSuffix(suffix);
            }
            if (field.array)
                return [
                    'tell the texts in an array apart',
                    'Declare the field `integer` if it holds numbers.',
                ];
            return comparisonFault(demand);
        },
        restate: (demand, column) => restateForJavascript(demand, column, false),
        storages: ['citext', 'char', 'uuid', 'json'],
        startOfDay,
        printsPlainDays: true,
        takesSameRow: true,
        ignoresAccents: true,
        merge(key, values) {
            if (key.endsWith('_like')) return allPatterns(values, JAVASCRIPT);
            // Of a repeated key, only this one is ANDed.
            return key.endsWith('_ne') ? values.flat() : undefined;
        },
        understands: (name, suffix) =>
            SUFFIXES.some(each => each === `_${suffix}` && isListed({ name, path: name }, each)),
        noRow: { id_like: '(?!)' },
        // Node takes 16 kB of headers, and Express drops every parameter after the 1,000th.
        limits: { characters: 12_000, parameters: 950 },
    };
}

function waysOf(demand: Demand): Way[] {
    const { field, operator, values } = demand;
    switch (operator) {
        case 'eq':
            return [['', values[0]]];
        case 'eq_any':
            return [['', values]];
        case 'neq':
            return [['_ne', values[0]]];
        case 'neq_any':
            return [['_ne', values]];
        case 'gte':
        case 'lte':
            return [[`_${operator}`, values[0]]];
        case 'q':
        case 'nq':
        case 'starts_with':
        case 'ends_with':
            return [['_like', searchPattern(demand, JAVASCRIPT)]];
        case 'not_null':
            if (!field.array) return [['_like', HAS_VALUE]];
            return isNumeric(field) || field.type === 'id' ? [['_like', '.']] : [['_like', HAS_VALUE, true]];
        case 'inc_any':
            // A text item could hold a comma itself, or differ only in case.
            return [['_like', anyItem(demand), !holdsNumbers(demand)]];
        case 'ninc_any':
            return holdsNumbers(demand) ? [['_like', `^(?!${JAVASCRIPT.anyText}${anyItem(demand)})`]] : [];
        default:
            return [];
    }
}

/** An id that the app has as a number is one of a list of numbers. */
const holdsNumbers = ({ field, values }: Demand): boolean =>
    isNumeric(field) || (isIdentifier(field) && values.every(value => typeof value === 'number'));

/** The server compares an array as its items joined by commas. */
function anyItem({ values }: Demand): string {
    const items = values.map(value => regexPattern({ operator: 'q', value: String(value) }));
    return `(^|,)(${items.join('|')})(,|$)`;
}

import { isNumeric } from '../../../src/core/fieldTypes.js';
import { decimalsOfSecond } from '../../../src/translate/precision.js';
import { noOperator, TOO_MANY_DIGITS, type Reason } from '../../../src/translate/refuse.js';
import { NO_JSON_TYPES, type Demand, type Dialect, type ParamValue, type Spelling } from '../dialect.js';
import { readListing, type Listing } from './listing.js';
import { allPatterns, searchPattern, type Flavour } from './patterns.js';

interface DjangoSettings {
    /** The lookups that the view declares, as in its `filterset_fields`. Django ignores any other. Default: none. */
    lookups?: Listing<string>;
    /** The database folds the case of all letters, as PostgreSQL does and SQLite does not. Default: `false`. */
    foldsUnicode?: boolean;
}

/** Each lookup with its value. They are ANDed. */
type Lookups = Record<string, ParamValue>;

/** Read alike by Python, PostgreSQL and MySQL. Python's `$` also matches before a last line break. */
const PORTABLE: Flavour = { anyText: '(?:.|\\n)*', end: '$(?!\\n)' };

const SEARCHES = { q: 'icontains', starts_with: 'istartswith', ends_with: 'iendswith' };

/** The framework and the provider have these parameters already. */
const RESERVED = ['page', 'page_size', 'limit', 'offset', 'cursor', 'ordering', 'search', 'q', 'format'];

/** What Python's `strip` takes off: JavaScript's white space, and some control characters. */
const TRIMMED = /^[\s\p{Cc}]|[\s\p{Cc}]$/u;

/**
 * Django REST framework with django-filter, behind ra-data-django-rest-framework.
 *
 * @example
 * const dialect = djangoFilter({ lookups: { title: ['exact', 'icontains'], views: ['gte', 'lte'] } });
 */
export function djangoFilter({ lookups = [], foldsUnicode = false }: DjangoSettings = {}): Dialect {
    const has = readListing('lookups', lookups);

    /** Why Django would misread the values under these lookups, if it would. */
    function faultOf({ field, values }: Demand, way: Lookups): Reason | undefined {
        if ('iregex' in way) return undefined;
        const texts = values.filter(value => typeof value === 'string');
        if (texts.some(text => text === '' || TRIMMED.test(text))) {
            return ['look for an empty text, or one with a space at either end', 'Change the text.'];
        }
        if (('in' in way || 'range' in way) && texts.some(text => text.includes(','))) {
            return ['take a comma inside one of several values', 'Pick one value.'];
        }
        const isSearch = Object.values(SEARCHES).some(lookup => lookup in way);
        if (isSearch && !foldsUnicode && texts.some(hasCaseOutsideAscii)) {
            return [
                'ignore the case of these letters on every database',
                'List "iregex", or set `foldsUnicode` if yours does.',
            ];
        }
        if (field.type === 'datetime' && texts.some(text => decimalsOfSecond(text) > 6)) {
            return TOO_MANY_DIGITS;
        }
        return undefined;
    }

    const missingFrom = ({ field }: Demand, way: Lookups) =>
        Object.keys(way).find(lookup => !has(field, lookup));

    function spell(demand: Demand): Spelling[] {
        const name = demand.field.path.replaceAll('.', '__');
        const keyOf = (lookup: string) => (lookup === 'exact' ? name : `${name}__${lookup}`);
        const hasBounds = has(demand.field, 'gte') && has(demand.field, 'lte');
        return waysOf(demand)
            .flatMap(way => withoutTruncation(demand, way))
            .filter(way => !missingFrom(demand, way) && !faultOf(demand, way))
            .filter(way => !('range' in way && hasBounds) && !('exact' in way && RESERVED.includes(name)))
            .map(way => ({
                params: Object.fromEntries(
                    Object.entries(way).map(([lookup, value]) => [keyOf(lookup), value]),
                ),
                keepsNull: demand.operator === 'is_null',
            }));
    }

    return {
        name: 'Django',
        spell,
        whyNot(demand) {
            const [way] = waysOf(demand);
            if (!way) return demand.field.jsonPath && NO_JSON_TYPES;
            const missing = missingFrom(demand, way);
            if (missing) {
                return noOperator(`Declare "${missing}" for it in the view and in \`lookups\`.`);
            }
            const fractionFault: Reason = [
                'tell whether this column holds fractions',
                'Declare the field `integer`, as true or false.',
            ];
            return faultOf(demand, way) ?? (fractionsOf(demand).length ? fractionFault : undefined);
        },
        // The database compares citext and char as we do, and Django casts a column to text before it searches it.
        storages: ['citext', 'char', 'json'],
        printsPlainDays: true,
        takesSameRow: true,
        ignoresAccents: true,
        merge: (key, values) => (key.endsWith('__iregex') ? allPatterns(values, PORTABLE) : undefined),
        isNative: key => /__[a-z]+$/.test(key),
        // Gunicorn and uWSGI take 4 kB.
        limits: { characters: 3800 },
    };
}

const hasCaseOutsideAscii = (text: string): boolean =>
    [...text].some(letter => letter > '\x7f' && letter.toLowerCase() !== letter.toUpperCase());

function waysOf(demand: Demand): Lookups[] {
    const { field, operator, values } = demand;
    const [value] = values;
    if (field.jsonPath) {
        // Its other lookups mix the types of JSON values up, and on SQLite so does this one for three words.
        const isText = field.type === 'text' && !/^(true|false|null)$/.test(String(value));
        const isByKeys = !field.jsonPath.some(key => /^\d+$|__/.test(key));
        return operator === 'eq' && isText && isByKeys ? [{ exact: value }] : [];
    }
    if (field.array) {
        // An array of ids is a many-to-many relation, across which anything wider returns a record once for each match.
        if (field.type !== 'id') return [];
        if (operator === 'is_null') return [{ isnull: true }];
        return operator === 'inc' && values.length === 1 ? [{ exact: value }] : [];
    }
    // In a group, the spaces at the ends of a pattern are not trimmed.
    const iregex = `(?:${searchPattern(demand, PORTABLE)})`;
    switch (operator) {
        case 'eq':
            return [{ exact: value }];
        case 'neq':
            return value === '' ? [{ iregex: '(?:.|\\n)' }] : [];
        case 'eq_any':
            return typeof value === 'boolean' ? [] : [{ in: values.join() }];
        case 'between':
            return [{ range: values.join() }];
        case 'gt':
        case 'gte':
        case 'lt':
        case 'lte':
            return [{ [operator]: value }];
        case 'q':
        case 'starts_with':
        case 'ends_with':
            return field.ignoreAccents ? [{ iregex }] : [{ [SEARCHES[operator]]: value }, { iregex }];
        case 'nq':
            return [{ iregex }];
        case 'is_null':
        case 'not_null':
            return [{ isnull: operator === 'is_null' }];
        default:
            return [];
    }
}

/** The values that an integer column would cut, unless the field says what it is. */
function fractionsOf({ field, values }: Demand): number[] {
    const mayBeInteger = field.integer !== false && (isNumeric(field) || !field.type);
    return mayBeInteger
        ? values.map(Number).filter(number => !Number.isNaN(number) && !Number.isInteger(number))
        : [];
}

/** On an integer column Django cuts 1.5 to 1. This gives lookups that are right on that and on a decimal, if any are. */
function withoutTruncation(demand: Demand, way: Lookups): Lookups[] {
    const [fraction] = fractionsOf(demand);
    if (fraction === undefined || 'iregex' in way) return [way];
    const [strict, harmless, needsStrict] = fraction > 0 ? ['gt', 'lte', 'gte'] : ['lt', 'gte', 'lte'];
    if (strict in way || harmless in way) return [way];
    return needsStrict in way || 'exact' in way ? [{ ...way, [strict]: Math.trunc(fraction) || 0 }] : [];
}

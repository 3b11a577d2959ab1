import { isBound } from '../../../src/core/bounds.js';
import { formatInstant, toInstant } from '../../../src/core/dates.js';
import type { ResolvedField } from '../../../src/core/fields.js';
import { isIdentifier, isNumeric, isTemporal } from '../../../src/core/fieldTypes.js';
import { decimalsOfSecond, isLongNumber } from '../../../src/translate/precision.js';
import { TOO_MANY_DIGITS, type Reason } from '../../../src/translate/refuse.js';
import { regexPattern } from '../../../src/translate/regex.js';
import { NO_JSON_TYPES, type Demand, type ParamValue, type Restating } from '../dialect.js';
import { holdsOnly, type Forms } from '../forms.js';
import { hasCase } from './patterns.js';

// FakeRest and json-server compare what a record holds with JavaScript's operators. So a demand has to be put in the
// very spelling of the records.

/** Why such a server would get a demand wrong whatever its records hold, if it would. */
export function comparisonFault({ field, operator, values }: Demand): Reason | undefined {
    if (field.serialize) return undefined;
    const hasLongNumber = values.some(value => isLongNumber({ field }, value));
    const isFineTime = field.type === 'datetime' && values.some(value => decimalsOfSecond(String(value)) > 3);
    if (hasLongNumber || isFineTime) return TOO_MANY_DIGITS;
    if (isIdentifier(field) && field.storage !== 'uuid' && isOrder(operator)) {
        return [
            'order ids or choices, which it may hold as text',
            'Declare the field `integer` if it holds numbers.',
        ];
    }
    return undefined;
}

/** As text, a day sorts before its own instants. So west of UTC, nothing tells both kinds of column where it starts. */
export function startOfDay(day: string, timeZone: string | undefined): string | undefined {
    const start = toInstant(Date.parse(day), timeZone);
    if (start > Date.parse(day)) return undefined;
    return start === Date.parse(day) ? day : formatInstant(start);
}

const isOrder = (operator: string): boolean => isBound(operator) || operator === 'between';

const isEquality = (operator: string): boolean => /^(n?eq|n?inc)/.test(operator);

const matching = (demand: Demand, pattern: string): Demand => ({ ...demand, operator: 'q', pattern });

/** The server is to compare these as they are. */
const withValues = (demand: Demand, values: ParamValue[], type: 'text' | 'number'): Demand => ({
    ...demand,
    field: { ...demand.field, type, integer: false },
    values,
});

/** A dialect's `restate`. `coerces` says that the server compares with `==`, and else it compares a value's text. */
export function restateForJavascript(demand: Demand, column: Restating, coerces: boolean): Demand[] {
    const { field, operator, values } = demand;
    const { forms, refuse } = column;
    if (field.jsonPath) return [inJson(demand, column, coerces)];
    if (field.serialize || !values.length) return [demand];

    const holdsEmpty = forms.has('empty') || !!column.field.blank;
    const isFalsy = isNumeric(column.field) || column.field.type === 'boolean';
    if (coerces && isFalsy && holdsEmpty && values.some(value => !value)) {
        refuse(['tell an empty text from 0 or false', 'Store null for no value.']);
    }
    const restated = byKind(demand, column, coerces);
    // An empty text lies below every day and time, and passes for 0.
    const letsEmptyPass = coerces && isFalsy ? isOrder(operator) : operator.startsWith('lt');
    const hasStrayEmpty = forms.has('empty') && !field.blank && field.type !== 'text';
    return hasStrayEmpty && letsEmptyPass ? [...restated, matching(demand, '.')] : restated;
}

function byKind(demand: Demand, column: Restating, coerces: boolean): Demand[] {
    const { field } = demand;
    if (field.storage === 'char') return onPadded(demand, column);
    if (field.storage === 'citext') return ignoringCase(demand, column);
    if (field.storage === 'uuid' && !holdsOnly(column.forms, 'uuid')) return ignoringCase(demand, column);
    if (isTemporal(field)) return onMoments(demand, column);
    if (field.type === 'time' && !holdsOnly(column.forms, 'time')) {
        column.refuse(['compare times of day as these records hold them', 'Store them as 09:30:00.']);
    }
    return isNumeric(field) ? [onNumbers(demand, column, coerces)] : [demand];
}

/** Both servers take 7 for '7' and look into a list. But they miss no text, number or boolean of the right type. */
function inJson(demand: Demand, { refuse }: Restating, coerces: boolean): Demand {
    const { field, operator } = demand;
    const isPlain = !isTemporal(field) && field.type !== 'time';
    if (isExactInJson(demand, coerces) && (isPlain || !demand.values.length)) return demand;
    const isComparison = demand.values.length > 0 && !/^n|null/.test(operator);
    const isWider = isComparison && isPlain && (!field.storage || field.storage === 'json');
    return isWider ? { ...demand, isSuperset: true } : refuse(NO_JSON_TYPES);
}

function isExactInJson({ field, operator, values }: Demand, coerces: boolean): boolean {
    const keys = field.jsonPath!;
    if (values.length) return coerces && !keys.length && operator.includes('inc');
    if (field.array) return false;
    const isOfTextOrList = (key: string) => key in Object('') || key in [] || /^\d+$/.test(key);
    return coerces ? !keys.length : !keys.some(isOfTextOrList);
}

function ignoringCase(demand: Demand, { refuse }: Restating): Demand[] {
    const { field, operator } = demand;
    if (isOrder(operator) || field.array) {
        refuse(['ignore case in an order or in an array', 'Use another operator.']);
    }
    return [isEquality(operator) ? byPattern(demand) : demand];
}

function byPattern(demand: Demand, padding = ''): Demand {
    const texts = demand.values.map(value => regexPattern({ operator: 'q', value: String(value) }));
    const pattern = `(?:${texts.join('|')})${padding}$`;
    return matching(demand, demand.operator.startsWith('neq') ? `^(?!${pattern})` : `^${pattern}`);
}

function onPadded(demand: Demand, { refuse }: Restating): Demand[] {
    const { field, operator, values } = demand;
    if (!isOrder(operator) && !isEquality(operator)) return [demand];
    if (isEquality(operator) && !field.array && !values.some(hasCase)) return [byPattern(demand, ' *')];
    if (operator !== 'eq') {
        refuse(['ignore the padding of a char column under this operator', 'Use another operator.']);
    }
    // A pattern ignores case. These bounds do not, and "!" is the character after a space.
    return [
        byPattern(demand, ' *'),
        { ...demand, operator: 'gte' },
        { ...demand, operator: 'lte', values: [`${values[0]}!`] },
    ];
}

function onNumbers(demand: Demand, { forms, refuse }: Restating, coerces: boolean): Demand {
    const { field, operator, values } = demand;
    // Compared as text, a number can have more digits than a double.
    const needsText = !coerces && !isOrder(operator) && values.some(value => isLongNumber({ field }, value));
    if (holdsOnly(forms, 'number') && !needsText) return demand;
    const isPrintedPlainly = holdsOnly(forms, 'number', 'digits');
    const isSafe = values.every(value => Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER);
    const isMoneyText = field.storage === 'money' && forms.has('other');
    if (coerces && isSafe && !isMoneyText) {
        if (!operator.endsWith('inc_any')) return demand;
        // These two compare strictly, so the dialect is to send both types, as it does for an id.
        if (isPrintedPlainly) return { ...demand, field: { ...field, type: 'id', integer: false } };
    } else if (!isOrder(operator) && !forms.has('decimal') && !isMoneyText) {
        if (!coerces && field.array) return demand;
        if (!field.array) return withValues(demand, values.map(String), 'text');
    }
    return refuse(['compare numbers that these records hold as text', 'Store them as numbers.']);
}

function onMoments(demand: Demand, column: Restating): Demand[] {
    const { field, operator, values } = demand;
    const isZoneless = !column.forms.size && field.storage === 'timestamp';
    const forms: Forms = isZoneless ? new Set(['utc']) : column.forms;
    const usual = field.type === 'date' ? 'day' : 'iso';
    // A stray word is equal to no day, though it sorts among them.
    if (isOrder(operator) ? holdsOnly(forms, usual) : holdsOnly(forms, usual, 'other')) return [demand];

    const bounds = field.type === 'datetime' && !field.array && !comparisonFault(demand) && boundsIn(demand);
    // Beside a Date, a number is compared with its milliseconds.
    if (bounds && holdsOnly(forms, 'Date')) {
        return bounds.map(bound => withValues(bound, [Date.parse(String(bound.values[0]))], 'number'));
    }
    // What all the spellings of a whole second start with sorts before each of them, and after any earlier time.
    const start = /^(.{16}(?::(?!00)\d\d)?)(?::00)?\.000Z$/.exec(String(values[0]))?.[1];
    if (bounds && holdsOnly(forms, 'iso', 'utc') && start && (operator === 'gte' || operator === 'lt')) {
        return [withValues(demand, [start], 'text')];
    }
    return column.refuse(['compare days or times as these records hold them', wayOutFor(field, forms)]);
}

/** Undefined for a demand that is no set of bounds. */
function boundsIn(demand: Demand): Demand[] | undefined {
    const { operator, values } = demand;
    if (isBound(operator)) return [demand];
    if (operator !== 'eq' && operator !== 'between') return undefined;
    return [
        { ...demand, operator: 'gte', values: values.slice(0, 1) },
        { ...demand, operator: 'lte', values: values.slice(-1) },
    ];
}

function wayOutFor({ type }: ResolvedField, forms: Forms): string {
    if (forms.has('number')) return "Declare the field's `storage`, as 'unix_seconds' or 'unix_millis'.";
    if (holdsOnly(forms, 'day')) return "Declare the field `storage: 'date'`.";
    return type === 'date' ? 'Store them as 2024-03-10.' : 'Store what toISOString() gives.';
}

import { filterError, invalidValue, quote } from '../../src/core/errors.js';
import { test, type Search } from './search.js';

// ra-data-nestjsx-crud prints each key of a filter as `field||operator||value`, and the server parses that text.
// This file takes both steps, so that a key means the same in `s` as it does in a `filter` parameter.

const OPERATOR =
    /^(\$?(eq|ne|gte?|lte?|starts|ends|cont|excl|in|notin|isnull|notnull|between)|\$(eq|ne|starts|ends|cont|excl|in|notin)L)$/;
const TAKES_LIST = /^\$?(in|notin|between|inL|notinL|contArr|intersectsArr)$/;
const TAKES_NOTHING = /^\$?(isnull|notnull)$/;
const DIGITS_OR_UUID = /^(\d+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i;
const DATE = /^\d{4}-[01]\d-[0-3]\d(T[0-2]\d:[0-5]\d:[0-5]\d(\.\d+)?(Z|[-+][0-2]\d(:?[0-5]\d)?)?)?$/;

/** The provider takes a bare text as "contains", unless it looks like an id. It fails on null and on a list. */
function impliedOperator(key: string, value: unknown): string {
    if (typeof value === 'string') return DIGITS_OR_UUID.test(value) ? '$eq' : '$contL';
    if (typeof value === 'number' || typeof value === 'boolean') return '$eq';
    throw invalidValue(key, value, 'a text, a number or a boolean, since the key has no operator');
}

/** The `filter` parameter that the provider sends for one key. */
export function printCondition(key: string, value: unknown): string {
    const [name, given] = key.split(/\|\||:/);
    if (given && !OPERATOR.test(given)) {
        const reason = `ra-data-nestjsx-crud has no operator ${quote(given)}. Check the key.`;
        throw filterError('unknown_field', key, reason, 'malformed');
    }
    // A first segment such as `_min.` only serves to put two keys on one field.
    const field = name.replace(/^_[^.]*\./, '');
    const text = [field, given || impliedOperator(key, value), String(value ?? '')].join('||');
    // The provider strips the indexes from `filter[0]=`, and with them any that the value has.
    return text.replace(/\[\d+\]/g, '');
}

/** What the server makes of a `filter` or `or` parameter. `key` is for messages. */
export function readCondition(text: string, key: string): Search {
    const [field, operator = '', operand = ''] = text.split('||');
    if (TAKES_NOTHING.test(operator)) return test(field, operator, true);
    if (operand === '') throw invalidValue(key, operand, 'a value');
    const value = TAKES_LIST.test(operator) ? operand.split(',').map(readValue) : readValue(operand);
    return test(field, operator, value);
}

function readValue(text: string): unknown {
    if (DATE.test(text)) return readDate(text);
    try {
        const value: unknown = JSON.parse(text);
        const isAltered = typeof value === 'number' && String(value) !== text;
        return typeof value === 'object' || isAltered ? text : value;
    } catch {
        return text;
    }
}

/** The server makes a Date of it, so a day is midnight UTC, whatever the database's own zone. */
function readDate(text: string): string {
    const isDay = text.length === 'YYYY-MM-DD'.length;
    return isDay ? `${text}T00:00:00.000Z` : text;
}

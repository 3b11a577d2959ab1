import { jsonTypesOf } from '../../src/core/columns/jsonTypes.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isIdentifier, isTemporal } from '../../src/core/fieldTypes.js';
import { readNumber } from '../../src/core/numbers.js';
import { valuesOf } from '../../src/core/tree.js';
import { escapeLike } from '../../src/translate/like.js';
import { mergeParts } from '../../src/translate/mergeParts.js';
import { isLongNumber } from '../../src/translate/precision.js';
import { refuse, refuseOperator, TOO_MANY_DIGITS } from '../../src/translate/refuse.js';
import { anyOf, at, hasNoItems, throughObjects, type DbNull } from './jsonPlaces.js';
import { boundTests, formsOf } from './operands.js';
import type { Where } from './options.js';

const TEXT_TESTS = { q: 'string_contains', starts_with: 'string_starts_with', ends_with: 'string_ends_with' };

/** A test of a value inside JSON. Prisma checks the value's JSON type itself. */
export const testJson = (condition: SerializedCondition, dbNull: DbNull): Where =>
    mergeParts('AND', [testValue(condition), ...throughObjects(condition, dbNull)]);

/**
 * Under NOT, Prisma turns its check around, so that a value of another type passes neither a test nor its negation.
 * This is a check to put beside the test there. Equality has none, and needs none.
 */
export function typeChecks(condition: SerializedCondition, dbNull: DbNull): Where[] {
    const { key, field, operator } = condition;
    if (field.array || operator === 'inc' || operator === 'inc_any') {
        return [{ NOT: hasNoItems(condition, field.jsonPath!, dbNull) }];
    }
    if (operator === 'eq' || operator === 'eq_any' || operator === 'not_null') return [];
    if (jsonTypesOf(condition).includes('number')) {
        refuse(
            'Prisma',
            key,
            'negation',
            'negate a range of numbers inside JSON',
            'Use the opposite comparison.',
        );
    }
    // This is ILIKE '"%"' on the value's JSON text, which only a string passes.
    return [at(field, { equals: '%', mode: 'insensitive' })];
}

function testValue(condition: SerializedCondition): Where {
    const { key, field } = condition;
    const equalsAny = (values: unknown[], test: (form: unknown) => Where): Where =>
        anyOf(values.flatMap(value => jsonForms(condition, value)).map(form => at(field, test(form))));
    const holds = (item: unknown): Where => ({ array_contains: [item] });

    switch (condition.operator) {
        case 'not_null':
            return at(field, field.array ? { array_contains: [], not: [] } : { not: null });
        case 'eq':
        case 'eq_any':
            return equalsAny(valuesOf(condition), equals => ({ equals }));
        case 'inc_any':
            return equalsAny(condition.value, holds);
        case 'inc':
            return mergeParts(
                'AND',
                condition.value.map(item => equalsAny([item], holds)),
            );
        case 'range': {
            // An id may be a number in text, which would be ordered as text.
            const hasNoOrder =
                isIdentifier(field) || valuesOf(condition).some(each => typeof each === 'boolean');
            return hasNoOrder ? refuseOperator('Prisma', key) : at(field, boundTests(condition, jsonForms));
        }
        default:
            return at(field, {
                [TEXT_TESTS[condition.operator]]: escapeLike(condition.value),
                mode: 'insensitive',
            });
    }
}

function jsonForms(condition: SerializedCondition, value: unknown): unknown[] {
    const { key, field } = condition;
    const isTime = (isTemporal(field) || field.type === 'time') && !field.serialize;
    if (isTime && field.storage === 'text') return formsOf(condition, value);
    if (isTime) {
        const wayOut = "If they are ISO text, and in UTC, give the field `storage: 'text'`.";
        refuse('Prisma', key, 'json', 'read days or times inside JSON', wayOut);
    }
    if (field.storage === 'citext' || field.storage === 'char' || field.storage === 'uuid') {
        refuse(
            'Prisma',
            key,
            'json',
            `compare a ${field.storage} inside JSON`,
            'Remove the `storage` of that field.',
        );
    }
    // Prisma would write both of these as JSON text.
    const number = typeof value === 'bigint' ? readNumber(value) : value;
    if (isLongNumber(condition, value) || (typeof value === 'bigint' && typeof number === 'string')) {
        refuse('Prisma', key, 'digits', ...TOO_MANY_DIGITS);
    }
    if (!isIdentifier(field) || field.serialize) return [number];
    const asNumber = readNumber(value);
    const isPlainNumber = typeof asNumber === 'number' && String(asNumber) === String(value);
    return isPlainNumber ? [asNumber, String(value)] : [String(value)];
}

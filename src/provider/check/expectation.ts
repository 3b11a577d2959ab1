import { boundsOf } from '../../core/bounds.js';
import { readMoment } from '../../core/dates.js';
import { compilePredicate } from '../../core/evaluator/compilePredicate.js';
import { comparisonFor } from '../../core/evaluator/storedValues.js';
import type { ValueTest } from '../../core/evaluator/valueTests.js';
import { isNumeric, isTemporal } from '../../core/fieldTypes.js';
import { readNumber } from '../../core/numbers.js';
import type { Filter, TranslateOptions } from '../../core/options.js';
import { parseMeaning } from '../../core/parseMeaning.js';
import { conditionsOf, type Condition } from '../../core/tree.js';
import type { Row } from '../types.js';
import type { Column } from './columns.js';
import { asMeant, valuesOf } from './meantValues.js';

/** Whether a filter selects a row. Undefined where backends may differ, so that either answer is right. */
export type Expectation = (row: Row) => boolean | undefined;

/** Letters whose other case depends on the backend. */
const SPECIAL_LETTERS = /[İıßẞςſ]/;
const PLAIN_CHARACTER = /[a-z\d]/i;

/** The evaluator's opinion of a filter on these columns. It throws if the filter has no meaning. */
export function expectationOf(filter: Filter, columns: Column[], options: TranslateOptions): Expectation {
    const tree = parseMeaning(filter, options);
    const zoneOfRecords = columns.some(column => column.hasUtcDays) ? 'UTC' : options.timeZone;
    const holds = compilePredicate(tree, { ...options, timeZone: zoneOfRecords });
    const instants = instantsIn(filter);
    const disputes = conditionsOf(tree).flatMap(condition => {
        const isDisputed = disputeOf(condition, instants, options);
        return isDisputed ? (row: Row) => valuesOf(row, condition.field).some(isDisputed) : [];
    });
    return row => (disputes.some(isDisputed => isDisputed(row)) ? undefined : holds(row));
}

/** A test for the stored values on which the condition may rightly go either way, if there can be any. */
function disputeOf(
    condition: Condition,
    instants: unknown[],
    options: TranslateOptions,
): ValueTest | undefined {
    const { field } = condition;
    if (field.type === 'datetime') {
        // Many APIs show fewer decimals of a second than they store, so a row may lie just past its own instant.
        const { read } = comparisonFor(field, options.timeZone);
        const asked = instants.map(read);
        return asked.length ? stored => asked.includes(read(asMeant(stored, field))) : undefined;
    }
    switch (condition.operator) {
        case 'q':
        case 'starts_with':
        case 'ends_with':
            return stored => SPECIAL_LETTERS.test(condition.value + String(stored));
        case 'range': {
            if (isNumeric(field) || isTemporal(field) || field.type === 'time') return undefined;
            const limits = boundsOf(condition.value).map(([, limit]) => String(limit));
            // With no type, nothing says whether '9' comes before '10'.
            const isUntypedDigits = (stored: unknown) =>
                !field.type && typeof stored === 'string' && readNumber(stored) !== undefined;
            return stored =>
                isUntypedDigits(stored) || !limits.every(limit => haveOneOrder(String(stored), limit));
        }
        default:
            return undefined;
    }
}

function instantsIn(value: unknown): unknown[] {
    if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(instantsIn);
    return readMoment(value)?.precision === 'instant' ? [value] : [];
}

/** Whether the usual collations agree on which text comes first. They differ on case, accents and punctuation. */
function haveOneOrder(a: string, b: string): boolean {
    if (a === b || (readNumber(a) !== undefined && readNumber(b) !== undefined)) return true;
    let index = 0;
    while (a[index] === b[index]) index += 1;
    const [first, second] = [a[index], b[index]];
    if (first === undefined || second === undefined)
        return PLAIN_CHARACTER.test(a.slice(index) + b.slice(index));
    if (!PLAIN_CHARACTER.test(first) || !PLAIN_CHARACTER.test(second)) return false;
    const [firstLower, secondLower] = [first.toLowerCase(), second.toLowerCase()];
    return firstLower !== secondLower && first < second === firstLower < secondLower;
}

import { DAY, instantOf, readMoment, toWall, type Moment } from '../../src/core/dates.js';
import { readNumber } from '../../src/core/numbers.js';
import { isUuid } from '../../src/core/storages.js';

/**
 * How a value is written in a record.
 *
 * - `digits`: a number as text, as JavaScript prints it. `decimal`: in any other way, such as `'10.50'`.
 * - `iso`: what `toISOString()` gives. `utc`: any other spelling that starts as that does, with or without a zone.
 * - `offset`: an instant in another zone, or in a spelling that sorts apart from those two.
 * - `midnight`, `daytime`: each instant has one of these too, by whether it could stand for a day.
 */
export type Form =
    | 'number'
    | 'digits'
    | 'decimal'
    | 'day'
    | 'Date'
    | 'iso'
    | 'utc'
    | 'offset'
    | 'midnight'
    | 'daytime'
    | 'time'
    | 'uuid'
    | 'empty'
    | 'other';

export type Forms = ReadonlySet<Form>;

const UTC = /^[\d-]{10}T\d\d:\d\d(:\d\d(\.\d+)?(Z|\+00:?00)?)?$/;

export function formsOf(value: unknown, timeZone: string | undefined): Form[] {
    const moment = readMoment(value);
    if (!moment) return [plainFormOf(value)];
    if (moment.precision === 'day') return ['day'];
    return [spellingOf(value), isMidnight(moment, timeZone) ? 'midnight' : 'daytime'];
}

/** Some servers print a day as its midnight in UTC, and others as that of their own zone. */
function isMidnight(moment: Moment, timeZone: string | undefined): boolean {
    if (moment.wall % DAY === 0) return true;
    // Looking a zone up is slow, and most instants have seconds.
    return moment.wall % 60_000 === 0 && toWall(instantOf(moment, 'UTC'), timeZone) % DAY === 0;
}

function spellingOf(instant: unknown): Form {
    if (typeof instant !== 'string') return 'Date';
    if (!UTC.test(instant)) return 'offset';
    return /\.\d{3}Z$/.test(instant) ? 'iso' : 'utc';
}

function plainFormOf(value: unknown): Form {
    if (typeof value === 'number') return 'number';
    if (value === '') return 'empty';
    const number = readNumber(value);
    if (number !== undefined) return String(number) === String(value) ? 'digits' : 'decimal';
    if (isUuid(value) && value === value.toLowerCase()) return 'uuid';
    return /^\d\d:\d\d(:\d\d(\.\d*[1-9])?)?$/.test(String(value)) ? 'time' : 'other';
}

/** Whether each spelling that was seen is one of these. */
export const holdsOnly = (forms: Forms, ...wanted: Form[]): boolean =>
    [...forms].every(form => ['midnight', 'daytime', 'empty', ...wanted].includes(form));

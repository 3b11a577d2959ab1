import { tzOffset } from '@date-fns/tz/tzOffset';
import { FilterError, quote } from './errors.js';

// A "wall" time is what the clocks of a zone show, held as the milliseconds of that same reading in UTC.

const MINUTE = 60_000;
export const DAY = 86_400_000;
// Backends read four-digit years only: 0001-01-01T00:00:00.000Z to 9999-12-31T23:59:59.999Z.
const FIRST = -62_135_596_800_000;
const LAST = 253_402_300_799_999;

const ISO =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d{1,3})(\d{0,6}))?)? ?(Z|([+-])([01]\d|2[0-3]):?([0-5]\d)?)?)?$/i;

/** A day or a time as it was written. */
export interface Moment {
    wall: number;
    /** From UTC, in milliseconds. Undefined where no zone was written. */
    offset?: number;
    /** The milliseconds that it covers: a day, a minute, or 0 for an instant. */
    length: number;
    /** The digits of the seconds past the third decimal. */
    finer: string;
}

/** Undefined for anything but a valid Date, or an ISO 8601 day or time that the calendar has. */
export function readMoment(value: unknown): Moment | undefined {
    if (value instanceof Date) {
        const wall = value.getTime();
        return wall >= FIRST && wall <= LAST ? { wall, offset: 0, length: 0, finer: '' } : undefined;
    }
    const match = typeof value === 'string' && ISO.exec(value.trim());
    if (!match) return undefined;
    const [, day, time, seconds, millis = '', finer = '', zone, sign, hours = 0, minutes = 0] = match;
    const written = `${day}T${time ?? '00:00'}:${seconds ?? '00'}.${millis.padEnd(3, '0')}Z`;
    const wall = Date.parse(written);
    // Date.parse turns 30 February into a day of March, and 24:00 into the next day.
    if (!(wall >= FIRST) || new Date(wall).getUTCDate() !== Number(day.slice(8))) return undefined;
    return {
        wall,
        offset: zone ? (sign === '-' ? -MINUTE : MINUTE) * (Number(hours) * 60 + Number(minutes)) : undefined,
        length: seconds ? 0 : time ? MINUTE : DAY,
        finer: finer.replace(/0+$/, ''),
    };
}

function offsetAt(instant: number, timeZone: string | undefined): number {
    // Given no zone, Intl takes the runtime's but tzOffset would remember it past a change of TZ.
    const date = new Date(instant);
    const minutes = timeZone === undefined ? -date.getTimezoneOffset() : tzOffset(timeZone, date);
    if (Number.isFinite(minutes)) return Math.round(minutes * MINUTE);
    throw new FilterError(
        'invalid_value',
        'timeZone',
        `${quote(timeZone)} is no IANA zone, like Asia/Tokyo.`,
    );
}

export const toWall = (instant: number, timeZone: string | undefined): number =>
    instant + offsetAt(instant, timeZone);

/** A time that the clocks skip moves forward, and one that they repeat is the first. */
export function toInstant(wall: number, timeZone: string | undefined): number {
    const before = wall - offsetAt(wall - DAY, timeZone);
    if (toWall(before, timeZone) === wall) return before;
    const after = wall - offsetAt(wall + DAY, timeZone);
    return toWall(after, timeZone) === wall ? after : before;
}

export const instantOf = ({ wall, offset }: Moment, timeZone: string | undefined): number =>
    offset === undefined ? toInstant(wall, timeZone) : wall - offset;

export const dayOf = ({ wall, offset }: Moment, timeZone: string | undefined): string =>
    formatDay(offset === undefined ? wall : toWall(wall - offset, timeZone));

export const formatInstant = (instant: number, finer = ''): string =>
    `${new Date(Math.min(Math.max(instant, FIRST), LAST)).toISOString().slice(0, -1)}${finer}Z`;

export const formatDay = (wall: number): string => formatInstant(wall).slice(0, 10);

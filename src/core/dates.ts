import { tzOffset } from '@date-fns/tz/tzOffset';
import { filterError, quote } from './errors.js';

// A "wall" time is what the clocks of a zone show, held as the milliseconds of that same reading in UTC.

const MINUTE = 60_000;
export const DAY = 86_400_000;
// Backends read four-digit years only: 0001-01-01T00:00:00.000Z to 9999-12-31T23:59:59.999Z.
const FIRST = -62_135_596_800_000;
const LAST = 253_402_300_799_999;

const ISO_DAY = /(?<day>\d{4}-\d\d-\d\d)/;
const ISO_TIME = /(?<time>\d\d:\d\d)(?::(?<seconds>\d\d)(?:\.(?<decimals>\d{1,9}))?)?/;
const ISO_ZONE = /(?<zone>Z|(?<sign>[+-])(?<hours>[01]\d|2[0-3]):?(?<minutes>[0-5]\d)?)/;
const ISO = new RegExp(`^${ISO_DAY.source}(?:[T ]${ISO_TIME.source} ?${ISO_ZONE.source}?)?$`, 'i');

/** A day or a time as it was written. */
export interface Moment {
    wall: number;
    /** From UTC, in milliseconds. Undefined where no zone was written. */
    offset?: number;
    /** A day and a time with no seconds each stand for all of their span. */
    precision: 'day' | 'minute' | 'instant';
    /** The digits of the seconds past the third decimal. */
    finerDigits: string;
}

/** Undefined for anything but a valid Date, or an ISO 8601 day or time that the calendar has. */
export function readMoment(value: unknown): Moment | undefined {
    if (typeof value === 'string') return readIsoMoment(value.trim());
    if (!(value instanceof Date)) return undefined;
    const wall = value.getTime();
    const isInRange = wall >= FIRST && wall <= LAST;
    return isInRange ? { wall, offset: 0, precision: 'instant', finerDigits: '' } : undefined;
}

function readIsoMoment(text: string): Moment | undefined {
    const parts = ISO.exec(text)?.groups;
    if (!parts) return undefined;
    const { day, time, seconds, decimals = '', zone, sign, hours = '0', minutes = '0' } = parts;
    const milliseconds = decimals.slice(0, 3).padEnd(3, '0');
    const wall = Date.parse(`${day}T${time ?? '00:00'}:${seconds ?? '00'}.${milliseconds}Z`);
    // Date.parse turns 30 February into a day of March, and 24:00 into the next day.
    const isReal = wall >= FIRST && new Date(wall).getUTCDate() === Number(day.slice(8));
    if (!isReal) return undefined;
    if (!time) return { wall, precision: 'day', finerDigits: '' };

    const offset = (sign === '-' ? -MINUTE : MINUTE) * (Number(hours) * 60 + Number(minutes));
    return {
        wall,
        offset: zone ? offset : undefined,
        precision: seconds ? 'instant' : 'minute',
        finerDigits: decimals.slice(3).replace(/0+$/, ''),
    };
}

function offsetAt(instant: number, timeZone: string | undefined): number {
    // Given no zone, Intl takes the runtime's but tzOffset would remember it past a change of TZ.
    const date = new Date(instant);
    const minutes = timeZone === undefined ? -date.getTimezoneOffset() : tzOffset(timeZone, date);
    if (Number.isFinite(minutes)) return Math.round(minutes * MINUTE);
    throw filterError(
        'invalid_value',
        'timeZone',
        `${quote(timeZone)} is no IANA zone, like Asia/Tokyo.`,
        'setup',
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

/** The first instant after a day or a minute. A day on which the clocks change is not 24 hours long. */
export const endOf = (moment: Moment, timeZone: string | undefined): number =>
    moment.precision === 'day'
        ? toInstant(moment.wall + DAY, timeZone)
        : instantOf(moment, timeZone) + MINUTE;

export const dayOf = ({ wall, offset }: Moment, timeZone: string | undefined): string =>
    formatDay(offset === undefined ? wall : toWall(wall - offset, timeZone));

/** An instant in ISO 8601 and UTC, kept within the years that backends read. */
export function formatInstant(instant: number, finerDigits = ''): string {
    const inRange = Math.min(Math.max(instant, FIRST), LAST);
    return `${new Date(inRange).toISOString().slice(0, -1)}${finerDigits}Z`;
}

export const formatDay = (wall: number): string => formatInstant(wall).slice(0, 10);

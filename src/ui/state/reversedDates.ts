import { readMoment } from '../../core/dates.js';
import { isRelative } from '../../core/periods.js';
import { readValue } from '../../core/values.js';
import type { Clock } from '../i18n/presentDates.js';

/** The first and the last zone, with each day that weeks commonly start on. */
const CLOCKS: Clock[] = ['Etc/GMT-14', 'Etc/GMT+12'].flatMap(timeZone =>
    ([6, 0, 1] as const).map(weekStartsOn => ({ timeZone, weekStartsOn })),
);

/** The first and the last millisecond of a value. */
function spanOf(value: unknown, options: Clock): [first: number, last: number] {
    const reading = readValue(value, { key: '', field: { type: 'datetime' }, options });
    if (reading.kind === 'span') return [Date.parse(reading.from), Date.parse(reading.to!) - 1];
    const instant = reading.kind === 'point' ? Date.parse(String(reading.value)) : NaN;
    return [instant, instant];
}

/** Whether a range with a relative end is empty at present, whatever zone and week the wrapper counts in. */
export function isReversedNow(from: unknown, to: unknown): boolean {
    if (![from, to].every(end => isRelative(end) || readMoment(end))) return false;
    const now = new Date();
    return CLOCKS.every(clock => spanOf(from, { ...clock, now })[0] > spanOf(to, { ...clock, now })[1]);
}

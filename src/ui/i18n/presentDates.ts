import { DAY } from '../../core/dates.js';
import { FilterError } from '../../core/errors.js';
import type { TranslateOptions } from '../../core/options.js';
import { NOW, nowOf, readPeriod } from '../../core/periods.js';

/** What a relative value is counted from. */
export type Clock = Pick<TranslateOptions, 'now' | 'timeZone' | 'weekStartsOn'>;

/** Undefined where the wrapper's options are at fault, which its requests report. */
function ifReadable<Result>(read: () => Result): Result | undefined {
    try {
        return read();
    } catch (error) {
        if (error instanceof FilterError || error instanceof RangeError) return undefined;
        throw error;
    }
}

/** The first and the last day of a period of whole days, in ISO 8601. */
export function presentDays(word: string, clock: Clock): [first: string, last: string] | undefined {
    const period = ifReadable(() => readPeriod(word, clock));
    return period?.kind === 'days' ? [period.first, period.last] : undefined;
}

/** Times that lie this close to now need no year, which would push them onto a second line. */
const MONTH = 31 * DAY;

/** The dates that a relative value means at present, such as "Mar 4 – 10, 2024". */
export function presentDates(
    word: string,
    keepsTime: boolean,
    clock: Clock,
    locale: string,
): string | undefined {
    const { timeZone } = clock;
    const between = (from: string | Date, to: string | Date, style: Intl.DateTimeFormatOptions): string =>
        new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', ...style }).formatRange(
            new Date(from),
            new Date(to),
        );
    // The wrapper's zone need not be the user's, so it is named.
    const withTime = {
        hour: 'numeric',
        minute: '2-digit',
        timeZone,
        timeZoneName: timeZone ? 'short' : undefined,
    } as const;

    return ifReadable(() => {
        const period = readPeriod(word === NOW && !keepsTime ? 'today' : word, clock);
        if (!period) return between(nowOf(clock), nowOf(clock), withTime);
        if (period.kind === 'days')
            return between(period.first, period.last, { timeZone: 'UTC', year: 'numeric' });
        const isLong = Date.parse(period.to) - Date.parse(period.from) > MONTH;
        return between(period.from, period.to, { ...withTime, year: isLong ? 'numeric' : undefined });
    });
}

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

const DAY: Intl.DateTimeFormatOptions = { day: 'numeric', month: 'short', year: 'numeric' };

/** The dates that a relative value means at present, such as "Mar 4 – 10, 2024". */
export function presentDates(
    word: string,
    keepsTime: boolean,
    clock: Clock,
    locale: string,
): string | undefined {
    const { timeZone } = clock;
    const between = (from: string | Date, to: string | Date, style: Intl.DateTimeFormatOptions): string =>
        new Intl.DateTimeFormat(locale, { ...DAY, ...style }).formatRange(new Date(from), new Date(to));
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
        if (period.kind === 'instants') return between(period.from, period.to, withTime);
        return between(period.first, period.last, { timeZone: 'UTC' });
    });
}

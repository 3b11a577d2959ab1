import type { Text, TextKey } from '../i18n/useText.js';
import { readMoment } from '../../core/dates.js';
import { isTemporal, type FieldType } from '../../core/fieldTypes.js';
import { isRelative } from '../../core/periods.js';
import { isWholeMinute, readTimeOfDay } from '../../core/times.js';
import type { english } from '../i18n/english.js';
import { calendarOf } from '../i18n/otherCalendars.js';
import { countsOtherUnits, relativeName, relativePhrase } from '../i18n/relativeNames.js';

type ChipText = Text<typeof english>;

const TIME_STYLES = { day: undefined, minute: 'short', instant: 'medium' } as const;

/** One typed value as a reader of the locale expects it. */
export function formatValue(
    value: unknown,
    type: FieldType | undefined,
    locale: string,
    text: ChipText,
    dateStyle: 'medium' | 'long' | 'full' = 'medium',
): string {
    if (typeof value === 'boolean' || type === 'boolean')
        return text(String(value) === 'true' ? 'yes' : 'no');
    if (typeof value === 'number' && (type ?? 'number') === 'number') {
        return value.toLocaleString(locale, { maximumSignificantDigits: 21 });
    }
    if (isTemporal({ type }) && isRelative(value)) return relativeName(value, text);
    const moment = (isTemporal({ type }) || value instanceof Date) && readMoment(value);
    if (moment) {
        const { wall, offset, precision } = moment;
        // Digits that run from right to left are easily read the wrong way round, so there the month has its name.
        const isMirrored = new Date(0).toLocaleDateString(locale, { dateStyle: 'medium' }).includes('\u200f');
        // Intl's full style puts a Solar Hijri date in an order that nobody writes.
        const isLong = isMirrored || calendarOf(locale) === 'persian';
        return new Date(wall - (offset ?? 0)).toLocaleString(locale, {
            dateStyle: isLong ? 'long' : dateStyle,
            timeStyle: type === 'date' ? undefined : TIME_STYLES[precision],
            // What has no zone reads the same everywhere.
            timeZone: offset === undefined ? 'UTC' : undefined,
        });
    }
    const time = type === 'time' && readTimeOfDay(value);
    if (time) {
        const timeStyle = isWholeMinute(time) ? 'short' : 'medium';
        return new Date(`1970-01-01T${time}Z`).toLocaleTimeString(locale, { timeStyle, timeZone: 'UTC' });
    }
    if (typeof value === 'object' && value) {
        return Object.values(value)
            .filter(part => part !== null)
            .map(part => formatValue(part, type, locale, text))
            .join(', ');
    }
    return String(value);
}

/** The value of `within`. Days and calendar periods go by their names, which every language pack has. */
export function formatPeriod(period: string, text: ChipText): string {
    if (countsOtherUnits(period)) return relativePhrase(period, text);
    const [, direction, days] = /^(last|next)_(\d+)_days$/.exec(period) ?? [];
    return days
        ? text(direction === 'last' ? 'chips.last_days' : 'chips.next_days', { smart_count: Number(days) })
        : text(`periods.${period}` as TextKey);
}

const TIME = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,6}))?)?$/;

/**
 * A time of day in the one spelling that sorts as text: `09:30` for a whole minute, else `09:30:45` or `09:30:45.5`.
 * Undefined for anything else.
 */
export function readTimeOfDay(value: unknown): string | undefined {
    const match = typeof value === 'string' ? TIME.exec(value.trim()) : null;
    if (!match) return undefined;
    const [, hours, minutes, seconds, decimals = ''] = match;
    const minute = `${hours.padStart(2, '0')}:${minutes}`;
    if (!seconds) return minute;
    const fraction = decimals.replace(/0+$/, '');
    return `${minute}:${seconds}${fraction && `.${fraction}`}`;
}

export const isWholeMinute = (time: string): boolean => time.length === 5;

/** Undefined after 23:59, since few backends know 24:00. */
export function minuteAfter(minute: string): string | undefined {
    if (minute === '23:59') return undefined;
    return new Date(Date.parse(`1970-01-01T${minute}Z`) + 60_000).toISOString().slice(11, 16);
}

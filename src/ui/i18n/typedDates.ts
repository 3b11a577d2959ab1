import { dayOf, formatInstant, readMoment, toWall } from '../../core/dates.js';
import { GREGORIAN } from './calendarWords.js';
import { plainCharacters } from './typedCharacters.js';
import { readDay, type DateReadings } from './typedDays.js';
import { readClock, splitHalf } from './typedTimes.js';

/** Shows how to write a date. Its day cannot be taken for a month. */
export const EXAMPLE_DAY = '2024-03-25';

const MAX_LENGTH = 100;

const CLOCK =
    /\d\d?(?::\d\d(?::\d\d(?:[.,]\d+)?)?| ?h(?: ?\d\d)?(?![a-z])| ?uhr|時(?:\d\d分)?)|(?<=\s)\d\d?\.\d\d$/;
const ZONE = /(?<zone> ?(?:z|utc|gmt)?(?<offset>[+-]\d\d?(?::?\d\d)?)| ?(?:z|utc|gmt))(?: \(.*\))?$/;
const TIME = /* @__PURE__ */ new RegExp(`(?:(?<=\\d)t)?(?<clock>${CLOCK.source})\\s*(?:${ZONE.source})?`);
const HOUR_ALONE = /(?<=\s)(?<clock>\d\d?)$/;

/** `+1`, `+0100` or nothing but "UTC", as ISO 8601 has it. */
function zoneOf(offset: string | undefined): string {
    if (!offset) return 'Z';
    const [, sign, hours, minutes = '00'] = /^(.)(\d\d?):?(\d\d)?$/.exec(offset)!;
    return `${sign}${hours.padStart(2, '0')}:${minutes}`;
}

/** A date as people type or paste it. Without `keepsTime`, it is the day that was written. */
export function readTypedDate(typed: string, locale: string, keepsTime: boolean): DateReadings {
    if (typed.length > MAX_LENGTH) return { guesses: [] };
    const plain = plainCharacters(typed);
    if (readMoment(plain)) {
        const [day, time] = [plain.slice(0, 10), plain.slice(11).replace(' ', '').toUpperCase()];
        return { date: keepsTime && time ? `${day}T${time}` : day, guesses: [] };
    }

    const { text, half } = splitHalf(plain, locale);
    const found = TIME.exec(text) ?? (half && HOUR_ALONE.exec(text));
    let time = '';
    if (found) {
        const { clock, zone, offset } = found.groups!;
        time = `T${readClock(clock, half)}${zone ? zoneOf(offset) : ''}`;
    }
    const isRealTime = found ? !!readMoment(`2000-01-01${time}`) : !half;
    if (!isRealTime) return { guesses: [] };

    const rest = found ? `${text.slice(0, found.index)} ${text.slice(found.index + found[0].length)}` : text;
    const { date, guesses, onlyOrder } = readDay(rest.trim(), locale);
    const withTime = (each: string): string => (keepsTime ? each + time : each);
    return { date: date && withTime(date), guesses: guesses.map(withTime), onlyOrder };
}

const DIGITS: Intl.DateTimeFormatOptions = {
    ...GREGORIAN,
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
};

function writeDay(iso: string, locale: string): string {
    // English with no region is read on both sides of the Atlantic, and only ISO says the same to both.
    if (locale === 'en') return iso;
    const local = plainCharacters(new Date(iso).toLocaleDateString(locale, DIGITS));
    return readTypedDate(local, locale, false).date === iso ? local : iso;
}

/** A date as someone in this locale would type it. Anything else is left as it is. */
export function writeTypedDate(value: unknown, locale: string, keepsTime: boolean): string {
    const moment = readMoment(value);
    if (!moment) return String(value ?? '');
    const day = writeDay(dayOf(moment, undefined), locale);
    if (!keepsTime || moment.precision === 'day') return day;

    const wall = moment.offset === undefined ? moment.wall : toWall(moment.wall - moment.offset, undefined);
    const time = formatInstant(wall, moment.finerDigits).slice(11, -1);
    return `${day} ${moment.precision === 'minute' ? time.slice(0, 5) : time.replace(/\.0+$/, '')}`;
}

import { dayOf, formatInstant, readMoment, toWall } from '../../core/dates.js';
import { calendarWordsOf, wordsIn } from './calendarWords.js';
import { calendarOf, isOtherYear } from './otherCalendars.js';
import { plainCharacters } from './typedCharacters.js';
import { readDay, type DateReadings } from './typedDays.js';
import { readClock, splitDayPeriod } from './typedTimes.js';

/** Shows how to write a date. Its day cannot be taken for a month. */
export const EXAMPLE_DAY = '2024-03-25';

const MAX_LENGTH = 100;

const CLOCK =
    /\d\d?(?::\d\d(?::\d\d(?:[.,]\d+)?)?| ?[hu](?: ?\d\d(?:min)?)?(?![a-z])| ?u[hu]r|時(?:\d\d分?)?)|(?<=\d.*\s)\d\d?(?:\.\d\d){1,2}(?: ?u[hu]r)?$/;
const ZONE = /(?<zone> ?(?:z|utc|gmt)?(?<offset>[+-]\d\d?(?::?\d\d)?)| ?(?:z|utc|gmt))(?: \(.*\))?$/;
const TIME = /* @__PURE__ */ new RegExp(`(?:(?<=\\d)t)?(?<clock>${CLOCK.source})\\s*(?:${ZONE.source})?`);
const HOUR_ALONE = /(?<=\s)(?<clock>\d\d?)$/;

/** `+1`, `+0100` or nothing but "UTC", as ISO 8601 has it. */
function zoneOf(offset: string | undefined): string {
    if (!offset) return 'Z';
    const [, sign, hours, minutes = '00'] = /^(.)(\d\d?):?(\d\d)?$/.exec(offset)!;
    return `${sign}${hours.padStart(2, '0')}:${minutes}`;
}

/** A number at the end is an hour if a word says so. The 10 of "Dec 25 at 10" is no year. */
function findHour(text: string, locale: string, hasDayPeriod: boolean): RegExpExecArray | null {
    const isAnnounced = calendarWordsOf(locale).clockWords.includes(wordsIn(text).pop() ?? '');
    return hasDayPeriod || isAnnounced ? HOUR_ALONE.exec(text) : null;
}

/** A date as people type or paste it. Without `keepsTime`, it is the day that was written. */
export function readTypedDate(typed: string, locale: string, keepsTime: boolean): DateReadings {
    if (typed.length > MAX_LENGTH) return { guesses: [] };
    const plain = plainCharacters(typed);
    if (readMoment(plain) && !isOtherYear(plain.slice(0, 4), locale)) {
        const [day, time] = [plain.slice(0, 10), plain.slice(11).replace(' ', '').toUpperCase()];
        return { date: keepsTime && time ? `${day}T${time}` : day, guesses: [] };
    }

    const { text, hours } = splitDayPeriod(plain, locale);
    const found = TIME.exec(text) ?? findHour(text, locale, !!hours);
    let time = '';
    if (found) {
        const { clock, zone, offset } = found.groups!;
        time = `T${readClock(clock, hours)}${zone ? zoneOf(offset) : ''}`;
    }
    const isRealTime = found ? !!readMoment(`2000-01-01${time}`) : !hours;
    if (!isRealTime) return { guesses: [] };

    const rest = found ? `${text.slice(0, found.index)} ${text.slice(found.index + found[0].length)}` : text;
    const { date, guesses, onlyOrder } = readDay(rest.trim(), locale);
    const withTime = (each: string): string => (keepsTime ? each + time : each);
    return { date: date && withTime(date), guesses: guesses.map(withTime), onlyOrder };
}

const DIGITS: Intl.DateTimeFormatOptions = {
    numberingSystem: 'latn',
    timeZone: 'UTC',
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
};

function writeDay(iso: string, locale: string): string {
    // English with no region is read on both sides of the Atlantic, and only ISO says the same to both.
    if (locale === 'en') return iso;
    const style = { ...DIGITS, calendar: calendarOf(locale) };
    const local = plainCharacters(new Date(iso).toLocaleDateString(locale, style));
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

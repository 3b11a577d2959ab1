import { readMoment } from '../../core/dates.js';
import { isRelative } from '../../core/periods.js';
import { readTimeOfDay } from '../../core/times.js';
import { isOtherYear } from '../i18n/otherCalendars.js';
import { readDateOrPeriod, type NameOf } from '../i18n/typedPeriods.js';
import { readTypedTime } from '../i18n/typedTimes.js';
import type { Row } from '../state/items.js';
import { isUnreadNumber, isWhole } from '../state/values.js';
import { BREAKS, SEMICOLONS, splitTexts, valuesOf } from './cells.js';
import { readDateList } from './dateLists.js';
import { guessListedNumbers, readNumberList } from './numberLists.js';

/** How a free list reads the values of its field's type. */
export interface ListKind {
    /** The items in typed or pasted text. What is unclear stays text. */
    read: (text: string) => unknown[];
    /** Where values can hold them: the items if commas are plain text, and if semicolons are too. */
    readUnsplit?: (text: string) => unknown[][];
    isUnclear: (item: unknown) => boolean;
    /** What an unclear item could mean. Each guess is one item or several. */
    guess: (item: string) => unknown[][];
}

const readUnsplit = (text: string): string[][] =>
    [BREAKS + SEMICOLONS, BREAKS].map(separators => splitTexts(text, separators));

export function listKindOf(row: Row | undefined, locale: string, nameOf?: NameOf): ListKind {
    const type = row?.definition.type;
    if (row && type === 'number') {
        return {
            read: text => readNumberList(text, locale, isWhole(row)),
            isUnclear: isUnreadNumber,
            guess: item => guessListedNumbers(item, locale),
        };
    }
    if (type === 'date' || type === 'datetime') {
        const keepsTime = type === 'datetime';
        return {
            read: text => readDateList(text, locale, keepsTime, nameOf),
            isUnclear: item =>
                readMoment(item) ? isOtherYear(String(item).slice(0, 4), locale) : !isRelative(item),
            guess(item) {
                const { date, guesses } = readDateOrPeriod(item, locale, keepsTime, nameOf);
                return (date && !guesses.length ? [date] : guesses).map(guess => [guess]);
            },
        };
    }
    if (type === 'time') {
        return {
            read: text => valuesOf(text).map(each => readTypedTime(each, locale) ?? each),
            isUnclear: item => !readTimeOfDay(item),
            guess: () => [],
        };
    }
    return { read: valuesOf, readUnsplit, isUnclear: () => false, guess: () => [] };
}

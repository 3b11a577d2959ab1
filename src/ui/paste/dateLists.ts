import type { DateReadings } from '../i18n/typedDays.js';
import { readDateOrPeriod, type NameOf } from '../i18n/typedPeriods.js';
import { BREAKS, COMMAS, SEMICOLONS, splitTexts } from './cells.js';

type Read = (text: string) => DateReadings;

/** As in "Thursday, March 7, 2024, 2:30 PM". */
const MOST_PIECES = 4;

/** The dates of one cell. A comma may separate two of them, or stand inside one. */
function splitDates(cell: string, read: Read): string[] {
    const pieces = splitTexts(cell, COMMAS);
    const isDate = (text: string): boolean => {
        const { date, guesses } = read(text);
        return !!date || guesses.length > 0;
    };
    const dates: string[] = [];
    for (let start = 0; start < pieces.length;) {
        let count = Math.min(MOST_PIECES, pieces.length - start);
        const joined = () => pieces.slice(start, start + count).join(', ');
        while (count > 1 && !isDate(joined())) count--;
        dates.push(joined());
        start += count;
    }
    return dates;
}

/** Whether the guesses are one day, read day first and month first. Those of "3 months" are not. */
const differInOrder = ([first, second]: string[]): boolean =>
    !!second && first.slice(5, 7) === second.slice(8, 10) && first.slice(8, 10) === second.slice(5, 7);

/** The dates in typed or pasted text, in ISO 8601 or as relative words. What is unclear stays text, for the user to settle. */
export function readDateList(text: string, locale: string, keepsTime: boolean, nameOf?: NameOf): string[] {
    const read: Read = each => readDateOrPeriod(each, locale, keepsTime, nameOf);
    const texts = splitTexts(text, BREAKS + SEMICOLONS).flatMap(cell => splitDates(cell, read));
    const readings = texts.map(read);
    // One list has one order, so "25/03/2024" shows how the "01/04/2024" beside it is meant.
    const proven = new Set(readings.flatMap(({ onlyOrder }) => onlyOrder ?? []));
    return readings.map(({ date, guesses, onlyOrder }, index) => {
        if (texts.length === 1 || proven.size === 0) return date ?? texts[index];
        if (onlyOrder) return guesses[0];
        if (!differInOrder(guesses)) return date ?? texts[index];
        // Where both orders occur, nothing tells which this one has.
        return proven.size > 1 ? texts[index] : guesses[proven.has('dmy') ? 0 : 1];
    });
}

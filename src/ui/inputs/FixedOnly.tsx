import { useLayoutEffect, type ReactElement } from 'react';
import { formatValue } from '../chips/formatValue.js';
import { presentDays } from '../i18n/presentDates.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { Note, NoteButton } from './Note.js';
import { useClock } from './useClock.js';
import { useReportIncomplete } from './useReportIncomplete.js';
import { useRow } from './useRow.js';

interface FixedOnlyProps {
    source: string;
    /** The relative value that the input holds, and may not write. */
    word: string;
    /** Puts a day in its place. */
    onFix?: (day: string) => void;
}

/** The end of a period at which each bound draws its line: "before last month" is before its first day. */
const ENDS: Record<string, 0 | 1 | undefined> = { lt: 0, gte: 0, lte: 1, gt: 1 };

/** Blocks Apply on a relative value where only dates will do, and offers the date that says the same today. */
export function FixedOnly({ source, word, onFix }: FixedOnlyProps): ReactElement | null {
    const text = useText();
    const locale = useIntlLocale();
    const row = useRow()?.row;
    const days = presentDays(word, useClock());
    // What list state holds already is the app's own doing, and is written back as it was.
    const isStored = !!row?.origin && [row.value].flat().includes(word);
    const report = useReportIncomplete(source);
    useLayoutEffect(() => report(!isStored), [isStored, report]);
    if (isStored) return null;

    const endOfRange = /\.([01])$/.exec(source)?.[1];
    const end = endOfRange ? Number(endOfRange) : ENDS[row?.operator.value ?? ''];
    const day = days && (days[0] === days[1] ? days[0] : days[end ?? -1]);
    return (
        <Note isWarning>
            <span>{text('entry.fixed_only')}</span>
            {day && onFix && (
                <NoteButton onClick={() => onFix(day)}>
                    {formatValue(day, 'date', locale, text, 'long')}
                </NoteButton>
            )}
        </Note>
    );
}

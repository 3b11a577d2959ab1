import type { ReactElement } from 'react';
import { useText } from '../i18n/useText.js';
import type { ListKind } from '../paste/listKinds.js';
import { Note, NoteButton } from './Note.js';
import { useRow } from './useRow.js';

interface UnclearItemsProps {
    items: unknown[];
    kind: ListKind;
    nameOf: (item: unknown) => string;
    onChange: (items: unknown[]) => void;
}

/** "12%" and "7%" are written alike. */
const patternOf = (item: unknown): string => String(item).replace(/\d+/g, '0');

/** Asks about the first item of a list that could not be read. The answer holds for all that are written alike. */
export function UnclearItems({ items, kind, nameOf, onChange }: UnclearItemsProps): ReactElement | null {
    const text = useText();
    const { row, error } = useRow() ?? {};
    const unclear = items.find(kind.isUnclear);
    if (unclear === undefined) return null;

    const guesses = kind.guess(String(unclear));
    // The message that blocks Apply names a number, or a date with guesses, itself.
    const isNamed = !!error?.text && (row?.definition.type === 'number' || guesses.length > 0);

    /** With no `choice`, they are removed. */
    function answer(choice?: number): void {
        const settled = items.flatMap(item => {
            const isAlike = kind.isUnclear(item) && patternOf(item) === patternOf(unclear);
            const own = isAlike ? kind.guess(String(item)) : undefined;
            if (own?.length !== guesses.length) return [item];
            return choice === undefined ? [] : own[choice];
        });
        onChange([...new Set(settled)]);
    }

    const nameOfGuess = (guess: unknown[]): string =>
        guess.map(nameOf).join(guess.length > 2 ? '; ' : ` ${text('chips.and')} `);
    return (
        <Note>
            {!isNamed && <span>{text('entry.unclear', { value: String(unclear) })}</span>}
            {guesses.length > 0 && <span>{text('entry.question')}</span>}
            {guesses.map((guess, index) => (
                <NoteButton key={index} onClick={() => answer(index)}>
                    {nameOfGuess(guess)}
                </NoteButton>
            ))}
            {guesses.length === 0 && <NoteButton onClick={() => answer()}>{text('chips.remove')}</NoteButton>}
        </Note>
    );
}

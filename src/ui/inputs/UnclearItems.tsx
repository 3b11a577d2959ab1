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

/** Asks about the first item of a list that could not be read. The next one follows the answer. */
export function UnclearItems({ items, kind, nameOf, onChange }: UnclearItemsProps): ReactElement | null {
    const text = useText();
    const { row, error } = useRow() ?? {};
    const unclear = items.find(kind.isUnclear);
    if (unclear === undefined) return null;

    const guesses = kind.guess(String(unclear));
    // The message that blocks Apply names a number, or a date with guesses, itself.
    const isNamed = !!error?.text && (row?.definition.type === 'number' || guesses.length > 0);
    const replaceWith = (meant: unknown[]) =>
        onChange([...new Set(items.flatMap(item => (item === unclear ? meant : [item])))]);
    const nameOfGuess = (guess: unknown[]): string =>
        guess.map(nameOf).join(guess.length > 2 ? '; ' : ` ${text('chips.and')} `);
    return (
        <Note>
            {!isNamed && <span>{text('entry.unclear', { value: String(unclear) })}</span>}
            {guesses.length > 0 && <span>{text('entry.question')}</span>}
            {guesses.map((guess, index) => (
                <NoteButton key={index} onClick={() => replaceWith(guess)}>
                    {nameOfGuess(guess)}
                </NoteButton>
            ))}
            {guesses.length === 0 && (
                <NoteButton onClick={() => replaceWith([])}>{text('chips.remove')}</NoteButton>
            )}
        </Note>
    );
}

import type { ReactElement } from 'react';
import { useText } from '../i18n/useText.js';
import { Note, NoteButton } from './Note.js';
import { useRow } from './useRow.js';

interface QuestionProps<Guess> {
    guesses: Guess[];
    nameOf: (guess: Guess) => string;
    onAnswer: (guess: Guess) => void;
    /** Set where the value was read, and the guesses are only an offer. */
    isOffer?: boolean;
}

/** Offers what an unclear value could mean. It waits for Apply to fail, since half-typed text is unclear too. */
export function Question<Guess>({
    guesses,
    nameOf,
    onAnswer,
    isOffer,
}: QuestionProps<Guess>): ReactElement | null {
    const text = useText();
    const hasFailed = !!useRow()?.error;
    if (!(hasFailed || isOffer) || guesses.length === 0) return null;
    return (
        <Note>
            {text('entry.question')}
            {guesses.map((guess, index) => (
                <NoteButton key={index} onClick={() => onAnswer(guess)}>
                    {nameOf(guess)}
                </NoteButton>
            ))}
        </Note>
    );
}

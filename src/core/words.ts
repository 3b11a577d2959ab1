import { isPlainObject } from './options.js';

// Phones and word processors curl the quotes that are typed, each language in its own way.
const TERM = /["“”„](?<phrase>[^"“”„]*)["“”]|«(?<spaced>[^«»]*)»|\S+/g;

/** The soft hyphen, the zero-width space and the marks of direction, which come unseen with pasted text. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** The words and quoted phrases of a search, each once. A quote with no partner is a plain character, as in `5" nail`. */
export function termsOf(text: string): string[] {
    const terms = [...text.matchAll(TERM)].flatMap(({ 0: word, groups }) => {
        const phrase = groups!.phrase ?? groups!.spaced?.trim();
        // The parts find the text whether or not a column has those characters too.
        return (phrase ?? word).split(INVISIBLE);
    });
    return [...new Set(terms)].filter(term => term.trim() !== '');
}

/** Whether `words` would look for this text as it stands. */
export const isOneWord = (text: string): boolean => termsOf(text)[0] === text;

/** `{ phrase: 'noir café' }`, which `q` looks for as it stands, whether or not the field has `words`. */
export const isPhrase = (value: unknown): value is { phrase: unknown } =>
    isPlainObject(value) && Object.keys(value).join() === 'phrase';

import { isPlainObject } from './options.js';

// Phones and word processors curl the quotes that are typed, each language in its own way.
const TERM = /["“”„](?<phrase>[^"“”„]*)["“”]|\S+/g;

/** The words and quoted phrases of a search, each once. A quote with no partner is a plain character, as in `5" nail`. */
export function termsOf(text: string): string[] {
    const terms = [...text.matchAll(TERM)].map(match => match.groups!.phrase ?? match[0]);
    return [...new Set(terms)].filter(term => term.trim() !== '');
}

/** Whether `words` would look for this text as it stands. */
export const isOneWord = (text: string): boolean => termsOf(text)[0] === text;

/** `{ phrase: 'noir café' }`, which `q` looks for as it stands, whether or not the field has `words`. */
export const isPhrase = (value: unknown): value is { phrase: unknown } =>
    isPlainObject(value) && Object.keys(value).join() === 'phrase';

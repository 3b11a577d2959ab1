import { isOneWord, termsOf } from '../core/words.js';

/** The text that a search by words takes for exactly these words and phrases. Undefined where there is none. */
export function asWords(terms: string[]): string | undefined {
    const kept = (term: string): string => (/["“”„]/.test(term) ? `«${term}»` : `"${term}"`);
    const wanted = [...new Set(terms)];
    const text = wanted.map(term => (isOneWord(term) ? term : kept(term))).join(' ');
    const found = termsOf(text);
    return found.length === wanted.length && found.every((term, index) => term === wanted[index])
        ? text
        : undefined;
}

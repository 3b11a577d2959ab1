import { foldAccents } from '../i18n/typedCharacters.js';

/** How well a name fits what was typed, the best first. With `elsewhere`, a server found it by something else. */
export const FIT = { exact: 0, start: 1, word: 2, part: 3, elsewhere: 4 } as const;

export type Fit = (typeof FIT)[keyof typeof FIT];

/** Something with its name folded once, so that a keystroke only compares. */
export interface Findable {
    folded: string;
}

/** ASCII words with one space between them. Folding 10,000 of these in full would hold up the first keystroke. */
const PLAIN = /^[!-~]+( [!-~]+)*$/;

/** Without case and accents, and with `last_week` as "last week". */
export const fold = (text: string): string =>
    (PLAIN.test(text) ? text.toLowerCase() : foldAccents(text)).replace(/_/g, ' ');

export function fitOf(folded: string, wanted: string): Fit | undefined {
    const index = folded.indexOf(wanted);
    if (index < 0) return undefined;
    if (index === 0) return folded.length === wanted.length ? FIT.exact : FIT.start;
    return folded.includes(` ${wanted}`) ? FIT.word : FIT.part;
}

export interface Match<Found> {
    found: Found;
    fit: Fit;
}

/** The few that fit best. Those that fit alike keep their order. */
export function bestMatches<Found extends Findable>(
    all: readonly Found[],
    wanted: string,
    most: number,
): Match<Found>[] {
    const byFit: Match<Found>[][] = [[], [], [], []];
    for (const found of all) {
        const fit = fitOf(found.folded, wanted);
        if (fit !== undefined && byFit[fit].length < most) byFit[fit].push({ found, fit });
    }
    return byFit.flat().slice(0, most);
}

import { foldAccents, foldName, isSameName } from '../i18n/typedCharacters.js';
import { BREAKS, SEMICOLONS, splitCells, valuesOf, type Cell } from './cells.js';

/** The options whose name holds the text: an exact name first, then a prefix, the start of a word, and the rest. */
export function rankByName<Option>(
    options: readonly Option[],
    text: string,
    nameOf: (option: Option) => string,
): Option[] {
    const wanted = foldAccents(text);
    const ranked = options.map(option => {
        const name = nameOf(option);
        const loose = foldAccents(name);
        const fits = [
            name === text.trim(),
            loose === wanted && isSameName(name, text),
            loose === wanted,
            loose.startsWith(wanted),
            loose.includes(` ${wanted}`),
            loose.includes(wanted),
        ];
        return { option, rank: fits.indexOf(true) };
    });
    return ranked
        .filter(({ rank }) => rank >= 0)
        .sort((first, second) => first.rank - second.rank)
        .map(({ option }) => option);
}

/** A choice or a record, as far as pasted text can name it. */
export interface Named {
    id: unknown;
    name: string;
}

export interface Resolved {
    ids: unknown[];
    notFound: string[];
    /** Texts that name more than one. */
    ambiguous: string[];
}

/** From the strictest. The first that finds anything decides. */
const FOLDS = [(text: string) => text, foldName, foldAccents];

/** Gives the ids that a text names, by name or by id. */
export function finderOf(candidates: Named[]): (text: string) => unknown[] {
    const indexes = FOLDS.map(fold => {
        const index = new Map<string, Set<unknown>>();
        for (const { id, name } of candidates) {
            for (const key of [fold(name), fold(String(id))])
                index.set(key, (index.get(key) ?? new Set()).add(id));
        }
        return (text: string) => index.get(fold(text));
    });
    return text => [...(indexes.map(find => find(text)).find(Boolean) ?? [])];
}

/** A name may have a comma in it, so a line is split further only if it names nothing as a whole. */
const piecesOf = ({ text, isQuoted }: Cell): string[] => (isQuoted ? [text] : valuesOf(text));

const linesOf = (pasted: string): Cell[] => splitCells(pasted, BREAKS + SEMICOLONS);

/** Every text in a paste that could be a name or an id. */
export const candidateTexts = (pasted: string): string[] => [
    ...new Set(linesOf(pasted).flatMap(cell => [cell.text, ...piecesOf(cell)])),
];

/** Sorts pasted text into the ids that it names, and the rest. */
export function resolveNames(pasted: string, candidates: Named[]): Resolved {
    const find = finderOf(candidates);
    const isKnown = (text: string): boolean => find(text).length > 0;
    const lines = linesOf(pasted);
    const texts = lines.flatMap(cell => {
        if (isKnown(cell.text)) return cell.text;
        const pieces = piecesOf(cell);
        // In a column, an unknown "Smith, Ann" must not select some other Ann.
        return lines.length > 1 && !pieces.every(isKnown) ? cell.text : pieces;
    });
    const resolved: Resolved = { ids: [], notFound: [], ambiguous: [] };
    for (const text of new Set(texts)) {
        const ids = find(text);
        if (ids.length === 1) resolved.ids.push(ids[0]);
        else if (ids.length === 0) resolved.notFound.push(text);
        else resolved.ambiguous.push(text);
    }
    return resolved;
}

import { accentPattern } from './accents.js';
import { checkLimit, counter } from './limits.js';
import { conditionsOf, isSearch, valuesOf, type Condition, type MeaningTree } from './tree.js';

/** Keeps one filter within the limits. Each call adds a part of it, and throws once it is too large. */
export interface FilterSize {
    addConditions: (key: string, count?: number) => void;
    addListItems: (key: string, count: number) => void;
    /** A short key can mean a long query: `1e998` has 999 digits, and some backends repeat a name for each value. */
    addMeaning: (meaning: MeaningTree) => void;
}

export function filterSize(): FilterSize {
    const addCharacters = counter('characters of names and values');
    const patterns = new Set<string>();

    function addCondition(leaf: Condition): void {
        const { key, field } = leaf;
        for (const value of valuesOf(leaf)) addCharacters(key, field.path.length + String(value).length);
        if (!field.ignoreAccents || !isSearch(leaf)) return;
        checkLimit('characters in a search that ignores accents', [...leaf.value].length, key);
        const pattern = accentPattern(leaf.operator, leaf.value);
        addCharacters(key, pattern.length);
        checkLimit('different searches that ignore accents', patterns.add(pattern).size, key);
    }

    return {
        addConditions: counter('conditions'),
        addListItems: counter('list items'),
        addMeaning: meaning => conditionsOf(meaning).forEach(addCondition),
    };
}

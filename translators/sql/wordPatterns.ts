import { escapeRegex } from '../../src/core/accents.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';

/** PostgreSQL keeps 32 expressions compiled, and searches that ignore accents may take 30. */
const MOST = 2;

/**
 * Has the first words of one filter found by regular expressions, which PostgreSQL matches a third faster than ILIKE.
 * Few rows get past those to the other words.
 */
export function wordPatterns(): (condition: SerializedCondition) => SerializedCondition {
    const words = new Set<string>();
    return condition => {
        if (condition.operator !== 'q' || !condition.field.words || condition.pattern !== undefined)
            return condition;
        if (words.size < MOST) words.add(condition.value);
        return words.has(condition.value)
            ? { ...condition, pattern: escapeRegex(condition.value) }
            : condition;
    };
}

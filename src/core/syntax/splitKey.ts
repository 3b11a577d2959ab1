import { OPERATORS } from '../operators.js';

/** The names that an app has declared, which settle a key that could be read in two ways. */
export interface Vocabulary {
    isField: (name: string) => boolean;
    /** Whether a field has this suffix among its operators. The form knows that, and an app can add its own. */
    hasSuffix?: (field: string, suffix: string) => boolean;
}

export interface KeyParts {
    field: string;
    /** Undefined for a bare field. */
    suffix?: string;
}

// The leftmost match is the longest suffix.
const OPERATOR_SUFFIX = new RegExp(`_(${OPERATORS.join('|')})$`);

/** Splits `views_gt` into its field and suffix. A key that is itself a field has no suffix. */
export function splitKey(key: string, { isField, hasSuffix }: Vocabulary): KeyParts {
    if (isField(key)) return { field: key };
    if (hasSuffix) {
        const declared = readingsOf(key, isField).find(({ field, suffix }) => hasSuffix(field, suffix));
        if (declared) return declared;
    }
    const parts = splitAtOperator(key);
    if (!parts) return { field: key };
    if (isField(parts.field)) return parts;

    // One operator can end in another. `a_gte_lt` is `lt` on the field `a_gte`, where only that field exists.
    const shorter = splitAtOperator(parts.suffix);
    if (!shorter) return parts;
    const field = `${parts.field}_${shorter.field}`;
    return isField(field) ? { field, suffix: shorter.suffix } : parts;
}

/** Every way to read a key as a declared field and any suffix at all, the longest suffix first. */
export const readingsOf = (key: string, isField: Vocabulary['isField']): Required<KeyParts>[] =>
    [...key.matchAll(/_/g)].map(({ index }) => cutAt(key, index)).filter(({ field }) => isField(field));

function splitAtOperator(key: string): Required<KeyParts> | undefined {
    const index = key.search(OPERATOR_SUFFIX);
    // In `_eq` and `author._eq`, no field stands in front of the operator.
    const hasField = index > 0 && key[index - 1] !== '.';
    return hasField ? cutAt(key, index) : undefined;
}

const cutAt = (key: string, underscore: number): Required<KeyParts> => ({
    field: key.slice(0, underscore),
    suffix: key.slice(underscore + 1),
});

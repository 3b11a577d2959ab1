import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { ResolvedField } from '../../src/core/fields.js';
import type { Where } from './options.js';

/** Gives `Prisma.DbNull`, the only value that finds a NULL column or a missing key. `key` is for messages. */
export type DbNull = (key: string) => unknown;

/** Prisma 7.10 knows `Prisma.DbNull` by this mark. A version that does not rejects the function, and never guesses. */
export const DB_NULL = {
    [/* @__PURE__ */ Symbol.for('prisma.objectEnumValue')]: true,
    _getName: () => 'DbNull',
};

// PostgreSQL reads this as the index 0, and no object is likely to have it as a key.
const FIRST_ITEM = ' +00';

// Even an empty path is stated, since only then does Prisma cast a `json` column, or search a document's text.
export const at = ({ column, jsonPath }: ResolvedField, tests: Where): Where => ({
    [column]: { path: jsonPath, ...tests },
});

export const anyOf = (parts: Where[]): Where => (parts.length === 1 ? parts[0] : { OR: parts });

/** There is no list with an item at this path. */
export const hasNoItems = ({ key, field }: SerializedCondition, path: string[], dbNull: DbNull): Where =>
    at({ ...field, jsonPath: [...path, FIRST_ITEM] }, { equals: dbNull(key) });

/** PostgreSQL takes a key such as `0` for an index where it meets a list. These say that it meets none. */
export function throughObjects(condition: SerializedCondition, dbNull: DbNull): Where[] {
    const path = condition.field.jsonPath!;
    return path.flatMap((name, index) =>
        /^\s*[+-]?\d+$/.test(name) ? [hasNoItems(condition, path.slice(0, index), dbNull)] : [],
    );
}

/** The column is NULL, the key is missing, or it holds JSON null, which is all that a plain null finds. */
export function hasNoJsonValue(condition: SerializedCondition, dbNull: DbNull): Where {
    const { key, field } = condition;
    const isMissing = field.nullable === false ? [] : [at(field, { equals: dbNull(key) })];
    const meetsList = throughObjects(condition, dbNull).map(NOT => ({ NOT }));
    return anyOf([at(field, { equals: null }), ...isMissing, ...meetsList]);
}

/**
 * The value of the `s` parameter, or a part of it. Those made here have one key and one operator, since the server
 * drops the keys beside an `$and`, and ORs the operators of a field that stands in an `$or`.
 */
export type Search = Record<string, unknown>;

export const test = (column: string, operator: string, value: unknown): Search => ({
    [column]: { [operator]: value },
});

export function allOf(parts: Search[]): Search {
    return parts.length === 1 ? parts[0] : { $and: parts };
}

/** Needs a part, since the server does not read an empty `$or` as "no row". */
export function anyOf(parts: Search[]): Search {
    return parts.length === 1 ? parts[0] : { $or: parts };
}

/**
 * The value of the `s` parameter, or a part of it. Those made here have one key and one operator, since the server
 * drops the keys beside an `$and`, and ORs the operators of a field that stands in an `$or`.
 */
export type Search = Record<string, unknown>;

export const test = (column: string, operator: string, value: unknown): Search => ({
    [column]: { [operator]: value },
});

export function allOf(parts: Search[]): Search {
    if (!parts.length) return {};
    return parts.length === 1 ? parts[0] : { $and: parts };
}

export function anyOf(parts: Search[]): Search {
    // The server reads an empty `$or` as every row. This is `NOT (1=1)`, and names no column that may be missing.
    if (!parts.length) return { $not: [{}] };
    return parts.length === 1 ? parts[0] : { $or: parts };
}

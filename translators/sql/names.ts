import type { ResolvedField } from '../../src/core/fields.js';

/** How tables and columns are written. */
export interface Names {
    quote: (name: string) => string;
    /** A name that may have its schema in front. */
    quotePath: (path: string) => string;
    /** The alias of the table that is so many relations away. Each depth has its own, so a table can be related to itself. */
    aliasAt: (depth: number) => string | undefined;
    qualify: (alias: string | undefined, column: string) => string;
    /** The column of a field, on the table at the end of its relations. */
    columnOf: (field: ResolvedField) => string;
}

export function namesFor(mark: string, table: string | undefined): Names {
    const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
    const quotePath = (path: string) => path.split('.').map(quote).join('.');
    const aliasAt: Names['aliasAt'] = depth => (depth ? `_r${depth}` : table);
    const qualify: Names['qualify'] = (alias, column) =>
        (alias ? `${quotePath(alias)}.` : '') + quote(column);
    const columnOf: Names['columnOf'] = field => qualify(aliasAt(field.relations.length), field.column);
    return { quote, quotePath, aliasAt, qualify, columnOf };
}

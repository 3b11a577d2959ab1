import { listedField, type ResolvedField } from '../../src/core/fields.js';
import type { SqlOptions } from './options.js';

/** How tables and columns are written. */
export interface Names {
    quote: (name: string) => string;
    /** A name that may have its schema in front. */
    quotePath: (path: string) => string;
    /** The alias of the table that is so many relations away. Each depth has its own, so a table can be related to itself. */
    aliasAt: (depth: number) => string | undefined;
    qualify: (alias: string | undefined, column: string) => string;
    /** The column or expression of a field, on the table at the end of its relations. */
    columnOf: (field: ResolvedField) => string;
}

export function namesFor(mark: string, { table, fields }: SqlOptions): Names {
    const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
    const quotePath = (path: string) => path.split('.').map(quote).join('.');
    const aliasAt: Names['aliasAt'] = depth => (depth ? `_r${depth}` : table);
    const qualify: Names['qualify'] = (alias, column) =>
        (alias ? `${quotePath(alias)}.` : '') + quote(column);

    function columnOf(field: ResolvedField): string {
        const alias = aliasAt(field.relations.length);
        const keys = field.jsonPath?.length;
        // A key inside JSON is read from what its column's field says.
        const owner = keys ? listedField(fields, field.name.split('.').slice(0, -keys).join('.')) : field;
        if (owner?.sql === undefined) return qualify(alias, field.column);
        const expression = owner.sql.replaceAll('{table}', () => {
            if (!alias)
                throw new TypeError(`The \`sql\` of "${field.name}" has {table}, so it needs \`table\`.`);
            return quotePath(alias);
        });
        return `(${expression})`;
    }

    return { quote, quotePath, aliasAt, qualify, columnOf };
}

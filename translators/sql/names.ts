import type { ResolvedField } from '../../src/core/fields.js';
import { quoteName } from '../../src/core/quoteName.js';
import { trustedField } from '../../src/core/unlisted.js';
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

export function namesFor(mark: string, options: SqlOptions): Names {
    const { table } = options;
    const quote = (name: string) => quoteName(name, mark);
    const quotePath = (path: string) => path.split('.').map(quote).join('.');
    const aliasAt: Names['aliasAt'] = depth => (depth ? `_r${depth}` : table);
    const qualify: Names['qualify'] = (alias, column) =>
        (alias ? `${quotePath(alias)}.` : '') + quote(column);

    function columnOf(field: ResolvedField): string {
        const alias = aliasAt(field.relations.length);
        const keys = field.jsonPath?.length;
        // A key inside JSON is read from what its column's field says.
        const owner = keys ? trustedField(options, field.name.split('.').slice(0, -keys).join('.')) : field;
        if (owner?.sql === undefined) return qualify(alias, field.column);
        if (owner.sql.includes('{table}')) checkTable(owner.sql, field.name, alias);
        const expression = owner.sql.replaceAll('{table}', () => quotePath(alias!));
        // A comment runs to the end of its line.
        return `(${expression}${expression.includes('--') ? '\n' : ''})`;
    }

    return { quote, quotePath, aliasAt, qualify, columnOf };
}

/** Each table that a FROM or a JOIN names with no alias after it. */
const UNALIASED =
    /\b(?:from|join)\s+([\w."`]+)(?=\s*(?:$|[),]|(?:where|on|using|join|inner|left|cross|group|order|limit)\b))/gi;

function checkTable(sql: string, name: string, alias: string | undefined): void {
    if (!alias) throw new TypeError(`The \`sql\` of "${name}" has {table}, so it needs \`table\`.`);
    const bare = (table: string) => table.replace(/["`]/g, '').split('.').at(-1)!.toLowerCase();
    // {table} would then mean the subquery's own row, with no error from the database.
    if ([...sql.matchAll(UNALIASED)].some(([, table]) => bare(table) === bare(alias))) {
        throw new TypeError(`The \`sql\` of "${name}" reads its own table again. Give that an alias there.`);
    }
}

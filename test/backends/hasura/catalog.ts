import type { PGlite } from '@electric-sql/pglite';

export interface Column {
    name: string;
    /** PostgreSQL's name for the type, or for that of an array's elements. */
    type: string;
    array: boolean;
    required: boolean;
    /** The enum table that it refers to, with that table's values in Hasura's order. */
    enumTable?: { name: string; values: string[] };
}

export interface Relationship {
    name: string;
    many: boolean;
    target: Table;
    /** The joined columns, of this table and of the target. */
    from: string;
    to: string;
}

export interface Table {
    name: string;
    columns: Column[];
    relationships: Relationship[];
}

/**
 * The public tables, with both relationships of each foreign key: `posts.author` and `authors.posts`. A table whose
 * only column is `value` is an enum table.
 */
export async function readCatalog(db: PGlite): Promise<Table[]> {
    const columns = await db.query<Column & { table: string }>(`
        select table_name as table, column_name as name, ltrim(udt_name, '_') as type,
               data_type = 'ARRAY' as array, is_nullable = 'NO' as required
        from information_schema.columns where table_schema = 'public' order by table_name, ordinal_position`);
    const tables: Record<string, Table> = {};
    for (const { table, ...column } of columns.rows) {
        (tables[table] ??= { name: table, columns: [], relationships: [] }).columns.push(column);
    }
    const keys = await db.query<{ child: string; parent: string; key: string }>(`
        select conrelid::regclass::text as child, confrelid::regclass::text as parent, attname as key
        from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[1] where contype = 'f'`);
    const isEnum = ({ columns }: Table) => columns.length === 1 && columns[0].name === 'value';
    for (const { child, parent, key } of keys.rows) {
        if (isEnum(tables[parent])) {
            const { rows } = await db.query<{ value: string }>(`select value from ${parent} order by value`);
            const column = tables[child].columns.find(({ name }) => name === key)!;
            column.enumTable = { name: parent, values: rows.map(row => row.value) };
            continue;
        }
        const [one, many] = [
            key.replace(/_id$/, ''),
            child === parent ? 'children' : child.replace(/s?$/, 's'),
        ];
        tables[child].relationships.push({
            name: one,
            many: false,
            target: tables[parent],
            from: key,
            to: 'id',
        });
        tables[parent].relationships.push({
            name: many,
            many: true,
            target: tables[child],
            from: 'id',
            to: key,
        });
    }
    return Object.values(tables).filter(table => !isEnum(table));
}

import type { CatalogColumn } from '../catalog.js';
import { arrayOf, postgresColumn } from '../postgresTypes.js';
import { cannotFilter, emptyTable, type Table } from '../tables.js';
import { withCast, type CastColumn, type Reader } from './query.js';

// Each query gives JSON as text, which every driver hands over in the same way.

/** A partition is read through its parent. An extension's own tables, as PostGIS has, are none of the app's. */
const TABLES = `
    SELECT json_build_object(
        'id', c.oid::text, 'schema', n.nspname, 'name', c.relname, 'isVisible', pg_table_is_visible(c.oid),
        'columns', (
            SELECT coalesce(json_agg(json_build_object(
                'number', a.attnum, 'name', a.attname, 'type', a.atttypid::text,
                'typeName', format_type(a.atttypid, a.atttypmod), 'dimensions', a.attndims,
                'isRequired', a.attnotnull AND c.relkind IN ('r', 'p'),
                'isReadable', has_column_privilege(c.oid, a.attnum, 'SELECT'),
                'isDeterministic', coalesce(k.collisdeterministic, true),
                'foldsAsciiOnly', coalesce(k.collctype IN ('C', 'POSIX') OR k.collname = 'ucs_basic', false)
            ) ORDER BY a.attnum), '[]')
            FROM pg_attribute a LEFT JOIN pg_collation k ON k.oid = a.attcollation
            WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
        ),
        'indexes', (
            SELECT coalesce(json_agg(json_build_object(
                'isPrimary', i.indisprimary, 'isUnique', i.indisunique,
                'columns', (i.indkey::int2[])[0:i.indnkeyatts - 1]
            ) ORDER BY i.indexrelid), '[]')
            FROM pg_index i
            WHERE i.indrelid = c.oid AND i.indisvalid AND i.indpred IS NULL
        ),
        'foreignKeys', (
            SELECT coalesce(json_agg(json_build_object(
                'columns', f.conkey, 'table', f.confrelid::text, 'to', f.confkey
            ) ORDER BY f.conkey, f.conname), '[]')
            FROM pg_constraint f WHERE f.conrelid = c.oid AND f.contype = 'f'
        )
    )::text AS facts
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition AND c.relispopulated
        AND n.nspname !~ '^(pg_|information_schema$)'
        AND has_schema_privilege(n.oid, 'USAGE') AND has_any_column_privilege(c.oid, 'SELECT')
        AND NOT EXISTS (
            SELECT 1 FROM pg_depend d WHERE d.classid = 'pg_class'::regclass AND d.objid = c.oid AND d.deptype = 'e'
        )
    ORDER BY NOT pg_table_is_visible(c.oid), n.nspname, c.relname`;

/** Every type but the row types of tables, and arrays of those. */
const TYPES = `
    SELECT json_build_object(
        'id', t.oid::text, 'name', t.typname, 'kind', t.typtype,
        'isBuiltIn', t.typnamespace = 'pg_catalog'::regnamespace, 'isVisible', pg_type_is_visible(t.oid),
        'base', t.typbasetype::text, 'item', CASE WHEN t.typcategory = 'A' THEN t.typelem::text END,
        'values', (SELECT json_agg(e.enumlabel ORDER BY e.enumsortorder) FROM pg_enum e WHERE e.enumtypid = t.oid)
    )::text AS facts
    FROM pg_type t LEFT JOIN pg_type item ON item.oid = t.typelem
    WHERE t.typtype <> 'c' AND item.typtype IS DISTINCT FROM 'c'`;

interface ColumnFacts {
    number: number;
    name: string;
    type: string;
    typeName: string;
    dimensions: number;
    isRequired: boolean;
    isReadable: boolean;
    isDeterministic: boolean;
    foldsAsciiOnly: boolean;
}

interface TableFacts {
    id: string;
    schema: string;
    name: string;
    /** The search path finds it without its schema. */
    isVisible: boolean;
    columns: ColumnFacts[];
    indexes: { isPrimary: boolean; isUnique: boolean; columns: number[] }[];
    foreignKeys: { columns: number[]; table: string; to: number[] }[];
}

interface TypeFacts {
    id: string;
    name: string;
    /** `d` is a domain, and `e` an enum. */
    kind: string;
    isBuiltIn: boolean;
    isVisible: boolean;
    base: string;
    item: string | null;
    values: string[] | null;
}

type Types = Map<string | null, TypeFacts>;

export const readPostgres: Reader = async (query, schemas) => {
    const read = async <Facts>(sql: string) =>
        (await query(sql)).map(row => JSON.parse(String(row.facts)) as Facts);
    const tables = (await read<TableFacts>(TABLES)).filter(({ schema }) => schemas?.includes(schema) ?? true);
    const types: Types = new Map((await read<TypeFacts>(TYPES)).map(type => [type.id, type]));
    const byId = new Map(tables.map(table => [table.id, table]));

    return tables.map((facts): Table => {
        const table = emptyTable(resourceOf(facts), facts.name);
        for (const column of facts.columns) table.columns.set(column.name, describeColumn(column, types));
        table.indexes = [];
        for (const { isPrimary, isUnique, columns } of facts.indexes) {
            const names = namesOf(facts, columns);
            if (!names) continue;
            table.indexes.push(names);
            if (isPrimary) table.primaryKey = names;
            else if (isUnique) table.uniqueKeys.push(names);
        }
        for (const key of facts.foreignKeys) {
            const target = byId.get(key.table);
            const [columns, to] = [namesOf(facts, key.columns), target && namesOf(target, key.to)];
            if (target && columns && to)
                table.foreignKeys.push({ columns, resource: resourceOf(target), to });
        }
        return table;
    });
};

const resourceOf = ({ schema, name, isVisible }: TableFacts): string =>
    isVisible ? name : `${schema}.${name}`;

/** Undefined where one of them is an expression, or may not be read. */
function namesOf({ columns }: TableFacts, numbers: number[]): string[] | undefined {
    const names = numbers.map(
        number => columns.find(each => each.number === number && each.isReadable)?.name,
    );
    return names.every(name => name !== undefined) ? names : undefined;
}

function describeColumn(facts: ColumnFacts, types: Types): CatalogColumn | string {
    if (!facts.isReadable) return 'this user may not read it';
    if (!facts.isDeterministic) return 'its collation takes different texts for equal';
    const column = facts.dimensions > 1 ? undefined : columnOfType(types.get(facts.type), types);
    if (!column) return cannotFilter(facts.typeName + '[]'.repeat(Math.max(facts.dimensions - 1, 0)));
    const foldsAsciiOnly = facts.foldsAsciiOnly && !column.array;
    return {
        ...withCast(column, facts.name, '"'),
        nullable: !facts.isRequired,
        ...(foldsAsciiOnly && { foldsAsciiOnly }),
    };
}

function columnOfType(type: TypeFacts | undefined, types: Types): CastColumn | undefined {
    if (!type) return undefined;
    if (type.kind === 'e') return { type: 'enum', values: type.values ?? [] };
    if (type.kind === 'd') {
        const base = columnOfType(types.get(type.base), types);
        // No operator takes a domain over an enum.
        return base?.values && !base.array ? { ...base, cast: 'text' } : base;
    }
    if (type.item === null) {
        // The operators of citext are found only where the search path has its schema.
        const isCitext = type.name === 'citext';
        if (isCitext && !type.isVisible) return { type: 'text', storage: 'text', cast: 'text' };
        // The type that is called `char` here is `"char"`, which keeps one byte of whatever it is compared with.
        return (type.isBuiltIn && type.name !== 'char') || isCitext ? postgresColumn(type.name) : undefined;
    }
    const itemType = types.get(type.item);
    const item = columnOfType(itemType, types);
    if (!item || (itemType!.kind !== 'd' && !item.cast)) return arrayOf(item);
    // A parameter would take the domain's type, and fail its check.
    const base = item.storage === 'char' ? 'bpchar' : (item.storage ?? (item.values ? 'text' : 'bool'));
    const array = arrayOf(item);
    return array && { ...array, cast: `${base}[]` };
}

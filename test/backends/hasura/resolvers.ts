import type { PGlite } from '@electric-sql/pglite';
import type { Table } from './catalog.js';
import { statement } from './statement.js';

type Statement = ReturnType<typeof statement>;

/** The root fields of the schema, for graphql-js's default resolver, which calls a function with its arguments. */
export function rootValue(db: PGlite, tables: Table[]): object {
    /** `write` gives a statement on the alias `t` that yields whole rows. */
    async function rows(table: Table, write: (sql: Statement) => string) {
        const sql = statement();
        const text = `with found as (${write(sql)}) select coalesce(json_agg(found), '[]') as rows from found`;
        const result = await db.query<{ rows: object[] }>(text, sql.params);
        return result.rows[0].rows.map(row => ({ ...row, ...relationships(table, row) }));
    }

    const select = (table: Table, { where, order_by, limit, offset }: Arguments) =>
        rows(table, sql => {
            const order = (order_by ?? [])
                .flatMap(each => sql.orderBy(table, each))
                .map(pair => pair.join(' '));
            return `select * from "${table.name}" t where ${sql.where(table, where ?? {})}
                    order by ${[...order, 't.id']} limit ${limit ?? 'all'} offset ${offset ?? 0}`;
        });

    const relationships = (table: Table, row: object) =>
        Object.fromEntries(
            table.relationships.map(({ name, many, target, from, to }) => [
                name,
                async (given: Arguments) => {
                    if (row[from] === null) return null;
                    const where = { _and: [given.where ?? {}, { [to]: { _eq: row[from] } }] };
                    const found = await select(target, { ...given, where });
                    return many ? found : found[0];
                },
            ]),
        );

    function fields(table: Table) {
        const { name, columns } = table;
        const mutation = (write: (sql: Statement, given) => string) => async given => {
            const returning = await rows(table, sql => `${write(sql, given)} returning t.*`);
            return { affected_rows: returning.length, returning };
        };
        return {
            [name]: given => select(table, given),
            [`${name}_by_pk`]: async ({ id }) => (await select(table, { where: { id: { _eq: id } } }))[0],
            async [`${name}_aggregate`](given) {
                const nodes = await select(table, given);
                return { nodes, aggregate: { count: nodes.length } };
            },
            [`insert_${name}`]: mutation((sql, { objects }) => {
                const tuple = object =>
                    columns.map(column =>
                        column.name in object ? sql.value(object[column.name], column) : 'default',
                    );
                return `insert into "${name}" as t values ${objects.map(object => `(${tuple(object)})`)}`;
            }),
            [`update_${name}`]: mutation((sql, { where, _set }) => {
                const changes = columns
                    .filter(column => column.name in _set)
                    .map(column => `"${column.name}" = ${sql.value(_set[column.name], column)}`);
                return `update "${name}" t set ${changes} where ${sql.where(table, where)}`;
            }),
            [`delete_${name}`]: mutation(
                (sql, { where }) => `delete from "${name}" t where ${sql.where(table, where)}`,
            ),
        };
    }

    return Object.assign({}, ...tables.map(fields));
}

interface Arguments {
    where?: object;
    order_by?: object[];
    limit?: number;
    offset?: number;
}

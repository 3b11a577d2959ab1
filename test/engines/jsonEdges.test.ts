import { Query } from 'mingo';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toSql } from 'ra-stacked-filters/sql';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import { postgresDatabase } from './postgresDatabase.js';

const { client } = await postgresDatabase('json_edges');
const rows = ['zz', '', 7, '2024-03-10', '09:30', null].map((k, id) => ({ id, doc: { k } }));
await client.query('create table docs as select * from jsonb_to_recordset($1) as t (id int, doc jsonb)', [
    JSON.stringify(rows),
]);

it.each<[Field, Filter, number[], boolean]>([
    [{ storage: 'int4' }, { 'doc.k_lte': 3e9 }, [2], true],
    [{ storage: 'date' }, { 'doc.k_lte': '9999-12-31' }, [3], true],
    [{ storage: 'date' }, { 'doc.k_eq': '2024-03-10' }, [3], true],
    [{ type: 'date', storage: 'text' }, { 'doc.k_gte': '2024-03-10' }, [3], true],
    [{ type: 'date' }, { 'doc.k_lte': '9999-12-31' }, [3], false],
    [{ type: 'time' }, { 'doc.k_lte': '23:59' }, [4], true],
])('keeps other values inside JSON out of the widest range: %j, %j', async (field, filter, ids, onMongo) => {
    const options = { timeZone: 'Europe/Berlin', fields: { doc: { type: 'json' }, 'doc.k': field } } as const;
    const idsOf = (found: { id: number }[]) => found.map(row => row.id);
    const { sql, params } = toSql(filter, options);
    expect(idsOf(rows.filter(toPredicate(filter, options)))).toEqual(ids);
    expect(idsOf((await client.query(`select id from docs where ${sql} order by id`, params)).rows)).toEqual(
        ids,
    );
    if (onMongo)
        expect(idsOf(rows.filter(row => new Query(toMongo(filter, options)).test(row)))).toEqual(ids);
    else expect(() => toMongo(filter, options)).toThrow(/inside JSON/);
});

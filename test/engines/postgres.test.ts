import { toSql } from 'ra-stacked-filters/sql';
import { expect, it } from 'vitest';
import { describeSql } from './describeSql.js';
import { postgresDatabase } from './postgresDatabase.js';

const { client, load } = await postgresDatabase('sql');

describeSql(
    {
        name: 'PostgreSQL',
        dialect: 'postgres',
        load,
        query: async (sql, params) => (await client.query(sql, params)).rows,
    },
    { 'a word is not the integer id 0': /invalid input syntax for type integer/ },
);

it.each([{ tags_is_null: true }, { tags_inc: ['a'] }, { tags_inc_any: ['a'] }])(
    'fails on %j for a jsonb array, instead of selecting other rows',
    async filter => {
        const { sql, params } = toSql(filter, { fields: { tags: { type: 'text', array: true } } });
        const query = client.query(`select from (select '[]'::jsonb as tags) t where ${sql}`, params);
        await expect(query).rejects.toThrow(/json/);
    },
);

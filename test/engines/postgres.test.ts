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

import { createRequire } from 'node:module';
import { coerceInputValue, type GraphQLInputType } from 'graphql';
import { toHasura } from 'ra-stacked-filters/hasura';
import { fromCriteria, toCriteria } from 'ra-stacked-filters/rest';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { readCatalog } from '../../backends/hasura/catalog.js';
import type { StandIn } from '../../backends/hasura/standIn.js';
import { statement } from '../../backends/hasura/statement.js';
import { stockRefusals } from '../../backends/jsonGraphqlServer.js';
import { memoryBackend } from '../../backends/memory.js';
import type { Backend } from '../backend.js';

const require = createRequire(import.meta.url);
const { jsonSchemaBuilder } = require('json-graphql-server/node');
const { execute, parse } = require('graphql');

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** `toHasura` on a table of the stand-in, whose schema checks each `bool_exp`. */
export async function directHasura({ db, schema, load }: StandIn, name: string): Promise<Backend<object>> {
    const table = (await readCatalog(db)).find(each => each.name === name)!;
    const boolExp = schema.getType(`${name}_bool_exp`) as GraphQLInputType;
    return {
        name: 'Hasura',
        load,
        async select(filter, options) {
            const { where, params } = statement();
            const sql = where(
                table,
                coerceInputValue(throughJson(toHasura(filter, options)), boolExp) as object,
            );
            const { rows } = await db.query<{ id: number }>(`select id from ${name} t where ${sql}`, params);
            return rows.map(row => row.id);
        },
    };
}

/** The same translators and engines without the providers and HTTP, which take most of the time. */
export async function directBackends(standIn: StandIn): Promise<Backend[]> {
    const server = memoryBackend();
    const document = parse('query ($filter: PostFilter) { allPosts(filter: $filter) { id } }');
    let inferred: unknown;
    return [
        {
            name: 'REST',
            load: server.load,
            select: (filter, options) =>
                server.select(fromCriteria(throughJson(toCriteria(filter, options))), {
                    fields: options.fields,
                }),
        },
        await directHasura(standIn, 'posts'),
        {
            name: 'json-graphql-server',
            load: data => (inferred = jsonSchemaBuilder(data)),
            async select(filter, options) {
                const variableValues = throughJson({ filter: toSimpleGraphql(filter, options) });
                const { data, errors } = await execute({ schema: inferred, document, variableValues });
                if (errors) throw errors[0];
                return data.allPosts.map(post => Number(post.id));
            },
            refusals: stockRefusals,
        },
    ];
}

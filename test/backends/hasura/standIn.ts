import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import {
    buildSchema,
    execute,
    parse,
    validate,
    type DocumentNode,
    type GraphQLError,
    type GraphQLSchema,
} from 'graphql';
import { listen } from '../listen.js';
import { readCatalog } from './catalog.js';
import { rootValue } from './resolvers.js';
import { printTables } from './sdl.js';

/** The empty tables `authors`, `posts` and `comments`. */
export const CONFORMANCE_TABLES = readFileSync(
    `${import.meta.dirname}/../../conformance/data/schema.sql`,
    'utf8',
);

/** Hasura says where in the arguments a value was refused. It does not know that of the database's errors. */
function asHasuraError({ message }: GraphQLError) {
    const [, at] = /^Variable "\$where" got invalid value .* at "(where[^"]*)"; /s.exec(message) ?? [];
    if (!at) return { message, extensions: { path: '$', code: 'data-exception' } };
    const [, unknown] = /; Field "(\w+)" is not defined/.exec(message) ?? [];
    const path = `$.selectionSet.items.args.${at}${unknown ? `.${unknown}` : ''}`;
    return { message: message.split('"; ').at(-1), extensions: { path, code: 'validation-failed' } };
}

/**
 * A stand-in for Hasura v2: a GraphQL server on loopback that compiles bool_exp to SQL on PGlite.
 * It shares no code with the translators.
 *
 * @example
 * const hasura = await startHasura();
 * await hasura.load(records); // then POST to hasura.url, and in the end call hasura.close()
 */
export async function startHasura(setup = CONFORMANCE_TABLES) {
    const db = await PGlite.create({ extensions: { citext } });
    let schema: GraphQLSchema;
    let root: object;
    const validated = new Map<string, DocumentNode>();

    /** Drops every table, runs the SQL and serves the tables that it made. */
    async function reset(sql: string) {
        await db.exec(`drop schema public cascade; create schema public; set time zone 'UTC'; ${sql}`);
        const tables = await readCatalog(db);
        schema = buildSchema(printTables(tables));
        root = rootValue(db, tables);
        validated.clear();
    }

    /** Answers a request's body, without HTTP. */
    async function run({ query, variables, operationName }: Body) {
        if (!validated.has(query)) {
            const document = parse(query);
            const errors = validate(schema, document);
            if (errors.length) return { errors };
            validated.set(query, document);
        }
        const document = validated.get(query)!;
        const result = await execute({
            schema,
            document,
            rootValue: root,
            variableValues: variables,
            operationName,
        });
        return result.errors ? { errors: result.errors.map(asHasuraError) } : result;
    }

    await reset(setup);
    const server = await listen(async (request, response) => {
        const result = await json(request)
            .then(body => run(body as Body))
            .catch(error => ({ errors: [{ message: error.message }] }));
        response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    });

    return {
        url: `${server.url}/v1/graphql`,
        db,
        get schema() {
            return schema;
        },
        reset,
        run,
        /** Replaces the rows of these tables, which are given parents first. */
        async load(data: object) {
            await db.exec(`truncate ${Object.keys(data)} cascade`);
            for (const [table, rows] of Object.entries(data)) {
                const source = `json_populate_recordset(null::${table}, $1::text::json)`;
                await db.query(`insert into ${table} select * from ${source}`, [JSON.stringify(rows)]);
            }
        },
        close: () => server.close().then(() => db.close()),
    };
}

export type StandIn = Awaited<ReturnType<typeof startHasura>>;

export interface Body {
    query: string;
    variables?: Record<string, unknown>;
    operationName?: string;
}

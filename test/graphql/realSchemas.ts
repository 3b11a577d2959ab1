import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSchema, getNamedType, getNullableType, isListType, type GraphQLSchema } from 'graphql';

const FOLDER = resolve('../shared/data/hasura/schemas');

export const hasRealSchemas = existsSync(FOLDER);

export const realSchema = (name: string) => buildSchema(readFileSync(`${FOLDER}/${name}.graphql`, 'utf8'));

/** Each table's type, with the type of its `where`, as graphql-js reads them. */
export const tablesOf = (schema: GraphQLSchema) =>
    new Map(
        Object.values(schema.getQueryType()!.getFields()).flatMap(({ type, args }) => {
            const where = args.find(({ name }) => name === 'where');
            return where && isListType(getNullableType(type)) ? [[getNamedType(type).name, where.type]] : [];
        }),
    );

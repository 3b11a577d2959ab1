import type { Catalog, CatalogColumn, CatalogRelation, CatalogResource } from '../catalog.js';
import { labelOf } from '../labels.js';
import { markForeignKeys } from './foreignKeys.js';
import { inputOf, isObject, listsOf, queriesOf, type FilterArgument } from './lists.js';
import {
    isList,
    readSchema,
    type Member,
    type Members,
    type SchemaSource,
    type Types,
} from './readSchema.js';
import { hasuraScalar, simpleScalar } from './scalars.js';

/**
 * Reads a Hasura or json-graphql-server schema. Each resource has the name of its records' type.
 *
 * @example
 * const catalog = describeGraphql(await dataProvider.getIntrospection());
 */
export function describeGraphql(schema: SchemaSource): Catalog {
    const types = readSchema(schema);
    return { ...describeLists(types, 'filter'), ...describeLists(types, 'where') };
}

/** The lists that take this argument, and every type that their relations lead to. */
export function describeLists(types: Types, argument: FilterArgument): Catalog {
    /** By type, the input that filters it. It grows as relations are met. */
    const inputs = new Map<string, Members | undefined>();
    function meet(type: string, input: Member | undefined): void {
        if (!inputs.has(type)) inputs.set(type, inputOf(types, input));
    }
    for (const list of listsOf(types, argument)) meet(list.named, list.args[argument]);
    const listed = new Set(inputs.keys());
    const byKey = queriesOf(types).filter(query => /_by_pk$|ByPk$/.test(query.name) || hasOnlyKey(query));

    function describe(type: string, input: Members | undefined): CatalogResource {
        const row = types[type]!;
        const columns: [string, CatalogColumn][] = [];
        const relations: [string, CatalogRelation][] = [];
        const unfilterable: [string, CatalogColumn][] = [];
        for (const [name, member] of Object.entries(row) as [string, Member][]) {
            // The client fallback can finish whatever json-graphql-server sends, but Hasura's provider sends less.
            const isFilterable = argument === 'filter' || !input || !!input[name] || name === 'id';
            if (!isObject(types, member)) {
                (isFilterable ? columns : unfilterable).push([name, columnOf(member, input?.[name])]);
            } else if (argument === 'filter' || inputOf(types, input?.[name])?._and) {
                // The input of a relation is a bool_exp, while that of an aggregate has no `_and`.
                relations.push([name, { resource: member.named, many: isList(member) }]);
                meet(member.named, argument === 'where' ? input?.[name] : undefined);
            }
        }
        const stated = Object.keys(byKey.find(query => query.named === type)?.args ?? {});
        const key = stated.length || !row.id ? stated : ['id'];
        // A record can be shown by a column that cannot be filtered on, where it has no other name.
        const label =
            labelOf(Object.fromEntries(columns), key[0]) ?? labelOf(Object.fromEntries(unfilterable), key[0]);
        return {
            key,
            ...(label && { label }),
            columns: Object.fromEntries(columns),
            relations: Object.fromEntries(relations),
            skipped: Object.fromEntries(
                unfilterable.map(([name]) => [name, 'the schema has no filter on it']),
            ),
            ...(argument === 'filter' && { hasSearch: true }),
            // The providers find a record by its `id`.
            ...((!listed.has(type) || !row.id) && { isPickable: false }),
        };
    }

    /** A query for one record under a name of the app's own, such as `user(id: uuid!)`. */
    function hasOnlyKey(query: Member): boolean {
        const args = Object.entries(query.args);
        const isColumn = ([name, arg]: (typeof args)[number]) =>
            arg!.type.endsWith('!') && types[query.named]![name]?.type === arg!.type;
        return argument === 'where' && !isList(query) && args.length > 0 && args.every(isColumn);
    }

    function columnOf(member: Member, input: Member | undefined): CatalogColumn {
        const values = Object.keys(types[member.named]!);
        const comparison = input && { name: input.named, operators: types[input.named]! };
        const scalar = argument === 'where' ? hasuraScalar : simpleScalar;
        return {
            ...(values.length ? { type: 'enum', values } : scalar(member.named, comparison)),
            ...(isList(member) && { array: true }),
            nullable: !member.type.endsWith('!'),
        };
    }

    const resources: [string, CatalogResource][] = [];
    for (const [type, input] of inputs) resources.push([type, describe(type, input)]);
    const catalog = Object.fromEntries(resources);
    markForeignKeys(catalog, types, argument);
    return catalog;
}

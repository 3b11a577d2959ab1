import { buildSchema, coerceInputValue, getNamedType, type GraphQLInputObjectType } from 'graphql';
import { toHasura } from 'ra-stacked-filters/hasura';
import { describeGraphql } from 'ra-stacked-filters/schema';
import { expect, it } from 'vitest';
import { hasRealSchemas, realSchema, tablesOf } from './realSchemas.js';

const schemaWith = (aggregate: string) =>
    buildSchema(`
        type Query { orders(where: orders_bool_exp): [orders!]! lines(where: lines_bool_exp): [lines!]! }
        type orders { id: Int! lines(where: lines_bool_exp): [lines!]! }
        type lines { id: Int! }
        input orders_bool_exp { _and: [orders_bool_exp!] id: Int_comparison_exp lines: lines_bool_exp ${aggregate} }
        input lines_bool_exp { _and: [lines_bool_exp!] id: Int_comparison_exp }
        input aggregate { count: count }
        input count { predicate: Int_comparison_exp! }
        input Int_comparison_exp { _eq: Int _gte: Int }`);

it.each(['lines_aggregate', 'linesAggregate'])('counts through %s', name => {
    const options = { schema: schemaWith(`${name}: aggregate`), resource: 'orders' };
    expect(toHasura({ 'lines._count_gte': 2 }, options)).toEqual({
        [name]: { count: { predicate: { _gte: 2 } } },
    });
});

it('can only tell whether there are any, for a role that may not aggregate', () => {
    const options = { schema: schemaWith(''), resource: 'orders' };
    expect(toHasura({ 'lines._count_eq': 0 }, options)).toEqual({ _not: { lines: {} } });
    expect(() => toHasura({ 'lines._count_gte': 2 }, options)).toThrow(/Let the role aggregate/);
});

it.skipIf(!hasRealSchemas).each(['carnet-de-bord', 'onlydust-marketplace', 'worldcoin-developer-portal'])(
    'writes a count that %s accepts, wherever it offers one',
    name => {
        const schema = realSchema(name);
        const catalog = describeGraphql(schema);
        let counted = 0;
        for (const [resource, where] of tablesOf(schema)) {
            const inputs = (getNamedType(where) as GraphQLInputObjectType).getFields();
            for (const [relation, { many }] of Object.entries(catalog[resource]?.relations ?? {})) {
                if (!many) continue;
                const translate = () =>
                    toHasura({ [`${relation}._count_between`]: [2, 5] }, { schema, resource });
                const isOffered = `${relation}_aggregate` in inputs || `${relation}Aggregate` in inputs;
                if (!isOffered) expect(translate).toThrow(/cannot count/);
                else counted += Number(!!coerceInputValue(translate(), where));
            }
        }
        expect(counted).toBeGreaterThan(10);
    },
);

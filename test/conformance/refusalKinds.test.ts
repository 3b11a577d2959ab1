import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toNestCrud } from 'ra-stacked-filters/nestjs-crud';
import { apiPlatform, djangoFilter, fakeRest, jsonServer, toParams } from 'ra-stacked-filters/params';
import { toPostgrest } from 'ra-stacked-filters/postgrest';
import { toPrisma } from 'ra-stacked-filters/prisma';
import { toCriteria } from 'ra-stacked-filters/rest';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { toSql } from 'ra-stacked-filters/sql';
import { FilterError } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import { tagOf } from '../../src/core/errors.js';
import * as columns from './columns/fixtures.js';
import * as posts from './fixtures.js';
import * as questions from './questions/fixtures.js';

const withDialect = dialect => (filter, options) => toParams(filter, { ...options, dialect });

const translators = [
    toHasura,
    toMongo,
    toNestCrud,
    toPostgrest,
    toPrisma,
    toCriteria,
    toSimpleGraphql,
    toSql,
    ...[apiPlatform(), djangoFilter(), fakeRest(), jsonServer()].map(withDialect),
];

function refusalOf(translate, filter, options): FilterError[] {
    try {
        translate(filter, options);
        return [];
    } catch (error) {
        if (error instanceof FilterError) return [error];
        throw error;
    }
}

const refusalsOf = (part: 'cases' | 'errors', translate) =>
    [posts, columns, questions].flatMap(suite =>
        suite[part].flatMap(({ filter }) => refusalOf(translate, filter, suite.options)),
    );

/** These kinds say no more than a `code` does. */
const isVague = (error: FilterError) =>
    ['invalid_value', 'unsupported', 'too_large'].includes(tagOf(error)[0]);

it.each([
    ['a filter with no meaning', () => refusalsOf('errors', toPredicate)],
    ['a backend', () => translators.flatMap(translate => refusalsOf('cases', translate))],
])('nine in ten refusals of %s have a sentence of their own', (_name, collect) => {
    const refusals = collect();
    expect(refusals.length).toBeGreaterThan(40);
    expect(refusals.filter(error => !tagOf(error)).map(error => error.message)).toEqual([]);
    expect(refusals.filter(isVague).length / refusals.length).toBeLessThan(0.1);
});

it.each([
    ['number', toSql, { views_gt: 'abc' }],
    ['malformed', toSql, { _or: 'abc' }],
    ['unknown_field', toSql, { nope_eq: 1 }],
    ['too_long', toSql, { title_q: 'x'.repeat(10_001) }],
    ['or', toSimpleGraphql, { _or: [{ views_gt: 1 }, { title_eq: 'a' }] }],
    ['count', toPostgrest, { 'comments._count_gt': 2 }],
])('has the kind %s', (kind, translate, filter) => {
    expect(refusalOf(translate, filter, posts.options).map(error => tagOf(error)[0])).toEqual([kind]);
});

it('adds no member to an error', () => {
    const [error] = refusalOf(toSql, { views_gt: 'abc' }, posts.options);
    const plain = new FilterError('invalid_value', 'views_gt', '');
    expect(Reflect.ownKeys(error)).toEqual(Reflect.ownKeys(plain));
});

import { deepStrictEqual, ok } from 'node:assert';
import { Query } from 'mingo';
import { toHasura } from 'ra-stacked-filters/hasura';
import { formatQuery } from 'react-querybuilder/formatQuery';
import { connectHasura } from '../test/backends/hasura/backend.js';
import { startHasura } from '../test/backends/hasura/standIn.js';
import { options, records } from '../test/conformance/fixtures.js';
import { heading, often, race, report } from './measure.js';

/** Each condition as our key, as react-querybuilder's operator, and its value. */
const conditions = [
    ['title', 'q', 'contains', 'e'],
    ['note', 'not_null', 'notNull', true],
    ['views', 'gte', '>=', 0],
    ['score', 'between', 'between', [1, 100]],
    ['published', 'eq', '=', true],
    ['status', 'eq_any', 'in', ['draft', 'live', 'archived']],
    ['released_on', 'gt', '>', '2024-01-01'],
    ['author_id', 'neq', '!=', 2],
    ['stock_qty', 'lt', '<', 10],
    ['id', 'lte', '<=', 9],
] as const;

const filter = Object.fromEntries(
    conditions.map(([field, suffix, , value]) => [`${field}_${suffix}`, value]),
);
const query = {
    combinator: 'and',
    rules: conditions.map(([field, , operator, value]) => ({ field, operator, value })),
};
const { fields } = options;
const theirFields = Object.keys(fields!).map(name => ({ name, label: name }));

const standIn = await startHasura();
const { backend, request } = await connectHasura(standIn.url);
await backend.load(records);
const mongo = new Query(formatQuery(query, 'mongodb_query'));
const expected = records.posts.filter(post => mongo.test(post)).map(({ id }) => ({ id }));
ok(expected.length > 0);
for (const where of [toHasura(filter), toHasura(filter, { fields })]) {
    const { posts } = await request(
        'query ($where: posts_bool_exp) { posts(where: $where, order_by: { id: asc }) { id } }',
        { where },
    );
    deepStrictEqual(posts, expected);
}
await standIn.close();

const CALLS = 2000;
const times = race({
    ours: often(CALLS, () => toHasura(filter)),
    theirs: often(CALLS, () => formatQuery(query, 'mongodb_query')),
    oursTyped: often(CALLS, () => toHasura(filter, { fields })),
    theirsTyped: often(CALLS, () => formatQuery(query, { format: 'mongodb_query', fields: theirFields })),
});
heading(`toHasura: ten conditions, ${((times.ours / CALLS) * 1000).toFixed(1)} µs`);
report("faster than react-querybuilder's formatQuery", times.theirs / times.ours, { atLeast: 1.5 });
report('the same with fields, against which only ours checks values', times.theirsTyped / times.oursTyped, {
    atLeast: 1.5,
});

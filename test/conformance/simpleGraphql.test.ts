import fc from 'fast-check';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { afterAll, describe, expect, it } from 'vitest';
import { serve, simpleGraphqlBackends } from '../backends/jsonGraphqlServer.js';
import { idsFrom } from '../backends/listIds.js';
import { options, posts, records } from './fixtures.js';
import { describeBackend } from './suite.js';

const provider = serve(structuredClone(records));
afterAll(provider.close);

const [stock, withFallback] = simpleGraphqlBackends(provider);
describeBackend(stock);
describeBackend(withFallback, { runs: 150 });

function translate(filter) {
    try {
        return toSimpleGraphql(filter, options);
    } catch (error) {
        if (error.code !== 'unsupported') throw error;
    }
}

// A key of this server holds one value, so conditions on one column are merged. The general filters seldom pile up so.
describe('json-graphql-server', () => {
    it('agrees with memory on every stack of conditions on a column that it accepts', async () => {
        provider.load(structuredClone(records));
        const pools = {
            id: [1, '2', 3, 99],
            score: [-5, 0, 4.25, 4.5, 10, 15],
            views: [-1, 0, 10, 10.5, 20],
            note: ['', ' ', '5', 'a', 'b', 'null'],
            published: [true, false],
            author_id: [0, 1, '2'],
            released_on: ['1960-01-01', '2024-03-10', '2024-03-11'],
            created_at: ['1970-01-01T00:00:00Z', '2024-03-10', '2024-03-10T05:00:00Z', '2024-03-11'],
            tag_ids: [0, 1, 2, 3],
        };
        const stacks = Object.entries(pools).map(([name, pool]) => {
            const value = fc.constantFrom(...pool);
            const orNull = fc.constantFrom(...pool, null);
            const key = (operators, values) =>
                fc.tuple(fc.constantFrom(...operators), values).map(([op, v]) => ({ [`${name}_${op}`]: v }));
            const leaf = fc.oneof(
                key(['eq', 'neq', 'neq'], orNull),
                key(['lt', 'lte', 'gt', 'gte', 'inc'], value),
                key(['lt', 'lte', 'gt', 'gte'], value),
                key(['eq_any', 'neq_any'], fc.array(orNull, { maxLength: 3 })),
                key(['between', 'nbetween'], fc.tuple(orNull, orNull)),
            );
            const member = fc.oneof(
                { weight: 6, arbitrary: leaf },
                leaf.map(_not => ({ _not })),
                fc.array(leaf, { maxLength: 2 }).map(_or => ({ _or })),
            );
            return fc.array(member, { minLength: 1, maxLength: 3 });
        });
        const filters = fc
            .sample(fc.array(fc.oneof(...stacks), { minLength: 1, maxLength: 2 }), { seed: 1, numRuns: 2000 })
            .map(stack => ({ _and: stack.flat() }));
        const answers = new Map();
        for (const filter of filters) {
            const query = translate(filter);
            if (!query) continue;
            const text = JSON.stringify(query);
            if (!answers.has(text)) answers.set(text, await idsFrom(provider, query, 'Post'));
            const expected = posts.filter(toPredicate(filter, options)).map(post => post.id);
            expect(answers.get(text), `${JSON.stringify(filter)} as ${text}`).toEqual(expected);
        }
        expect(answers.size).toBeGreaterThan(200);
    });
});

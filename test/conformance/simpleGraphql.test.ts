import { toPredicate } from 'ra-stacked-filters/memory';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { afterAll, describe, expect, it } from 'vitest';
import { serve, simpleGraphqlBackends } from '../backends/jsonGraphqlServer.js';
import { idsFrom } from '../backends/listIds.js';
import { options, posts, records } from './fixtures.js';
import { stackedFilters } from './stacks.js';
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
        const filters = stackedFilters(2800);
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

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { toHasura, withHasuraFilters } from 'ra-stacked-filters/hasura';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { connectHasura } from '../backends/hasura/backend.js';
import { CONFORMANCE_TABLES, startHasura } from '../backends/hasura/standIn.js';
import { everything, idsFrom } from '../backends/listIds.js';
import { cases, options, records } from './fixtures.js';
import { checkProperties, rounds } from './properties.js';
import { describeBackend } from './suite.js';

const { HASURA_URL, HASURA_ADMIN_SECRET } = process.env;

// One file, since PGlite takes seconds to start.
const standIn = await startHasura();
afterAll(() => standIn.close());

const hasura = await connectHasura(HASURA_URL || standIn.url, HASURA_ADMIN_SECRET);
afterAll(hasura.clear);

const RECORDED = `${import.meta.dirname}/../../../shared/data/hasura/boolexp`;

describe('the stand-in', () => {
    const post = async (body: object) =>
        (await fetch(standIn.url, { method: 'POST', body: JSON.stringify(body) })).json();
    afterAll(() => standIn.reset(CONFORMANCE_TABLES));

    it.each(['{ views: { _eq: null } }', '{ author: { name: { _in: null } } }', '{ _not: null }'])(
        'rejects the null in %s',
        async where => {
            const { errors } = await post({ query: `{ posts(where: ${where}) { id } }` });
            expect(errors[0].message).toMatch(/unexpected null/);
        },
    );

    it('is not emptied by the suite if it already holds rows', async () => {
        await standIn.load(records);
        await expect(connectHasura(standIn.url)).rejects.toThrow(/needs those tables empty/);
        expect((await post({ query: '{ posts { id } }' })).data.posts).toHaveLength(10);
    });

    it.skipIf(!existsSync(RECORDED)).each([
        [17, 'basic'],
        [8, 'jsonb'],
        [6, 'search'],
    ])("gives Hasura's %i recorded responses for %s", async (count, name) => {
        const read = (suffix: string) => readFileSync(`${RECORDED}/${name}.${suffix}`, 'utf8');
        await standIn.reset(read('setup.sql'));
        const recorded = JSON.parse(read('cases.json')).cases;
        expect(recorded).toHaveLength(count);
        for (const { file, query, variables, response } of recorded) {
            expect(await post({ query, variables }), file).toEqual(response);
        }
    });
});

describeBackend(hasura.backend, { runs: 200 });

describe('the wrapped ra-data-hasura', () => {
    const provider = withHasuraFilters(hasura.provider, options);
    const ids = ({ data }) => data.map(row => row.id);
    beforeAll(() => hasura.backend.load(records));

    it.each([
        [{ 'views@_gte': 20 }, [3, 4, 7, 10], [3, 4, 7]],
        [{ 'author#name@_ilike': 'Zoë' }, [1, 4, 10], [4]],
        [{ 'title@_ilike,note@_ilike': 'null' }, [7], [7]],
        [{ title: 'lorem' }, [1, 2], [2]],
        [{ ids: [1, 2, 3] }, [1, 2, 3], [2, 3]],
        [{ author: { format: 'hasura-raw-query', value: { country: { _eq: 'US' } } } }, [5, 6, 9], [5, 9]],
    ])('keeps the meaning of %j, alone and beside our keys', async (filter, alone, beside) => {
        expect(await idsFrom(hasura.provider, filter)).toEqual(alone);
        expect(await idsFrom(provider, filter)).toEqual(alone);
        expect(await idsFrom(provider, { ...filter, status_neq: 'draft' })).toEqual(beside);
    });

    it("sorts across a relation, pages and counts, with the app's own customFilters", async () => {
        const result = await provider.getList('posts', {
            filter: { views_gte: 10 },
            customFilters: [{ author: {} }],
            sort: { field: 'author.id,views', order: 'DESC,ASC' },
            pagination: { page: 2, perPage: 2 },
        });
        expect([ids(result), result.total]).toEqual([[7, 10], 6]);
    });

    it('filters getManyReference', async () => {
        const params = { ...everything, target: 'author_id', id: 1, filter: { views_gt: 10 } };
        expect(ids(await provider.getManyReference('posts', params))).toEqual([4, 10]);
    });

    it('filters a custom query', async () => {
        const require = createRequire(import.meta.url);
        const { default: build, buildFields } = require('ra-data-hasura');
        const [extra] =
            require('graphql').parse('{ author { name } }').definitions[0].selectionSet.selections;
        const custom = await build(
            { client: hasura.client },
            { buildFields: (...args) => [...buildFields(...args), extra] },
        );
        const { data } = await withHasuraFilters(custom, options).getList('posts', {
            ...everything,
            filter: { title_q: 'c++' },
        });
        expect(data).toMatchObject([{ id: 4, author: { name: 'Zoë Quill' } }]);
    });

    it("holds a tab's bare key and the form's together", async () => {
        expect(await idsFrom(provider, { status: 'live', status_eq_any: ['live', 'draft'] })).toEqual([
            3, 4, 7,
        ]);
        expect(await idsFrom(provider, { status: 'live', status_eq: 'draft' })).toEqual([]);
    });

    describe("takes a reference picker's bare q", () => {
        it.each([undefined, options])(
            'for a search of the name or title that the schema has',
            async given => {
                const wrapped = withHasuraFilters(hasura.provider, given);
                expect(await idsFrom(wrapped, { q: 'n_l' }, 'authors')).toEqual([3]);
                expect(await idsFrom(wrapped, { q: 'IPSUM' })).toEqual([1, 10]);
            },
        );

        it('for a mistake where there is neither, unless it is empty or `search` is given', async () => {
            await expect(idsFrom(provider, { q: 'spam' }, 'comments')).rejects.toMatchObject({
                key: 'q',
                message: expect.stringContaining('`search`'),
            });
            expect(await idsFrom(provider, { q: '' }, 'comments')).toHaveLength(7);
            const told = withHasuraFilters(hasura.provider, { search: ['body'] });
            expect(await idsFrom(told, { q: 'spam' }, 'comments')).toEqual([2, 5]);
        });
    });

    it('stops reading where NO_COUNT always says that there is a next page', async () => {
        const { default: build } = createRequire(import.meta.url)('ra-data-hasura');
        const uncounted = await build({ client: hasura.client }, { aggregateFieldName: () => 'NO_COUNT' });
        const getList = vi.fn(uncounted.getList);
        expect(await idsFrom(withMemoryFilters({ getList }, options), { views_gt: 50 })).toEqual([4, 7]);
        expect(getList).toHaveBeenCalledTimes(9);
    });

    it('leaves reads by id and writes alone', async () => {
        await provider.updateMany('posts', { ids: [1], data: { views: 777 } });
        expect((await provider.getOne('posts', { id: 1 })).data.views).toBe(777);
        expect(await idsFrom(provider, { views_eq: 777 })).toEqual([1]);
    });
});

describe.each([
    ['a NULL guard', /\{"\w+":\{"_is_null":true\}\}(?=\])/g, '{"_or":[]}', { status_neq: 'draft' }],
    ['the escape of % and _', /\\\\(?=[%_])/g, '', { title_q: '50%' }],
])('a translator that drops %s', (_what, pattern, replacement, victim) => {
    const broken = {
        ...hasura.backend,
        async select(filter, given) {
            const where = JSON.parse(JSON.stringify(toHasura(filter, given)).replace(pattern, replacement));
            const query =
                'query ($where: posts_bool_exp) { posts(where: $where, order_by: { id: asc }) { id } }';
            return (await hasura.request(query, { where })).posts.map(post => post.id);
        },
    };

    it('fails a conformance case', async () => {
        await broken.load(records);
        const { ids } = cases.find(({ filter }) => JSON.stringify(filter) === JSON.stringify(victim))!;
        expect(await broken.select(victim, options)).not.toEqual(ids);
    });

    it('fails the properties, with wrong rows', async () => {
        const { disagreements } = await checkProperties(broken, rounds({ runs: 100 }));
        expect(disagreements.filter(({ actual }) => Array.isArray(actual))).not.toEqual([]);
    });
});

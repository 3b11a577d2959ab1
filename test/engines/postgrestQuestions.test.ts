import { toPostgrest, withPostgrestFilters } from 'ra-stacked-filters/postgrest';
import type { Field, Filter, TranslateOptions, WrapperOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { idsFrom, selectThrough } from '../backends/listIds.js';
import { allowsAny, countsRows } from '../backends/questions.js';
import { options, records } from '../conformance/questions/fixtures.js';
import { describeCrowdedQuestions, describeQuestions } from '../conformance/questions/suite.js';
import { describeLargeQuestions } from './largeQuestions.js';
import { postgresDatabase } from './postgresDatabase.js';
import { shareOfRun } from './propertyRun.js';
import { idsAt, providerAt, startPostgrest } from './servers/postgrest.js';

const { url: databaseUrl, client, load } = await postgresDatabase('postgrest_questions');
const server = await startPostgrest(databaseUrl);
afterAll(server.stop);

const provider = providerAt(server.url);

/** The fields call `owner` what PostgREST calls `owners`. */
function withPaths<Options extends TranslateOptions>(given: Options): Options {
    const owner: Field = { type: 'relation', path: 'owners' };
    const wordy = { ...options.fields!['owner.wordy'], path: 'owners.first_name' };
    return { ...given, fields: { ...given.fields, owner, 'owner.wordy': wordy } };
}

const get = (filter: Filter, given: TranslateOptions = options) =>
    idsAt(`${server.url}/items`, [...toPostgrest(filter, withPaths(given)), ['order', 'id']]);

/** The provider, with these columns in each list. PostgREST counts the rows with a query of its own, so that is checked. */
const listing = (columns?: string[]) => ({
    async getList(resource: string, params) {
        const meta = { columns: [...(columns ?? []), ...(params.meta?.columns ?? [])] };
        const result = await provider.getList(resource, columns ? { ...params, meta } : params);
        expect(result.total).toBe(result.data.length);
        return result;
    },
});
const wrap = (given: WrapperOptions, columns?: string[]) =>
    withPostgrestFilters(listing(columns), withPaths(given));

const refusals = { allows: allowsAny(countsRows), cases: 9, share: 0.16 };

const direct = { name: 'PostgREST', load, select: get };
describeQuestions({ ...direct, refusals }, shareOfRun(0.2));

const wrapped = { name: 'ra-data-postgrest', load, select: selectThrough(wrap, 'items') };
describeQuestions({ ...wrapped, refusals }, shareOfRun(0.1));
describeCrowdedQuestions(wrapped, shareOfRun(0.02));
describeLargeQuestions(wrapped, {
    unsupported: /200 letters/,
    too_large: /1,000 words|300 times|400 counts/,
});

const RELATED = ['*', 'lines(*)', 'owners(*,items(*,lines(*)))'];
describeQuestions(
    {
        name: 'ra-data-postgrest with clientFallback',
        load,
        select: selectThrough(
            given => wrap({ ...given, clientFallback: { maxRows: 100 } }, RELATED),
            'items',
        ),
    },
    shareOfRun(0.05),
);

describe('on the records of the question cases', () => {
    beforeAll(() => load(records));

    const neverFound = Array.from({ length: 32 }, (_, index) => ({ name_q: `w${index}x` }));

    it.each([
        [{ name_q: ', 50%' }, [3]],
        [{ name_q: '_' }, []],
        [{ name_q: 'c*' }, []],
        [{ name_q: '\\' }, []],
        [{ name_starts_with: 'CAFÉ' }, [1]],
        [{ loose_starts_with: 'CAFÉ' }, [1, 2]],
        [{ code_ends_with: 'b' }, [1, 4]],
        [{ 'meta.color_ends_with': 'ED' }, [1, 2]],
    ])('answers %j beside 32 other searches, with few regular expressions', async (filter, ids) => {
        const crowded = { _or: [filter, ...neverFound] };
        expect(String(toPostgrest(crowded, options)).split('imatch').length - 1).toBeLessThanOrEqual(1);
        expect(await get(crowded)).toEqual(ids);
        expect(await get({ _not: crowded })).toHaveLength(records.items.length - ids.length);
    });

    describe('where `fields` says too little', () => {
        const fields: Record<string, Field> = { stage: { ignoreAccents: true }, colours: { array: true } };
        const list = (filter: Filter) => idsFrom(withPostgrestFilters(provider, { fields }), filter, 'items');

        it.each([
            [{ 'lines._some': { lang_eq: 'en', stars_gt: 4.5 } }, [1, 4]],
            [{ 'lines._every': { stars_gte: 2.5 } }, [2, 3, 5, 6]],
            [{ stage_q: 'SHÍP' }, [4]],
        ])('selects the right rows for %j', async (filter, ids) => expect(await list(filter)).toEqual(ids));

        it.each([
            [{ 'colours._count_gt': 2 }, 'colours._count_gt'],
            [{ 'lines._none': { lang_eq: 'en', colour_eq: 'red' } }, 'lines.colour_eq'],
            [{ 'parts._none': {} }, 'parts._none'],
        ])('finds the unknown name in %j', async (filter, key) => {
            await expect(list({ name_neq: 'a', ...filter })).rejects.toMatchObject({
                code: 'unknown_field',
                key,
            });
        });
    });

    it('counts only the items of a list inside JSON', async () => {
        const values = ['"a"', '{"0":1,"1":1}', '[null]', '[[1,2]]', '[null,null]', 'null'];
        await client.query('update items set labels = ($1::jsonb[])[id]', [values]);
        const found = [
            await get({ 'labels._count': 1 }),
            await get({ 'labels._count_gt': 1 }),
            await get({ 'labels._count_neq': 1 }),
        ];
        await load(records);
        expect(found).toEqual([[3, 4], [5], [1, 2, 5, 6]]);
    });

    it("would count the wrong rows under an embed's offset", async () => {
        const response = await fetch(
            `${server.url}/items?select=id,lines()&lines=not.is.null&lines.offset=1`,
            {
                headers: { prefer: 'count=exact' },
            },
        );
        expect(await response.json()).toHaveLength(2);
        expect(response.headers.get('content-range')).toBe('0-1/4');
    });
});

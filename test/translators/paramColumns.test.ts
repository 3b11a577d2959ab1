import { toPredicate } from 'ra-stacked-filters/memory';
import {
    apiPlatform,
    defineDialect,
    djangoFilter,
    fakeRest,
    jsonServer,
    toParams,
    withParamFilters,
} from 'ra-stacked-filters/params';
import type { Field } from 'ra-stacked-filters/translators';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { fakeRestInProcess } from '../backends/fakeRest.js';
import { startJsonServer } from '../backends/jsonServer.js';
import { everything, idsFrom } from '../backends/listIds.js';
import { options } from '../conformance/columns/fixtures.js';
import { errorOf } from '../core/outcomes.js';

const fake = fakeRestInProcess();
const json = await startJsonServer();
afterAll(json.close);

const timeZone = 'America/New_York';
const holding = (values: unknown[]) => values.map((value, index) => ({ id: index + 1, value }));

/** Around 10 March in New York, which is from 05:00 to 04:00 in UTC. */
const INSTANTS = ['10T04:59:59', '10T05:00:00', '11T03:59:59', '11T04:00:00'].map(end => `2024-03-${end}`);
const ISO = INSTANTS.map(instant => `${instant}.000Z`);
const DAYS = ['2024-03-09', '2024-03-10', '2024-03-11'];

describe.each([fake, json])('what $name holds', server => {
    function select(values: unknown[], field: Field, filter: object, more = {}) {
        server.store('posts', holding([...values, null]));
        const given = { dialect: server.dialect, timeZone, fields: { value: field }, ...more };
        return idsFrom(withParamFilters(server.provider, given), filter);
    }
    const fallback = { clientFallback: { maxRows: 9 } };

    it.each([
        ['toISOString', ISO],
        ['whole seconds', INSTANTS.map(instant => `${instant}Z`)],
        ['no zone', INSTANTS],
        ['microseconds', INSTANTS.map(instant => `${instant}.000001+00:00`)],
        ['minutes', INSTANTS.map(instant => instant.slice(0, 16))],
        ['Date objects', ISO.map(instant => new Date(instant))],
    ])('gives a whole day of instants in %s', async (_form, values) => {
        // Over HTTP, a Date cannot be told from its text.
        const held = server === json ? JSON.parse(JSON.stringify(values)) : values;
        for (const type of ['date', 'datetime'] as const) {
            expect(await select(held, { type }, { value_eq: '2024-03-10' })).toEqual([2, 3]);
            expect(await select(held, { type }, { value_lte: '2024-03-10' })).toEqual([1, 2, 3]);
            expect(await select(held, { type }, { value_gt: '2024-03-10' })).toEqual([4]);
        }
    });

    it.each<[string, unknown[], Field, object, number[]]>([
        [
            'offsets',
            ['2024-03-09T23:59:00-05:00', '2024-03-10T00:00:00-05:00'],
            { type: 'date' },
            { value_eq: DAYS[1] },
            [2],
        ],
        ['days among instants', [DAYS[1], ISO[0]], { type: 'date' }, { value_gte: DAYS[1] }, [1]],
        ['days in a datetime', DAYS, { type: 'datetime' }, { value_gte: DAYS[1] }, [2, 3]],
        ['numbers in a date', ISO.map(Date.parse), { type: 'date' }, { value_eq: DAYS[1] }, [2, 3]],
        ['whole seconds, at one', [`${INSTANTS[1]}Z`], { type: 'datetime' }, { value_eq: ISO[1] }, [1]],
        ['printed money', ['$5.00', '$1,000.00'], { storage: 'money' }, { value_gt: 9 }, [2]],
    ])('is refused for %s, and left to the fallback', async (_form, values, field, filter, ids) => {
        await expect(select(values, field, filter)).rejects.toMatchObject({ code: 'unsupported' });
        expect(await select(values, field, filter, fallback)).toEqual(ids);
    });

    it.each<[unknown[], Field, object, number[]]>([
        [DAYS, { type: 'date' }, { value_eq_any: [DAYS[0], DAYS[2]] }, [1, 3]],
        [['', ...DAYS], { type: 'date' }, { value_lt: DAYS[1] }, [2]],
        [['', ...ISO], { type: 'date', blank: true }, { value_lte: DAYS[1] }, [2, 3, 4]],
        [['', 1, 9], { type: 'number' }, { value_lt: 5 }, [2]],
        [['9', '10'], { type: 'number' }, { value_eq: 10 }, [2]],
        [['09:30', '09:30:00', '09:30:01'], { type: 'time' }, { value_eq: '09:30:00' }, [1, 2]],
        [['09:29', '09:30', '09:30:00'], { type: 'time' }, { value_gte: '09:30:00' }, [2, 3]],
        [[4.7, Math.fround(4.7), 4.75], { storage: 'float4' }, { value_lte: 4.7 }, [1, 2]],
        [['Ann', 'Bob'], { storage: 'citext' }, { value_eq: 'ann', value_eq_any: ['ANN', 'x'] }, [1]],
        [['AB  ', 'ab  ', 'AB!'], { storage: 'char' }, { value_eq: 'AB' }, [1]],
        [
            ['AAAAAAAA-1111-4111-8111-AAAAAAAAAAAA'],
            { storage: 'uuid' },
            { value_eq: 'aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa' },
            [1],
        ],
    ])('is compared rightly as %j, declared %j, by %j', async (values, field, filter, ids) => {
        expect(await select(values, field, filter)).toEqual(ids);
    });

    it.each([
        [{ value_gt: 9.5 }, [2]],
        [{ value_eq: 10.5 }, [2]],
    ])('may be numbers as text, which only FakeRest compares by %j', async (filter, ids) => {
        const ask = (more = {}) => select(['9.00', '10.50'], { type: 'number' }, filter, more);
        expect(await ask().catch(error => error.code)).toEqual(server === fake ? ids : 'unsupported');
        expect(await ask(fallback)).toEqual(ids);
    });

    it.each(['UTC', 'Asia/Tokyo'])(
        'takes the same keys of toParams for days and instants in %s',
        async zone => {
            const given = {
                dialect: server.dialect,
                timeZone: zone,
                fields: { value: { type: 'date' as const } },
            };
            const hours = ['09T14:59', '09T15:00', '10T00:00', '10T14:59', '10T15:00', '11T00:00'];
            const rows = holding([...DAYS, ...hours.map(hour => `2024-03-${hour}:00.000Z`), null]);
            server.store('posts', rows);
            for (const operator of ['eq', 'lt', 'lte', 'gt', 'gte']) {
                const filter = { [`value_${operator}`]: DAYS[1] };
                const expected = rows.filter(toPredicate(filter, given)).map(row => row.id);
                expect(await idsFrom(server.provider, toParams(filter, given)), operator).toEqual(expected);
            }
        },
    );
});

describe('the wrapper learns a column', () => {
    const fields = { value: { type: 'date' as const } };
    function setUp(values: unknown[]) {
        fake.store('posts', holding(values));
        const getList = vi.fn(fake.provider.getList);
        const provider = withParamFilters({ getList }, { dialect: fakeRest, timeZone, fields });
        return { provider, sent: () => getList.mock.calls.map(([, params]) => params.filter) };
    }
    const theDay = { value_gte: ISO[1], value_lt: ISO[3] };

    it('from the rows of any list, with no request of its own', async () => {
        const { provider, sent } = setUp(ISO);
        await idsFrom(provider, {});
        await idsFrom(provider, { value_eq: DAYS[1] });
        expect(sent()).toEqual([{}, theDay]);
    });

    it('from the answer itself, where that shows it', async () => {
        const { provider, sent } = setUp(DAYS);
        await idsFrom(provider, { value_eq: DAYS[1] });
        expect(sent()).toEqual([{ value: DAYS[1] }]);
    });

    it("from a few rows that have a value, once, and within the app's own keys", async () => {
        const { provider, sent } = setUp([...Array(30).fill(null), ...ISO]);
        const id = [1, 31, 32];
        expect(await idsFrom(provider, { id, value_eq: DAYS[1] })).toEqual([32]);
        await idsFrom(provider, { value_eq: DAYS[1] });
        expect(sent()).toEqual([{ id, value: DAYS[1] }, { id, value_neq: null }, { id, ...theDay }, theDay]);
    });

    it('and then tells the form what is left', async () => {
        const { provider } = setUp(ISO);
        const takesList = async () =>
            (await provider.getFilterCapabilities('posts')).supports('value', 'eq_any');
        expect(await takesList()).toBe(true);
        await idsFrom(provider, {});
        expect(await takesList()).toBe(false);
    });

    it('or keeps its answer, where the server gives no sample', async () => {
        const getList = vi
            .fn()
            .mockResolvedValueOnce({ data: [], total: 0 })
            .mockRejectedValue(new Error('403'));
        const provider = withParamFilters({ getList }, { dialect: fakeRest, fields });
        expect(await idsFrom(provider, { value_eq: DAYS[1] })).toEqual([]);
        expect(getList).toHaveBeenCalledTimes(2);
    });

    describe('on a server that prints a day as its midnight', () => {
        const dialect = apiPlatform({ filters: { value: 'date' } });
        const midnights = DAYS.map(day => `${day}T00:00:00+00:00`);
        /** It gives the row at midnight for a day, and all rows for anything else. */
        function wrap(values: string[], more = {}) {
            const getList = vi.fn(async (_resource, { filter }) => {
                const data = holding(values).filter(
                    row => !filter['value[before]'] || row.value === midnights[1],
                );
                return { data, total: data.length };
            });
            return {
                getList,
                provider: withParamFilters({ getList }, { dialect, timeZone, fields, ...more }),
            };
        }

        it('as days, in the fallback too', async () => {
            const { provider } = wrap(midnights, { clientFallback: { maxRows: 9 } });
            expect(await idsFrom(provider, { value_neq: DAYS[1] })).toEqual([1, 3]);
        });

        it('as instants, though the first answer has only a midnight', async () => {
            const { provider, getList } = wrap([...midnights, ISO[0]]);
            await provider.getList('posts', { ...everything, filter: { value_eq: DAYS[1] } });
            expect(getList.mock.lastCall![1].filter).toEqual({
                'value[after]': ISO[1],
                'value[strictly_before]': ISO[3],
            });
        });
    });
});

describe('toParams on real columns', () => {
    const django = djangoFilter({ lookups: ['exact', 'gte', 'lte', 'lt', 'iregex', 'isnull'] });
    const house = defineDialect({
        name: 'Our API',
        operators: { eq: '', q: '_q', gte: '_from', lte: '_to' },
        paths: true,
    });
    const scopes = { owner: { last_name_eq: 'Stone' }, lines: { lang_eq: 'en' } };

    it.each([
        [house, { plain_day_eq: '2024-03-10', price_gte: 19.5 }, { day: '2024-03-10', cents_from: 1950 }],
        [house, { 'owner.first_name_eq': 'Ada' }, { 'owner.first_name': 'Ada', 'owner.last_name': 'Stone' }],
        [
            django,
            { at_gte: '2024-03-10T05:00:00.0005Z', at_between: [ISO[1], null] },
            { at__gte: '2024-03-10T05:00:00.0005Z' },
        ],
        [django, { ratio_eq: 4.7 }, { ratio__gte: 4.699999809265137, ratio__lte: 4.7 }],
        [django, { note_not_null: true }, { note__iregex: '(?:.|\\n)' }],
        [jsonServer, { naive_gte: '2024-03-10' }, { naive_gte: '2024-03-09T23:00' }],
    ])('writes case %#', (dialect, filter, params) => {
        expect(toParams(filter, { ...options, scopes, dialect })).toEqual(params);
    });

    it.each([
        [house, { email_eq: 'a' }, 'ignoring its case'],
        [house, { code_eq: 'a' }, 'padding'],
        [house, { 'meta.color_eq': 'a' }, 'JSON'],
        [fakeRest, { 'meta.size_gt': 1 }, 'types of JSON values'],
        [fakeRest, { 'lines.stars_eq': 1 }, 'keep a to-many relation to its scope'],
        [fakeRest, { 'owner.first_name_neq': 'Ada' }, 'any one of several conditions'],
    ])('refuses case %#', (dialect, filter, words) => {
        expect(errorOf(() => toParams(filter, { ...options, scopes, dialect }))).toMatchObject({
            code: 'unsupported',
            key: Object.keys(filter)[0],
            message: expect.stringContaining(words),
        });
    });

    it.each<[Field, object]>([
        [{ type: 'text', blank: true }, { 'lines.a_not_null': true }],
        [{ type: 'date', storage: 'timestamptz' }, { 'lines.a_eq': '2024-03-10' }],
        [{ storage: 'char', nullable: false }, { 'lines.a_eq': 'AB' }],
    ])('does not split what one related row must meet, for %j', (field, filter) => {
        const fields = { 'lines.a': { ...field, many: true } };
        expect(errorOf(() => toParams(filter, { fields, dialect: fakeRest }))).toMatchObject({
            code: 'unsupported',
        });
    });
});

it('passes on no key that fields lacks under strict', async () => {
    const provider = withParamFilters(fake.provider, { dialect: fakeRest, fields: {}, strict: true });
    await expect(idsFrom(provider, { secret_gte: 1 })).rejects.toMatchObject({ code: 'unknown_field' });
});

import { toPredicate, withMemoryFilters } from 'ra-stacked-filters/memory';
import { apiPlatform, toParams, withParamFilters } from 'ra-stacked-filters/params';
import { toCriteria, withCriteriaFilters } from 'ra-stacked-filters/rest';
import { toSqlList } from 'ra-stacked-filters/sql';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { everything, idsFrom } from '../backends/listIds.js';

const fields = { day: { type: 'date' }, at: { type: 'datetime' } } as const;

const criteria = (filter, now: string, timeZone = 'UTC') =>
    toCriteria(filter, { fields, timeZone, now: new Date(now) }).map(({ operator, value }) => [
        operator,
        value,
    ]);

it.each([
    ['2024-03-14', 'last_3_months', '2023-12-15', '2024-03-14'],
    ['2024-03-14', 'next_3_months', '2024-03-14', '2024-06-13'],
    ['2024-03-14', 'next_2_weeks', '2024-03-14', '2024-03-27'],
    ['2024-03-31', 'last_1_months', '2024-03-01', '2024-03-31'],
    ['2024-01-31', 'next_1_months', '2024-01-31', '2024-02-28'],
    ['2024-02-29', 'last_1_years', '2023-03-01', '2024-02-29'],
    ['2024-03-14', 'last_2000_years', '0024-03-15', '2024-03-14'],
    ['2024-03-14', 'last_99999_years', '0001-01-01', '2024-03-14'],
    ['2024-03-14', 'next_99999_years', '2024-03-14', '9999-12-31'],
])('on %s, %s runs from %s to %s', (today, period, first, last) => {
    expect(criteria({ day_within: period }, `${today}T12:00Z`)).toEqual([['between', [first, last]]]);
});

it('counts hours as they pass, whatever the clocks do', () => {
    expect(criteria({ at_within: 'last_24_hours' }, '2024-03-31T12:00Z', 'Europe/Berlin')).toEqual([
        ['gte', '2024-03-30T12:00:00.000Z'],
        ['lt', '2024-03-31T12:00:00.000Z'],
    ]);
});

it("takes `now` on a field of days for today in the filter's zone", () => {
    expect(criteria({ day_lt: 'now' }, '2024-03-14T23:30Z', 'Asia/Tokyo')).toEqual([['lt', '2024-03-15']]);
});

it('leaves the words as text on a field with no type', () => {
    expect(toPredicate({ status_eq: 'today' })({ status: 'today' })).toBe(true);
});

it('refuses to compare a period as text with the days that the fallback has fetched', async () => {
    const getList = async () => ({ data: [{ id: 1, due: '2999-01-01' }], total: 1 });
    await expect(idsFrom(withMemoryFilters({ getList }), { due_lt: 'today' })).rejects.toMatchObject({
        key: 'due_lt',
        message: expect.stringContaining('`type`'),
    });
});

it('gives a server that knows no fraction of a second a whole one', async () => {
    vi.useFakeTimers({ now: new Date('2024-03-14T10:00:00.250Z'), toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const options = { fields, dialect: apiPlatform({ filters: ['date'] }) };
    const expected = { 'at[strictly_before]': '2024-03-14T10:00:01.000Z' };
    expect(toParams({ at_lt: 'now' }, options)).toEqual(expected);
    const getList = vi.fn(async (_resource, _params) => ({ data: [], total: 0 }));
    await idsFrom(withParamFilters({ getList }, options), { at_lt: 'now' });
    expect(getList.mock.calls[0][1].filter).toEqual(expected);
});

describe('with a clock that moves whenever it is read', () => {
    const RealDate = Date;
    function tick(from: string) {
        let time = RealDate.parse(from);
        vi.stubGlobal(
            'Date',
            new Proxy(RealDate, {
                construct: (_target, given) =>
                    Reflect.construct(RealDate, given.length ? given : [(time += 1000)]),
            }),
        );
    }
    afterEach(() => vi.unstubAllGlobals());

    it('gives a list, its count and its scope one moment', () => {
        tick('2024-03-14T10:00Z');
        const filter = { at_lt: 'now', _not: { at_eq: 'now' } };
        const { rows, count } = toSqlList({ filter }, { table: 't', fields, scope: { at_lte: 'now' } });
        expect([...rows.params, ...count.params]).toEqual(Array(6).fill('2024-03-14T10:00:01.000Z'));
    });

    it('gives each request of a wrapper a fresh one', async () => {
        const getList = vi.fn(async (_resource, _params) => ({ data: [], total: 0 }));
        const provider = withCriteriaFilters({ getList }, { fields, timeZone: 'UTC' });
        tick('2024-03-14T23:59:58Z');
        await idsFrom(provider, { day_lt: 'today' });
        await idsFrom(provider, { day_lt: 'today' });
        const sent = getList.mock.calls.map(([, { filter }]) => filter.criteria[0].value);
        expect(sent).toEqual(['2024-03-14', '2024-03-15']);
    });

    it("turns the fallback's page without reading again, and refreshes at a new moment", async () => {
        const data = [1, 2, 3].map(id => ({ id, at: `2024-03-14T10:00:0${id < 3 ? 0 : 2}.000Z` }));
        const getList = vi.fn(async () => ({ data, total: 3 }));
        const provider = withMemoryFilters({ getList }, { fields });
        const totalAt = async (page: number) => {
            const params = {
                ...everything,
                filter: { at_within: 'last_24_hours' },
                pagination: { page, perPage: 1 },
            };
            return [(await provider.getList('posts', params)).total, getList.mock.calls.length];
        };
        tick('2024-03-14T10:00Z');
        expect([await totalAt(1), await totalAt(2), await totalAt(1)]).toEqual([
            [2, 1],
            [2, 1],
            [3, 2],
        ]);
    });
});

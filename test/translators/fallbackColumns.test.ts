import { toPredicate, withMemoryFilters } from 'ra-stacked-filters/memory';
import { defineDialect, fakeRest, withParamFilters } from 'ra-stacked-filters/params';
import { FilterError, withFilters, type Field, type Filter } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { everything, idsFrom, selectThrough } from '../backends/listIds.js';
import { nest, options } from '../conformance/columns/fixtures.js';
import { describeColumns, describeScopes, type ItemsBackend } from '../conformance/columns/suite.js';
import { keysOf } from '../conformance/keysOf.js';
import { nest as nestDeeply } from '../conformance/questions/fixtures.js';
import { describeQuestions } from '../conformance/questions/suite.js';

/** A backend that is right about the operators that it has, so that a lost row is the fault of a superset. */
function answeringOnly(operators: RegExp, rows: object[], given: object) {
    function translate(filter: Filter, each = {}) {
        const isKnown = keysOf(filter, each).every(
            key => operators.test(key.operator) && !key.groups.includes('_not'),
        );
        if (!isKnown) throw new FilterError('unsupported', '', 'it cannot.');
        return toPredicate(filter, each);
    }
    async function getList(_resource: string, { holds = () => true }) {
        const data = rows.filter(holds);
        return { data, total: data.length };
    }
    const send = (params, holds) => ({ ...params, holds });
    return withFilters({ getList }, translate, { ...given, clientFallback: { maxRows: 99 } }, { send });
}

const LOOSE = /^([lg]te|q|starts_with|not_null)$/;

let items: object[] = [];
const modest: ItemsBackend = {
    name: 'the fallback on a backend with five operators',
    load: data => (items = nest(data)),
    select: selectThrough(given => answeringOnly(LOOSE, items, given)),
};
const runs = Number(process.env.RUNS ?? 150);
describeColumns(modest, { runs });
describeScopes(modest, { runs: runs / 3 });
describeQuestions({ ...modest, load: data => (items = nestDeeply(data)) }, { runs });

describe('a superset loses no row', () => {
    const required: Field = { type: 'number', nullable: false };
    const outside = { 'a.b_nbetween': [1, null] };

    it.each<[string, Record<string, Field>, unknown, Filter]>([
        ['that is blank', { a: { ...required, blank: true } }, '', { a_nbetween: [1, null] }],
        ['whose JSON has another type', { a: { type: 'json' }, 'a.b': required }, { b: 'x' }, outside],
        ['with no related row', { a: { type: 'relation' }, 'a.b': required }, null, outside],
        ['that is padded', { a: { storage: 'char' } }, 'AB   ', { a_eq: 'AB ' }],
        [
            'of `values` in an order of their own',
            { a: { type: 'id', integer: true, values: [3, 1, 2] } },
            3,
            { a_eq_any: [1, 3] },
        ],
    ])('%s', async (_kind, fields, a, filter) => {
        expect(await idsFrom(answeringOnly(LOOSE, [{ id: 1, a }], { fields }), filter)).toEqual([1]);
    });
});

describe('the fetched records', () => {
    const inMemory = (data: object[], given: object) =>
        withMemoryFilters({ getList: async () => ({ data, total: data.length }) }, given);

    it('need not hold a key inside JSON, nor a value of its type', async () => {
        const provider = inMemory([{ id: 1, meta: { size: 'large' } }], {
            fields: { meta: { type: 'json' } },
        });
        expect(await idsFrom(provider, { 'meta.box.sealed_is_null': true, 'meta.size_neq': 9 })).toEqual([1]);
    });

    it("must hold a scope's column", async () => {
        const scopes = { lines: { deleted_at_is_null: true } };
        const provider = inMemory([{ id: 1, lines: [{ stars: 5 }] }], { ...options, scopes });
        await expect(idsFrom(provider, { 'lines.stars_eq': 5 })).rejects.toMatchObject({
            key: 'lines.stars_eq',
            message: expect.stringContaining('do not include "lines.deleted_at"'),
        });
    });

    it('are not kept from one scope to another', async () => {
        const data = [1, 2, 3].map(id => ({ id, lines: [{ lang: id === 1 ? 'fr' : 'en' }] }));
        let lang = 'en';
        const provider = inMemory(data, () => ({ ...options, scopes: { lines: { lang_eq: lang } } }));
        const totalOn = async (page: number) =>
            (
                await provider.getList('items', {
                    filter: { lines_not_null: true },
                    pagination: { page, perPage: 1 },
                })
            ).total;
        expect(await totalOn(1)).toBe(2);
        lang = 'fr';
        expect(await totalOn(2)).toBe(1);
    });
});

describe('rows with no id', () => {
    const ranks = [1, 1, 1, 1, 2, 3, 4];
    async function totalFrom(pageOf: (page: number) => number[], besides: object) {
        const getList = async (_resource, { pagination }) => ({
            data: pageOf(pagination.page).map(rank => ({ rank })),
            ...besides,
        });
        return (
            await withMemoryFilters({ getList }).getList('view', { ...everything, filter: { rank_lt: 4 } })
        ).total;
    }

    it.each([{ total: 7 }, {}])('all count, though alike, beside %j', async besides => {
        expect(await totalFrom(page => ranks.slice(2 * page - 2, 2 * page), besides)).toBe(6);
    });

    it('count once where the backend ignores paging', async () => {
        expect(await totalFrom(() => ranks, {})).toBe(6);
        await expect(totalFrom(() => ranks, { total: 14 })).rejects.toThrow(
            'counts 14 rows but its pages hold 7',
        );
    });
});

describe('capabilities', () => {
    const equalsOnly = defineDialect({ name: 'Our API', operators: { eq: '', gte: '_from', lt: '_below' } });
    const capabilitiesOf = (given: object) =>
        withParamFilters(
            { getList: async () => ({}) },
            { ...options, dialect: fakeRest, ...given },
        ).getFilterCapabilities('items');

    it.each([
        ['stage_eq', true],
        ['stage_lt', false],
        ['stage_gt', false],
        ['ref_eq', true],
        ['ref_eq_any', false],
        ['opens_eq', true],
        ['opens_neq', false],
        ['price_gte', true],
        ['epoch_within', true],
        ['email_eq', false],
        ['meta.color_eq', false],
        ['meta_eq', false],
    ])('say whether a modest server answers %s', async (key, isAnswered) => {
        const [{ field, operator }] = keysOf({ [key]: 1 }, options);
        expect((await capabilitiesOf({ dialect: equalsOnly })).supports(field, operator)).toBe(isAnswered);
    });

    it('offer only what fields lists under strict, and still know of groups', async () => {
        const given = { strict: true, fields: { name: { type: 'text' } }, clientFallback: { maxRows: 9 } };
        const { supports, groups } = await capabilitiesOf(given);
        expect([supports('name', 'q'), supports('id', 'eq'), supports('secret', 'gte'), groups]).toEqual([
            true,
            false,
            false,
            true,
        ]);
    });
});

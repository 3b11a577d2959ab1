import { withPrismaFilters } from 'ra-stacked-filters/prisma';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';

const fields: Record<string, Field> = {
    title: { type: 'text' },
    note: { type: 'text', nullable: true },
    big: { type: 'number', integer: true },
    price: { type: 'number' },
    weight: { type: 'number', integer: false },
    seen_at: { type: 'datetime' },
    tags: { type: 'text', array: true },
    comments: { type: 'relation', many: true },
    'comments.body': { type: 'text' },
};

/** A provider that answers with the filter that it was given. */
const echo = { getList: async (_resource: string, params: { filter: Filter }) => params.filter };
const wrapped = withPrismaFilters(echo, { fields });
const sent = (filter: Filter) => wrapped.getList('posts', { filter });

it("says the same under AND, OR and NOT, beside the app's keys", async () => {
    const where = { title: { equals: '' } };
    expect(await sent({ status: 'live', title_eq: '' })).toEqual({
        status: 'live',
        AND: [where],
        OR: [where],
        NOT: [{ NOT: where }],
    });
});

it("adds to the app's own groups", async () => {
    const [own, where] = [{ id: 1 }, { title: { equals: 'a' } }];
    expect(await sent({ AND: [own], OR: [own], NOT: [own], title_eq: 'a' })).toEqual({
        AND: [own, where],
        OR: [{ OR: [own], AND: [where] }],
        NOT: [own, { NOT: where }],
    });
});

it("refuses where the app's keys leave it no group", async () => {
    await expect(sent({ 'AND.id': 1, 'NOT.id': 2, OR: [], title_eq: 'a' })).rejects.toThrow(
        /AND, OR and NOT/,
    );
});

it.each([
    { status_enum: 'LIVE', title_contains: 'a' },
    { comments: { some: { stars_gt: 4 } } },
    { details_pgjson: { size_gt: 4 } },
])("leaves the handler's own %j alone", async filter => {
    expect(await sent(filter)).toEqual(filter);
});

it.each([
    [{ big_eq: '9007199254740993' }, { big: { equals: '9007199254740993' } }],
    [{ seen_at_gt: '2024-03-10T10:00:00Z' }, { seen_at: { gt: '2024-03-10T10:00:00.000Z' } }],
    [{ price_gte: 10.5 }, { price: { gte: 10.5, notIn: [10] } }],
    [{ price_lt: 10.5 }, { OR: [{ price: { lt: 10.5, notIn: [10] } }, { price: { in: [10] } }] }],
    [{ weight_lt: 10.5 }, { weight: { lt: 10.5 } }],
    [{ deleted_at_is_null: true }, { deleted_at: { equals: null } }],
])('writes %j as plain JSON', async (filter, where) => {
    expect((await sent(filter)).AND).toEqual([where]);
});

it('offers what names null only on a field that says whether it is nullable', async () => {
    const { supports, check } = await wrapped.getFilterCapabilities('posts');
    const offers = (field: string) => ['eq', 'neq', 'is_null'].filter(operator => supports(field, operator));
    expect(offers('title')).toEqual(['eq']);
    expect(offers('note')).toEqual(['eq', 'neq', 'is_null']);
    expect(offers('tags')).toEqual(['eq', 'neq', 'is_null']);
    expect(offers('comments.body')).toEqual(['eq', 'neq']);
    expect(check!({ _not: { title_q: 'a' } })).toMatchObject({
        key: 'title_q',
        message: expect.stringContaining('`nullable: true` or `nullable: false`'),
    });
});

it('says "no row" by a column of the filter, since a model need not have an id', async () => {
    const given = { fields: { ref: { storage: 'uuid' } } };
    const filter = await withPrismaFilters(echo, given).getList('parts', { filter: { ref_eq: 'abc' } });
    expect(filter.AND).toEqual([{ ref: { in: [] } }]);
});

it('asks of a scope, too, whether its fields are optional', async () => {
    const scoped = withPrismaFilters(echo, { fields, scopes: { comments: { body_neq: 'spam' } } });
    await expect(scoped.getList('posts', { filter: { comments_not_null: true } })).rejects.toThrow(
        /"comments.body" is optional/,
    );
});

import { toPrisma } from 'ra-stacked-filters/prisma';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import { options } from '../conformance/fixtures.js';

it.each([
    [{}, {}],
    [{ _or: [] }, { id: { in: [] } }],
    [
        { views_gt: '10', id: '1' },
        { views: { gt: 10 }, id: { equals: 1 } },
    ],
    [{ id: '9007199254740993' }, { id: { equals: 9007199254740993n } }],
    [{ title_q: '5%' }, { title: { contains: '5\\%', mode: 'insensitive' } }],
    [{ note_neq: 'a' }, { OR: [{ NOT: { note: { equals: 'a' } } }, { note: { equals: null } }] }],
    [{ score_gte: 10.5 }, { score: { gte: 10.5, notIn: [10] } }],
    [{ tags_inc_any: ['a'] }, { tags: { hasSome: ['a'] } }],
    [{ 'author.name': 'a' }, { author: { is: { name: { equals: 'a' } } } }],
    [{ comments_is_null: true }, { NOT: { comments: { some: {} } } }],
    [
        { 'comments._none': { stars: 5, body: 'a' } },
        { NOT: { comments: { some: { stars: { equals: 5 }, body: { equals: 'a' } } } } },
    ],
    [{ 'tags._count_gt': 0 }, { tags: { isEmpty: false } }],
])('toPrisma writes %j', (filter, where) => {
    expect(toPrisma(filter, options)).toEqual(where);
});

it('under nativeCollation, toPrisma leaves out the mode and refuses wildcards', () => {
    expect(toPrisma({ title_q: 'a' }, { nativeCollation: true })).toEqual({ title: { contains: 'a' } });
    expect(() => toPrisma({ title_q: 'a_' }, { nativeCollation: true })).toThrow(/cannot look for/);
});

it('toPrisma never emits an undefined from serialize, which would drop the condition', () => {
    const fields = { status: { type: 'enum', serialize: name => ({ live: 'LIVE' })[name] } } as const;
    expect(toPrisma({ status: 'live' }, { fields })).toEqual({ status: { equals: 'LIVE' } });
    expect(() => toPrisma({ status: 'gone' }, { fields })).toThrow(/`serialize` knows, but got "gone"/);
});

const refusal = (reason: RegExp) =>
    expect.objectContaining({ code: 'unsupported', message: expect.stringMatching(reason) });

it.each<[Filter, Field, RegExp]>([
    [{ 'doc.a_eq': '2024-03-10' }, { type: 'date' }, /storage: 'text'/],
    [{ 'doc.a_eq': 'a' }, { storage: 'citext' }, /citext inside JSON/],
    [{ 'doc.a_eq': '9007199254740993' }, { type: 'number' }, /so many digits/],
    [{ 'doc.a_gt': 1 }, { type: 'id' }, /this operator/],
    [{ 'doc.a_gt': true }, {}, /this operator/],
    [{ _not: { 'doc.a_gt': 1 } }, { type: 'number' }, /opposite comparison/],
    [{ a_q: 'ab' }, { type: 'text', storage: 'uuid' }, /uuid as text/],
    [{ a_q: '1' }, { type: 'text', storage: 'int4' }, /this operator/],
    [{ a_ends_with: 'b' }, { storage: 'char(256)' }, /width/],
    [{ a_eq: '09:30:00.0001' }, { type: 'time' }, /so many digits/],
])('toPrisma refuses %j on %j', (filter, field, reason) => {
    const fields: Record<string, Field> = { doc: { type: 'json' }, 'doc.a': field, a: field };
    expect(() => toPrisma(filter, { fields })).toThrow(refusal(reason));
});

it('under nativeCollation, toPrisma refuses JSON, whose paths other databases spell in another way', () => {
    const given = { fields: { doc: { type: 'json' } }, nativeCollation: true } as const;
    expect(() => toPrisma({ doc_not_null: true }, given)).toThrow(refusal(/PostgreSQL/));
});

it.each([{}, { $name: 'Post' }, { $name: 'Post', $parent: { _engineConfig: { inlineSchema: 'bW9kZWw=' } } }])(
    'toPrisma goes by `fields` alone where the client is %j',
    model => {
        const filter = { score_gte: 10.5, id: '1' };
        expect(toPrisma(filter, { ...options, model })).toEqual(toPrisma(filter, options));
    },
);

it("toPrisma takes no range or padding of PostgreSQL's for another database's", () => {
    const inlineSchema = `
        datasource store {
            provider = "mysql"
        }
        model Post {
            views Int      @store.UnsignedInt
            code  String   @store.Char(5)
            day   DateTime @store.Date
        }`;
    const model = { $name: 'Post', $parent: { _engineConfig: { inlineSchema } } };
    const filter = { views_gt: 3_000_000_000.5, code_ends_with: 'b', day: '2024-03-10' };
    expect(toPrisma(filter, { model, nativeCollation: true })).toEqual({
        views: { gt: 3_000_000_000 },
        code: { endsWith: 'b' },
        day: { equals: new Date('2024-03-10T00:00Z') },
    });
});

it('toPrisma does not guess whether the relation of _some is a list', () => {
    expect(() => toPrisma({ 'comments._some': { stars: 5 } })).toThrow(
        refusal(/whether "comments" is a list/),
    );
});

it('toPrisma takes no counted list for the column that says "no row"', () => {
    const fields: Record<string, Field> = { tags: { type: 'text', array: true }, sku: { type: 'text' } };
    expect(toPrisma({ 'tags._count_lt': 0 }, { fields })).toEqual({ sku: { in: [] } });
});

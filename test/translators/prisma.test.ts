import { toPrisma } from 'ra-stacked-filters/prisma';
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
    [{ released_on: '2024-03-10' }, { released_on: { equals: new Date('2024-03-10T00:00Z') } }],
    [{ tags_inc_any: ['a'] }, { tags: { hasSome: ['a'] } }],
    [{ 'author.name': 'a' }, { author: { is: { name: { equals: 'a' } } } }],
    [{ comments_is_null: true }, { NOT: { comments: { some: {} } } }],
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

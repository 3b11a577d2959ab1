import { toMongo } from 'ra-stacked-filters/mongo';
import { expect, it } from 'vitest';
import { options } from '../conformance/fixtures.js';

it.each([
    [{}, {}],
    [{ _or: [] }, { _id: { $in: [] } }],
    [
        { views_gt: '10', title: '$where' },
        { views: { $gt: 10 }, title: '$where' },
    ],
    [{ title_ends_with: '.*' }, { title: { $regex: '\\.\\*$(?!\\n)', $options: 'i' } }],
    [{ note_neq: 'a' }, { $nor: [{ note: 'a' }] }],
    [{ id: '9007199254740993' }, { id: 9007199254740993n }],
    [{ tags_inc: ['a', 'b'] }, { tags: { $all: ['a', 'b'] } }],
    [{ 'author.name': 'a' }, { 'author.name': 'a' }],
    [{ 'comments.stars_between': [2, 4] }, { comments: { $elemMatch: { stars: { $gte: 2, $lte: 4 } } } }],
    [
        { 'comments._some': { stars_gt: 3, body_neq: 'a' } },
        { comments: { $elemMatch: { stars: { $gt: 3 }, $nor: [{ body: 'a' }] } } },
    ],
    [{ 'tags._count': 2 }, { tags: { $size: 2 } }],
    [{ 'comments._count_gte': 2 }, { 'comments.0': { $exists: true }, $nor: [{ comments: { $size: 1 } }] }],
])('toMongo writes %j', (filter, query) => {
    expect(toMongo(filter, options)).toEqual(query);
});

it.each([{ title_eq: { $ne: null } }, { title: { $ne: null } }, { $where: '1' }, { title_eq: /a/ }])(
    'toMongo takes no operator or pattern from %o, even with no fields',
    filter => expect(() => toMongo(filter)).toThrow(expect.objectContaining({ name: 'FilterError' })),
);

it('toMongo compares what serialize returns as a value', () => {
    const fields = { id: { type: 'id', path: '_id', serialize: $oid => ({ $oid }) } } as const;
    expect(toMongo({ id: 'ab' }, { fields })).toEqual({ _id: { $eq: { $oid: 'ab' } } });
});

it('toMongo refuses a long path that would double the query at each undeclared step', () => {
    const between = (steps: number) => ({ [`${'a.'.repeat(steps)}b_between`]: [1, 2] });
    expect(JSON.stringify(toMongo(between(5))).length).toBeLessThan(10_000);
    expect(() => toMongo(between(30))).toThrow(expect.objectContaining({ code: 'too_large' }));
    expect(toMongo({ [`${'a.'.repeat(30)}b`]: 1 })).toEqual({ [`${'a.'.repeat(30)}b`]: 1 });
});

it('toMongo sends a day as its midnight in UTC where the field says that it holds days', () => {
    const given = { fields: { day: { storage: 'date' } }, timeZone: 'America/New_York' };
    expect(toMongo({ day: '2024-03-10' }, given)).toEqual({ day: new Date('2024-03-10T00:00Z') });
});

it.each([
    [{ 'doc.day': '2024-03-10' }, /how days or times are kept/],
    [{ 'doc.key_gt': 1 }, /this operator/],
    [{ 'doc.size': '9223372036854775808' }, /no Long holds it/],
])('toMongo refuses %j', (filter, reason) => {
    const fields = {
        doc: { type: 'json' },
        'doc.day': { type: 'date' },
        'doc.key': { type: 'id' },
        'doc.size': { type: 'number' },
    } as const;
    expect(() => toMongo(filter, { fields })).toThrow(reason);
});

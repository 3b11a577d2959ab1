import { toPredicate } from 'ra-stacked-filters/memory';
import { describeRecords, tableOptions } from 'ra-stacked-filters/schema';
import { expect, it } from 'vitest';
import { cases, options, posts } from '../conformance/fixtures.js';

const describeValues = (values: unknown[]) => describeRecords({ things: values.map(c => ({ c })) }).things;
const UUID = 'aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa';

it.each([
    [[1, 2, null], { type: 'number' }],
    [['draft', 'draft', 'live'], { type: 'text' }],
    [['01234', '19.99'], { type: 'text' }],
    [[true, undefined], { type: 'boolean' }],
    [['2024-03-10'], { type: 'date' }],
    [['2024-03-10', ''], { type: 'date', blank: true }],
    [['2024-03-10', '2024-03-10T09:30:00Z'], { type: 'date' }],
    [['2024-03-10 09:30:00', new Date(0)], { type: 'datetime' }],
    [['2024-03-10', 'soon'], { type: 'text' }],
    [['2024-02-30'], { type: 'text' }],
    [['09:30', '23:59:59'], { type: 'time' }],
    [[UUID], { type: 'id' }],
    [[['a'], [], null], { type: 'text', array: true }],
    [[[]], { array: true }],
    [[''], { type: 'text' }],
    [[null], {}],
])('takes %j for %j, and claims no more', (values, column) => {
    expect(describeValues(values).columns.c).toStrictEqual(column);
});

it.each([[[1, 'a']], [[['a'], 'a']], [[{ a: 1 }, 2]], [[[[1]]]]])('leaves out %j, and says so', values => {
    expect(describeValues(values)).toMatchObject({
        columns: {},
        skipped: { c: 'its values are of several kinds' },
    });
});

it('reads a column that only a later record has, and the objects inside one', () => {
    const endless: Record<string, unknown> = { name: 'a' };
    endless.next = endless;
    const { things } = describeRecords({
        things: [
            { id: 1, 'a.b': 1, __typename: 'T' },
            { id: 2, next: endless },
        ],
    });
    expect(Object.keys(things.columns)).toEqual(['id', 'next', 'next.name', 'next.next', 'next.next.name']);
    expect(Object.keys(things.skipped)).toEqual(['a.b', 'next.next.next']);
});

it('points a key to the resource of its name, where there is one', () => {
    const post = { category_id: 1, tagIds: [1], status_id: 1, user_id: 1, paid: 1 };
    const { columns } = describeRecords({
        posts: [post],
        categories: [],
        tags: [],
        statuses: [],
        pas: [],
    }).posts;
    expect(Object.values(columns).map(each => each.reference)).toEqual([
        'categories',
        'tags',
        'statuses',
        undefined,
        undefined,
    ]);
});

it('gives fields by which the conformance cases select their rows', () => {
    const { fields } = tableOptions(describeRecords({ posts }), 'posts');
    for (const { filter, ids } of cases) {
        const selected = posts.filter(toPredicate(filter, { ...options, fields }));
        expect(
            selected.map(post => post.id),
            JSON.stringify(filter),
        ).toEqual(ids);
    }
});

it('says that it takes records by resource', () => {
    expect(() => describeRecords([{ id: 1 }] as never)).toThrow('{ posts: [...] }');
});

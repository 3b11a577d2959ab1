import fc from 'fast-check';
import { toPredicate } from 'ra-stacked-filters/memory';
import { removeEmpty } from 'react-admin';
import { expect, it } from 'vitest';
import {
    booleanFilter,
    choicesArrayFilter,
    dateFilter,
    dateTimeFilter,
    numberFilter,
    referenceFilter,
    textFilter,
} from '../../src/index.js';
import { typeOf } from '../../src/ui/config/operators.js';
import { keyOf, rowsOf } from '../../src/ui/state/items.js';
import { readFilter } from '../../src/ui/state/readFilter.js';
import { enterValue } from '../../src/ui/state/values.js';
import { enteredValueSchema } from '../../src/ui/state/valueSchema.js';
import { writeFilter } from '../../src/ui/state/writeFilter.js';
import { posts } from '../conformance/fixtures.js';

const operators = 'all';
const config = {
    title: textFilter({ operators }),
    'author.name': textFilter({ operators }),
    score: numberFilter({ operators }),
    delta_q: numberFilter({ operators }),
    published: booleanFilter({ operators }),
    released_on: dateFilter({ operators }),
    created_at: dateTimeFilter({ operators }),
    author_id: referenceFilter({ reference: 'authors', operators }),
    tags: choicesArrayFilter({ choices: [], operators }),
};

const typed = {
    text: fc.oneof(fc.constantFrom('lorem', ' e ', '50%', 'a&b=#?', '"\\'), fc.string({ unit: 'grapheme' })),
    number: fc.constantFrom('0', '-5', '4.25', '1,000', '10', '9007199254740993'),
    boolean: fc.boolean(),
    date: fc.constantFrom('2024-03-09', '2024-03-10', '2024-01-01'),
    datetime: fc.constantFrom('2024-03-10T00:00', '2024-03-11T04:00'),
    id: fc.nat(3),
    enum: fc.constantFrom('a', 'b', 'a,b'),
};

const rows = fc
    .constantFrom(...Object.entries(config))
    .chain(([field, definition]) =>
        fc.constantFrom(...definition.operators).chain(operator => {
            const one = typed[definition.type];
            const entered = {
                single: one,
                multiple: fc.array(one, { minLength: 1, maxLength: 3 }),
                range: fc.tuple(fc.option(one), fc.option(one)),
                period: fc.constantFrom('today', 'last_30_days', 'next_quarter'),
                none: fc.constant(undefined),
            }[typeOf(operator)];
            return entered.map(value =>
                enterValue({ kind: 'row', field, definition, operator } as never, value, 'en'),
            );
        }),
    )
    .filter(row => enteredValueSchema(row, problem => problem.text, 'en').safeParse(row.value).success);

const { group: groups } = fc.letrec(tie => ({
    item: fc.oneof({ maxDepth: 2 }, rows, rows, tie('group')),
    group: fc.record({
        kind: fc.constant('group'),
        match: fc.constantFrom('all', 'any', 'none', 'not_all'),
        items: fc.array(tie('item'), { minLength: 1, maxLength: 4 }),
    }),
}));

/** The way through list state and the URL. */
const store = filter =>
    JSON.parse(
        new URLSearchParams(`filter=${encodeURIComponent(JSON.stringify(removeEmpty(filter)))}`).get(
            'filter',
        ),
    );

const outline = item =>
    item.kind === 'group' ? { [item.match]: item.items.map(outline) } : [keyOf(item), item.value];

/** Whether a post matches what the form shows, worked out row by row. */
function holds(item, post) {
    if (item.kind === 'row') return toPredicate({ [keyOf(item)]: item.value }, { fields: config })(post);
    const results = item.items.map(child => holds(child, post));
    const [all, any] = [results.every(Boolean), results.some(Boolean)];
    return { all, any, none: !any, not_all: !all }[item.match];
}

const takenKeys = fc.subarray(['_and', '_or', 'score_eq', 'title_q']);

it('brings every row back from the URL unchanged, in order, in groups that select the same posts', () => {
    fc.assert(
        fc.property(groups, takenKeys, (root: never, taken) => {
            const filter = store(writeFilter([root], taken));
            expect(Object.keys(filter).filter(key => taken.includes(key))).toEqual([]);
            const { items, unoffered, passthrough } = readFilter(filter, config);
            expect([unoffered, passthrough]).toEqual([[], {}]);
            const read = { kind: 'group', match: 'all', items } as never;
            expect(rowsOf(read).map(outline)).toEqual(rowsOf(root).map(outline));
            const expected = posts.filter(post => holds(root, post));
            expect(posts.filter(toPredicate(filter, { fields: config }))).toEqual(expected);
            expect(posts.filter(post => holds(read, post))).toEqual(expected);
        }),
        { seed: 1, numRuns: 300 },
    );
});

/** A group that changes nothing dissolves into flat keys, so only forms without one keep their very shape. */
const isTight = (item, parent?) =>
    item.kind === 'row' ||
    (item.items.length > 1 &&
        !(item.match === 'all' && parent?.match.endsWith('all')) &&
        item.items.every(child => isTight(child, item)));

it('brings the groups back as they were built, where each of them changes something', () => {
    fc.assert(
        fc.property(
            groups.filter(root => isTight(root)),
            root => {
                const { items } = readFilter(store(writeFilter([root as never])), config);
                expect(items.map(outline)).toEqual((root.match === 'all' ? root.items : [root]).map(outline));
            },
        ),
        { seed: 2, numRuns: 200 },
    );
});

it('reads anything that a URL can hold without throwing, and writes back every key', () => {
    const key = fc.constantFrom(
        'title_q',
        'score_between',
        'tags_inc',
        'author',
        'name_q',
        'q',
        'old_eq',
        'score_near',
        '_or',
        '_and',
        '_not',
        '__proto__',
        'constructor_eq',
    );
    const { object } = fc.letrec(tie => ({
        object: fc.dictionary(key, tie('value'), { maxKeys: 3 }),
        value: fc.oneof(
            { maxDepth: 3 },
            fc.constantFrom('a', 1, true),
            tie('object'),
            fc.array(tie('value'), { maxLength: 2 }),
        ),
    }));
    const leaves = value =>
        (typeof value === 'object' ? Object.values(value).flatMap(leaves) : [String(value)]).sort();
    fc.assert(
        fc.property(object, generated => {
            const filter = JSON.parse(JSON.stringify(generated));
            const { items, unoffered, passthrough } = readFilter(filter, config);
            expect(leaves([passthrough, writeFilter(items), writeFilter(unoffered)])).toEqual(leaves(filter));
        }),
        { seed: 3, numRuns: 1000 },
    );
});

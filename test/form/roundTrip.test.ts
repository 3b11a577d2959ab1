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
import { quantifierOperator } from '../../src/ui/config/relations.js';
import { withCounts } from '../../src/ui/related/impliedFields.js';
import { keyOf, rowsOf } from '../../src/ui/state/items.js';
import { readFilter } from '../../src/ui/state/readFilter.js';
import { enterValue } from '../../src/ui/state/values.js';
import { enteredValueSchema } from '../../src/ui/state/valueSchema.js';
import { writeFilter } from '../../src/ui/state/writeFilter.js';
import { writeLasting } from '../../src/ui/state/writeLasting.js';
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

const related = {
    ...config,
    lines: { type: 'relation', many: true },
    'lines.stars': numberFilter({ operators }),
    'lines.parts': { type: 'relation', many: true },
    'lines.parts.size': numberFilter({ operators }),
} as const;
const withRelations = withCounts(related, related);

/** The numbers and the relations that a row can name, by the relation that it is in. */
const LEVELS = {
    '': { numbers: ['score', 'lines._count', 'lines.stars'], relation: 'lines' },
    lines: { numbers: ['lines.stars', 'lines.parts._count'], relation: 'lines.parts' },
    'lines.parts': { numbers: ['lines.parts.size'], relation: undefined },
};

function groupsWithin(within: string, depth: number, minLength = 1) {
    const { numbers, relation } = LEVELS[within];
    const kind = fc.constant('row');
    const operator = fc.constantFrom('eq', 'neq', 'gt').map(value => ({ value }));
    const kinds = [fc.record({ kind, field: fc.constantFrom(...numbers), operator, value: fc.nat(2) })];
    if (depth > 0) kinds.push(groupsWithin(within, depth - 1));
    if (relation) {
        const quantified = (quantifiers, least: number) =>
            fc.record({
                kind,
                field: fc.constant(relation),
                operator: fc.constantFrom(...quantifiers).map(quantifierOperator),
                where: groupsWithin(relation, 1, least),
            });
        kinds.push(quantified(['some', 'none'], 0) as never, quantified(['every'], 1) as never);
    }
    return fc.record({
        kind: fc.constant('group'),
        match: fc.constantFrom('all', 'any', 'none', 'not_all'),
        items: fc.array(fc.oneof(...kinds), { minLength, maxLength: 2 }),
    });
}

const parts = fc.array(fc.record({ size: fc.option(fc.nat(2)) }), { maxLength: 2 });
const lines = fc.array(fc.record({ stars: fc.option(fc.nat(2)), parts }), { maxLength: 3 });
const orders = fc.sample(fc.record({ score: fc.option(fc.nat(2)), lines }), { seed: 4, numRuns: 40 });

/** Whether a record, or a row of `within`, matches what the form shows. It asks nothing of the evaluator. */
function meets(item, record, within = ''): boolean {
    if (item.kind === 'group') {
        if (!item.items.length) return true;
        const results = item.items.map(child => meets(child, record, within));
        const [all, any] = [results.every(Boolean), results.some(Boolean)];
        return { all, any, none: !any, not_all: !all }[item.match];
    }
    const [name, next] = item.field.slice(within && within.length + 1).split('.');
    const held = record[name];
    if (item.where) {
        const results = held.map(each => meets(item.where, each, item.field));
        const some = results.some(Boolean);
        return { _some: some, _none: !some, _every: results.every(Boolean) }[item.operator.value];
    }
    const across = () => (next === '_count' ? [held.length] : held.map(each => each[next]));
    const values = (next ? across() : [held]).filter(value => value !== null);
    const eq = values.includes(item.value);
    return { eq, neq: !eq, gt: values.some(value => value > item.value) }[item.operator.value];
}

it('brings related rows and counts back from the URL, selecting the same records', () => {
    const said = root => rowsOf(root).map(row => [keyOf(row), row.where ? 'where' : row.value]);
    const taken = fc.subarray(['_and', '_or', 'lines._some'], { maxLength: 1 });
    fc.assert(
        fc.property(groupsWithin('', 2), taken, fc.boolean(), (root, permanent, canGroup) => {
            const filter = store(writeLasting([root as never], permanent, canGroup));
            expect(Object.keys(filter).filter(key => permanent.includes(key))).toEqual([]);
            const { items, unoffered, passthrough } = readFilter(filter, withRelations);
            expect([unoffered, passthrough]).toEqual([[], {}]);
            const read = { kind: 'group', match: 'all', items };
            expect(said(read)).toEqual(said(root));
            const expected = orders.filter(order => meets(root, order));
            expect(orders.filter(toPredicate(filter, { fields: related }))).toEqual(expected);
            expect(orders.filter(order => meets(read, order))).toEqual(expected);
        }),
        { seed: 5, numRuns: 500 },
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
        'lines',
        'lines._some',
        'lines._every',
        '_none',
        'parts._none',
        'stars_gt',
        '_count_gte',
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
            const { items, unoffered, passthrough } = readFilter(filter, withRelations);
            expect(leaves([passthrough, writeFilter(items), writeFilter(unoffered)])).toEqual(leaves(filter));
        }),
        { seed: 3, numRuns: 1000 },
    );
});

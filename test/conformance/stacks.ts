import fc from 'fast-check';
import type { Filter } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import type { Backend } from './backend.js';
import { toPredicate } from 'ra-stacked-filters/memory';
import { options, posts, records } from './fixtures.js';

const COLUMNS = {
    id: [1, '2', 3, 99],
    score: [-5, -4.5, 0, 4.25, 4.5, 10, 15],
    views: [-1, 0, 10, 10.5, 20],
    note: ['', ' ', '5', 'a', 'b', 'null'],
    published: [true, false],
    author_id: [0, 1, '2'],
    released_on: ['1960-01-01', '2024-03-10', '2024-03-11'],
    created_at: ['1970-01-01T00:00:00Z', '2024-03-10', '2024-03-10T05:00:00Z', '2024-03-11'],
    tag_ids: [0, 1, 2, 3],
};

const TEXTS = {
    title: ['lorem', 'm', 'É', ' ', '%)', 'x.y', '$100', 'Lorem Ipsum', '\\', '*'],
    note: ['a', 'B', 'a,b', ' '],
    'author.name': ['z', 'Zoë Quill', 'l', '_'],
    'comments.body': ['great', 'spam', '!'],
};

const keyOn = (name: string, operators: string, values: fc.Arbitrary<unknown>) =>
    fc
        .tuple(fc.constantFrom(...operators.split(' ')), values)
        .map(([operator, value]): Filter => ({ [`${name}_${operator}`]: value }));

function comparisons(name: string, pool: unknown[]): fc.Arbitrary<Filter> {
    const value = fc.constantFrom(...pool);
    const orNull = fc.constantFrom(...pool, null);
    return fc.oneof(
        keyOn(name, 'eq neq neq', orNull),
        keyOn(name, 'lt lte gt gte inc', value),
        keyOn(name, 'lt lte gt gte', value),
        keyOn(name, 'eq_any neq_any', fc.array(orNull, { maxLength: 3 })),
        keyOn(name, 'between nbetween', fc.tuple(orNull, orNull)),
    );
}

function searches(name: string, pool: string[]): fc.Arbitrary<Filter> {
    const search = keyOn(name, 'q nq starts_with ends_with', fc.constantFrom(...pool));
    return fc.oneof(search, search, keyOn(name, 'eq neq', fc.constantFrom(...pool, null)));
}

const inclusions = fc.oneof(
    keyOn('tag_ids', 'inc inc_any ninc_any', fc.subarray([0, 1, 2, 3])),
    keyOn('tag_ids', 'is_null not_null', fc.constant(true)),
);

/** Filters that pile conditions on a column or two of the conformance records. The general generator seldom does. */
export function stackedFilters(numRuns: number): Filter[] {
    const leaves = [
        ...Object.entries(COLUMNS).map(([name, pool]) => comparisons(name, pool)),
        ...Object.entries(TEXTS).map(([name, pool]) => searches(name, pool)),
        inclusions,
    ];
    const stacks = leaves.map(leaf => {
        const member = fc.oneof(
            { weight: 6, arbitrary: leaf },
            leaf.map(_not => ({ _not })),
            fc.array(leaf, { maxLength: 2 }).map(_or => ({ _or })),
            fc
                .array(fc.tuple(leaf, leaf), { maxLength: 2 })
                .map(pairs => ({ _or: pairs.map(_and => ({ _and })) })),
        );
        return fc.array(member, { minLength: 1, maxLength: 3 });
    });
    return fc
        .sample(fc.array(fc.oneof(...stacks), { minLength: 1, maxLength: 2 }), { seed: 1, numRuns })
        .map(stack => ({ _and: stack.flat() }));
}

/** Where a key holds one value, conditions on a column are merged. `share` is the least that it must answer. */
export function describeStacks(backend: Backend, share: number, runs = 600): void {
    describe(`${backend.name}, on conditions stacked on a column`, () => {
        it(`selects the same rows as memory, and answers at least ${share} of them`, async () => {
            await backend.load(structuredClone(records));
            let answered = 0;
            for (const filter of stackedFilters(Number(process.env.STACKS ?? runs))) {
                let ids;
                try {
                    ids = await backend.select(filter, options);
                } catch (error) {
                    if (error.code === 'unsupported') continue;
                    throw new Error(JSON.stringify(filter), { cause: error });
                }
                answered += 1;
                const expected = posts.filter(toPredicate(filter, options)).map(post => post.id);
                expect(ids, JSON.stringify(filter)).toEqual(expected);
            }
            expect(answered / Number(process.env.STACKS ?? runs)).toBeGreaterThan(share);
        }, 600_000);
    });
}

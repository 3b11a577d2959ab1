import fc from 'fast-check';
import { toPredicate } from 'ra-stacked-filters/memory';
import { expect, it } from 'vitest';

const operands = {
    text: ['a', 'A', '1', 1],
    enum: ['a', 1, true],
    id: ['a', '1', 1],
    number: [0, 1, 1.5, '1.00000000000000000001'],
    date: ['2024-03-09', '2024-03-10'],
};
const scalars = [
    ...Object.values(operands).flat(),
    ...[null, undefined, NaN, Infinity, -Infinity, -0, '', ' 1', 1n, 'bAr', '2024-03-10T05:00', '10.03.2024'],
    new Date('2024-03-10T12:00Z'),
];
const stored = fc.oneof(fc.constantFrom(...scalars), fc.array(fc.constantFrom(...scalars), { maxLength: 3 }));

it.each(Object.entries(operands))(
    'reads a %s column alike in a record and in a related row',
    (type, values) => {
        const one = fc.constantFrom(...values);
        const condition = fc.oneof(
            fc.tuple(fc.constantFrom('eq', 'lt', 'lte', 'gt', 'gte', type === 'text' ? 'q' : 'neq'), one),
            fc.tuple(fc.constantFrom('eq_any', 'inc_any', 'inc'), fc.array(one, { maxLength: 3 })),
            fc.tuple(fc.constantFrom('between', 'gte_lt'), fc.tuple(one, one)),
        );
        const options = { fields: { a: { type }, 'b.a': { type } } };
        fc.assert(
            fc.property(condition, stored, ([operator, value], a) => {
                expect(toPredicate({ [`a_${operator}`]: value }, options)({ a })).toBe(
                    toPredicate({ [`b.a_${operator}`]: value }, options)({ b: { a } }),
                );
            }),
            { seed: 1, numRuns: 2000 },
        );
    },
);

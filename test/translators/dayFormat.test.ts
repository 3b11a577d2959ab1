import { toPredicate } from 'ra-stacked-filters/memory';
import { defineTranslator } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { passes } from '../../src/core/bounds.js';

/** A backend whose query is a test of one text. */
const comparingText = dayFormat =>
    defineTranslator({
        name: 'Text',
        dayFormat,
        and: parts => stored => parts.every(part => part(stored)),
        or: parts => stored => parts.some(part => part(stored)),
        not: part => stored => !part(stored),
        operators: {
            eq:
                ({ value }) =>
                stored =>
                    stored === value,
            range:
                ({ value }) =>
                stored =>
                    stored !== null &&
                    Object.entries(value).every(([bound, limit]) => passes(stored, bound, limit)),
            not_null: () => stored => stored !== null,
        },
    });

// London's clocks go forward on 31 March, and those of the Azores go from -1 to 0.
const days = ['2024-03-29', '2024-03-30', '2024-03-31', '2024-04-01', '2024-04-02'];
const zones = [
    'UTC',
    'America/New_York',
    'Asia/Tokyo',
    'Europe/London',
    'Atlantic/Azores',
    'Pacific/Kiritimati',
];

const hours = days.flatMap(day =>
    Array.from({ length: 24 }, (_, hour) => Date.parse(day) + hour * 3_600_000),
);
const instants = hours.flatMap(hour => [hour - 1, hour]).map(instant => new Date(instant).toISOString());

const filters = days.flatMap(day => [
    ...['eq', 'neq', 'lt', 'lte', 'gt', 'gte'].map(operator => ({ [`f_${operator}`]: day })),
    ...days.flatMap(other =>
        ['between', 'nbetween', 'gte_lt', 'eq_any'].map(operator => ({ [`f_${operator}`]: [day, other] })),
    ),
]);

describe.each([
    ['text', day => day],
    ['midnight', day => `${day}T00:00:00.000Z`],
])("a backend with dayFormat: '%s'", (dayFormat, held) => {
    const translate = comparingText(dayFormat);

    function wrongFilters(values, storedAs, storage, timeZone) {
        return filters.filter(filter => {
            const selects = translate(filter, { fields: { f: { type: 'date' } }, timeZone });
            const isRight = toPredicate(filter, { fields: { f: { type: 'date', storage } }, timeZone });
            return [...values, null].some(f => selects(f && storedAs(f)) !== isRight({ f }));
        });
    }

    it.each(zones)('selects the right days in %s', timeZone => {
        expect(wrongFilters(days, held, 'date', timeZone)).toEqual([]);
    });

    it.each(zones)('selects the right instants in %s', timeZone => {
        // Such a backend cannot tell midnight in UTC from a day.
        const distinct = instants.filter(instant => !days.map(held).includes(instant));
        expect(wrongFilters(distinct, instant => instant, 'timestamptz', timeZone)).toEqual([]);
    });
});

it('gives plain days to a backend with no dayFormat', () => {
    const translate = defineTranslator({
        name: 'Older',
        and: parts => parts,
        operators: { eq: ({ value }) => value },
    });
    const options = { fields: { f: { type: 'date' } }, timeZone: 'America/New_York' };
    expect(translate({ f_eq: '2024-03-10' }, options)).toBe('2024-03-10');
});

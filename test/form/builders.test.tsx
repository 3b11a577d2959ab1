import { fireEvent, screen, waitFor } from '@testing-library/react';
import {
    booleanFilter,
    choicesArrayFilter,
    choicesFilter,
    dateFilter,
    dateTimeFilter,
    numberFilter,
    referenceArrayFilter,
    referenceFilter,
    StackedFiltersForm,
    textFilter,
} from 'ra-stacked-filters';
import { toHasura } from 'ra-stacked-filters/hasura';
import { describe, expect, it } from 'vitest';
import { click, config, fill, input, operator, options, pick, renderList, row, type, user } from './list.js';

const suffixes = definition => definition.operators.map(({ value }) => value).join(' ');

describe('operators', () => {
    it.each([
        [textFilter(), 'eq neq q'],
        [numberFilter(), 'eq neq lt gt'],
        [dateFilter(), 'eq neq lt gt'],
        [dateTimeFilter(), 'eq neq lt gt'],
        [booleanFilter(), 'eq'],
        [choicesFilter({ choices: [] }), 'eq neq eq_any neq_any'],
        [referenceFilter({ reference: 'tags' }), 'eq neq eq_any neq_any'],
        [choicesArrayFilter({ choices: [] }), 'inc inc_any ninc_any'],
        [referenceArrayFilter({ reference: 'tags' }), 'inc inc_any ninc_any'],
        [textFilter({ operators: ['q', 'eq'] }), 'q eq'],
        [textFilter({ array: true }), 'eq neq'],
        [booleanFilter({ operators: 'all' }), 'eq neq eq_any neq_any is_null not_null'],
        [
            dateFilter({ operators: 'all' }),
            'eq neq eq_any neq_any lt lte gt gte between nbetween within is_null not_null',
        ],
        [
            choicesArrayFilter({ choices: [], operators: 'all' }),
            'eq neq eq_any neq_any inc inc_any ninc_any is_null not_null',
        ],
    ])('builder %# offers its operators in order', (definition, expected) => {
        expect(suffixes(definition)).toBe(expected);
    });

    it('refuses an operator that the type lacks, naming those that it has', () => {
        expect(() => numberFilter({ operators: ['q' as never] })).toThrow(
            /number filter has no operator "q".*between/,
        );
    });

    it('reads naturally for the type', async () => {
        renderList({ filter: { views_lt: 1, day_lt: '2024-03-10', title_is_null: true } });
        expect([1, 2, 3].map(number => operator(number).textContent)).toEqual([
            'Is less than',
            'Is before',
            'Has no value',
        ]);
        expect(row(3).queryByLabelText('Value')).toBeNull();
    });
});

it('serves as the fields of a translator', () => {
    const fields = {
        ...config,
        created: dateFilter({ type: 'datetime', path: 'created_at', nullable: false }),
    };
    expect(
        toHasura({ views_gt: '10', tag_ids_eq: 1, created_eq: '2024-03-10' }, { fields, timeZone: 'UTC' }),
    ).toEqual({
        views: { _gt: 10 },
        tag_ids: { _contains: [1] },
        created_at: { _gte: '2024-03-10T00:00:00.000Z', _lt: '2024-03-11T00:00:00.000Z' },
    });
});

describe('inputs', () => {
    it.each([
        ['Views', 'Equals', '0', { views_eq: 0 }],
        ['Title', 'Contains', ' Cafe\u0301\u00a0noir\u200b ', { title_q: 'Café noir' }],
        ['Author name', 'Equals', 'Zoë', { 'author.name_eq': 'Zoë' }],
        ['Title', 'Has a value', undefined, { title_not_null: true }],
        ['Published', undefined, undefined, { published_eq: true }],
    ])('%s %s %j gives its key', async (field, operatorName, text, expected) => {
        const { expectFilter } = renderList();
        await fill(field, operatorName, text);
        await click('Apply');
        await expectFilter(expected);
    });

    it.each([
        ['Published', undefined, ['No'], { published_eq: false }],
        ['Status', undefined, ['Zero'], { status_eq: 0 }],
        ['Status', 'Is none of', ['Live', 'Draft'], { status_neq_any: ['live', 'draft'] }],
        ['Sizes', undefined, ['M'], { sizes_inc: ['M'] }],
        ['Tag', undefined, ['Art'], { tag_id_eq: 0 }],
        ['Tag ids', 'Includes any of', ['Music', 'Art'], { tag_ids_inc_any: [2, 0] }],
        ['Day', 'Is within', ['Last month'], { day_within: 'last_month' }],
    ])('%s %s picks %j', async (field, operatorName, names, expected) => {
        const { expectFilter } = renderList();
        await fill(field, operatorName);
        for (const name of names) await pick(input(), name);
        await click('Apply');
        await expectFilter(expected);
    });

    it.each([
        ['Day', '2024-03-05', { day_eq: '2024-03-05' }],
        ['Starts at', '2024-03-05T10:30', { starts_at_eq: '2024-03-05T10:30' }],
    ])('%s keeps the wall time that was entered', async (field, value, expected) => {
        const { expectFilter } = renderList();
        await fill(field);
        fireEvent.change(input(), { target: { value } });
        await click('Apply');
        await expectFilter(expected);
    });

    it('does not apply the old value of a date that was cleared just before Enter', async () => {
        renderList({ filter: { day_eq: '2024-03-05' } });
        await user().click(input());
        fireEvent.change(input(), { target: { value: '' } });
        await user().keyboard('{Enter}');
        expect(await screen.findByRole('alert')).toHaveTextContent('Enter a value');
    });

    it('shows a stored day as a day on a datetime field', () => {
        renderList({ filter: { starts_at_eq: '2024-03-05' } });
        expect(input()).toHaveValue('2024-03-05');
    });

    it('leaves either end of a range open, and refuses a reversed one', async () => {
        const { expectFilter } = renderList();
        await fill('Views', 'Is between');
        await type(input('To'), '5');
        await click('Apply');
        await expectFilter({ views_between: [null, 5] });
        await type(input('From'), '10');
        await click('Apply');
        expect(await screen.findByRole('alert')).toHaveTextContent('The range ends before it starts.');
        await user().clear(input('To'));
        await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
        await click('Apply');
        await expectFilter({ views_between: [10, null] });
    });

    it('keeps "last N days" relative, and wants a whole N', async () => {
        const { expectFilter } = renderList({ filter: { day_within: 'last_30_days' } });
        expect(input('Days')).toHaveValue('30');
        await pick(input(), 'Next 30 days');
        await type(input('Days'), '1.5');
        await click('Apply');
        expect(await screen.findByRole('alert')).toHaveTextContent('whole number of days');
        await type(input('Days'), '14');
        await click('Apply');
        await expectFilter({ day_within: 'next_14_days' });
    });

    it('turns a pasted column into items, and keeps the item still being typed', async () => {
        const { expectFilter } = renderList();
        await fill('Views', 'Is any of', '1,200\r\n3\r\n\r\n3\r\n');
        await user().keyboard('4{Enter}5');
        await click('Apply');
        await expectFilter({ views_eq_any: [1200, 3, 4, 5] });
    });

    it('reads the quoted cells of a spreadsheet, and keeps whole what is in quotes', async () => {
        const { expectFilter } = renderList();
        await fill('Title', 'Is any of', 'a, b\n"two\nlines"\t"say ""hi"""\n"c, d"');
        await click('Apply');
        await expectFilter({ title_eq_any: ['a', 'b', 'two\nlines', 'say "hi"', 'c, d'] });
    });

    it('shows and keeps a stored choice or reference that no longer exists', async () => {
        const { expectFilter } = renderList({ filter: { status_eq: 'gone', tag_ids_inc: [1, 99] } });
        await waitFor(() => expect(input()).toHaveValue('gone'));
        await row(2).findByText('#99');
        await pick(input('Value', 2), 'Music');
        await click('Apply');
        await expectFilter({ status_eq: 'gone', tag_ids_inc: [1, 99, 2] });
    });

    it('hands a reference its sort and filter, and its input optionText', async () => {
        const sort = { field: 'name', order: 'ASC' } as const;
        const tag_id = referenceFilter({
            reference: 'tags',
            sort,
            filter: { live: true },
            optionText: tag => `#${tag.name}`,
        });
        const { dataProvider } = renderList({ children: <StackedFiltersForm config={{ tag_id }} /> });
        await fill('Tag');
        await waitFor(async () => expect(await options()).toEqual(['#Art', '#Sport', '#Music']));
        expect(dataProvider.getList).toHaveBeenCalledWith(
            'tags',
            expect.objectContaining({ sort, filter: { live: true } }),
        );
    });

    it('never asks for a list of lists when a reference changes between one and many', async () => {
        const { dataProvider } = renderList({ filter: { tag_id_eq_any: [1, 2] } });
        await row().findByText('Sport');
        await pick(operator(), 'Equals');
        expect(input()).toHaveValue('');
        expect(dataProvider.getMany.mock.calls.flatMap(([, { ids }]) => ids)).toEqual([1, 2]);
    });
});

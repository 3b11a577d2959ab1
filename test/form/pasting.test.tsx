import { screen, waitFor } from '@testing-library/react';
import { choicesFilter, referenceFilter, StackedFiltersForm, textFilter } from 'ra-stacked-filters';
import { describe, expect, it, vi } from 'vitest';
import { click, fill, input, operator, renderList, row, settle, spyProvider, user } from './list.js';

const form = config => <StackedFiltersForm config={config} />;
const paste = (text: string) => user().paste(text);

describe('a free list', () => {
    it('splits what is pasted, and undoes that a separator at a time', async () => {
        const { expectFilter } = renderList({ filter: { title_eq_any: ['x'] } });
        await user().click(input());
        await paste('Smith, Ann; Lee, Bo');
        expect(row().getByText('Ann')).toBeVisible();
        await click('Undo split');
        await click('Apply');
        await expectFilter({ title_eq_any: ['x', 'Smith, Ann', 'Lee, Bo'] });
    });

    it('asks whether 100,101 is one number or two, and applies nothing until it knows', async () => {
        const { seen, expectFilter } = renderList({ filter: { views_eq_any: [1] } });
        await user().type(input(), '100,101{Enter}{Enter}');
        expect(await screen.findByRole('alert')).toHaveTextContent('“100,101”');
        expect(seen.list.filterValues).toEqual({ views_eq_any: [1] });
        await click('100 and 101');
        await user().keyboard('{Enter}');
        await expectFilter({ views_eq_any: [1, 100, 101] });
    });

    it('takes one answer for all the items that are written alike', async () => {
        const { expectFilter } = renderList({ filter: { views_eq_any: [1] } });
        await user().click(input());
        await paste('10%\n5%\n');
        await click('0.1');
        await click('Apply');
        await expectFilter({ views_eq_any: [1, 0.1, 0.05] });
    });

    it('shows 2,000 values as a count that expands, and points out the header among them', async () => {
        const numbers = Array.from({ length: 2000 }, (_, index) => index);
        const { expectFilter } = renderList({ filter: { views_eq_any: [0] } });
        await user().click(input());
        await paste(`Views\r\n${numbers.join('\r\n')}\r\n`);
        expect(row().getByText('“Views” is not clear.')).toBeVisible();
        await click('Remove');
        expect(document.querySelectorAll('.MuiChip-root')).toHaveLength(0);
        await click('2,000 values');
        row().getByText('5').closest<HTMLElement>('.MuiChip-root').focus();
        await user().keyboard('{Delete}');
        await click('Apply');
        await expectFilter({ views_eq_any: numbers.filter(number => number !== 5) });
    });
});

describe('a column that is pasted where one value goes', () => {
    it.each([
        [{ title_eq: 'x' }, 'a\r\nb\r\n', { title_eq_any: ['a', 'b'] }],
        [{ title_nq: 'x' }, 'a\tb', { title_neq_any: ['a', 'b'] }],
        [{ views_eq: 1 }, '1,200\n300', { views_eq_any: [1200, 300] }],
        [{ day_eq: '2024-01-01' }, '3/7/2024\n8 March 2024', { day_eq_any: ['2024-03-07', '2024-03-08'] }],
        [{ status_eq: 'draft' }, 'live\nZERO', { status_eq_any: ['live', 0] }],
        [{ tag_id_eq: 1 }, 'music\n0', { tag_id_eq_any: [2, 0] }],
    ])('turns %j into a list', async (filter, text, expected) => {
        const { expectFilter } = renderList({ filter });
        await waitFor(() => expect(input()).not.toHaveValue(''));
        await user().tripleClick(input());
        await paste(text);
        await waitFor(() => expect(document.querySelectorAll('.MuiChip-root')).toHaveLength(2));
        expect(input()).toHaveFocus();
        await user().keyboard('{Enter}');
        await expectFilter(expected);
    });

    it('keeps a value that was not selected', async () => {
        const { expectFilter } = renderList({ filter: { title_eq: 'x' } });
        await user().click(input());
        await paste('a\nb');
        await click('Apply');
        await expectFilter({ title_eq_any: ['x', 'a', 'b'] });
    });

    it('fills both ends of a range', async () => {
        const { expectFilter } = renderList({ filter: { day_between: ['2024-01-01', null] } });
        await user().click(input('From'));
        await paste('3/10/2024\t3/20/2024');
        expect(input('To')).toHaveValue('2024-03-20');
        await click('Apply');
        await expectFilter({ day_between: ['2024-03-10', '2024-03-20'] });
    });

    it('says so where the field has no list', async () => {
        renderList({ children: form({ title: textFilter() }), filter: { title_eq: 'x' } });
        await user().tripleClick(input());
        await paste('a\nb');
        expect(row().getByRole('alert')).toHaveTextContent('This takes one value, and you pasted 2.');
        expect(input()).toHaveValue('x');
        expect(operator()).toHaveTextContent('Equals');
    });
});

describe('names pasted into a picker', () => {
    it('are resolved, and the rest is listed', async () => {
        const names = ['Peña', 'Smith, Ann', 'Ann', "O'Brien", 'Twin', 'Twin'];
        const choices = names.map((name, index) => ({ id: `p${index}`, name }));
        const { expectFilter } = renderList({ children: form({ person: choicesFilter({ choices }) }) });
        await fill('Person', 'Is any of', ' pena \nSmith, Ann\nO’BRIEN\nTwin\nJones, Ann\np4\n');
        expect(
            row()
                .getAllByRole('alert')
                .map(alert => alert.textContent),
        ).toEqual(['Not found (1): Jones, Ann', 'Several have this name, so pick by hand (1): Twin']);
        await click('Apply');
        await expectFilter({ person_eq_any: ['p0', 'p1', 'p3', 'p4'] });
    });

    it('may be typed too', async () => {
        const { expectFilter } = renderList({ filter: { status_eq_any: [0] } });
        await user().type(input(), 'live, draft{Enter}');
        expect(input()).toHaveValue('');
        await click('Apply');
        await expectFilter({ status_eq_any: [0, 'live', 'draft'] });
    });

    it('block Apply while they are looked up, and a failure is told', async () => {
        const provider = spyProvider();
        let fail;
        const getList = (resource, params) =>
            params.pagination.perPage > 25
                ? new Promise((_resolve, reject) => (fail = reject))
                : provider.getList(resource, params);
        const onFiltersApplied = vi.fn();
        renderList({
            dataProvider: { ...provider, getList },
            filter: { tag_eq_any: [1] },
            children: (
                <StackedFiltersForm
                    config={{ tag: referenceFilter({ reference: 'tags' }) }}
                    onFiltersApplied={onFiltersApplied}
                />
            ),
        });
        await user().click(input());
        await paste('Art, Music');
        await click('Apply');
        await settle();
        expect(onFiltersApplied).not.toHaveBeenCalled();
        fail(new Error('Down'));
        await row().findByText('The lookup failed. Down');
    });
});

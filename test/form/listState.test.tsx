import { act, screen, waitFor } from '@testing-library/react';
import { numberFilter, StackedFiltersForm } from 'ra-stacked-filters';
import { describe, expect, it } from 'vitest';
import { click, fill, input, operator, renderList, row, rowCount, settle, type, user } from './list.js';

describe('the form shows list state', () => {
    it('from the URL, with nested keys as paths', () => {
        renderList({ filter: { views_gt: 0, author: { name_q: 'zo' } } });
        expect(
            [input('Field'), input(), input('Field', 2), input('Value', 2)].map(each => each.value),
        ).toEqual(['Views', '0', 'Author name', 'zo']);
        expect(operator()).toHaveTextContent('Is greater than');
    });

    it('from filterDefaultValues, a Date included', () => {
        renderList({ list: { filterDefaultValues: { day_gt: new Date(2024, 2, 5, 12) } } });
        expect(input()).toHaveValue('2024-03-05');
    });

    it('after Back, and after a change by another filter UI', async () => {
        const { seen, expectFilter } = renderList({ filter: { title_q: 'a' } });
        await type(input(), 'b');
        await click('Apply');
        await expectFilter({ title_q: 'b' });
        await act(async () => seen.navigate(-1));
        await waitFor(() => expect(input()).toHaveValue('a'));
        act(() => seen.list.setFilters({ views_eq: 3 }));
        await waitFor(() => expect(input('Field')).toHaveValue('Views'));
        expect(input()).toHaveValue('3');
    });

    it('with an operator that is stored but no longer offered', () => {
        renderList({
            filter: { views_gte: 3 },
            children: <StackedFiltersForm config={{ views: numberFilter() }} />,
        });
        expect(operator()).toHaveTextContent('Is at least');
    });

    it('yet keeps what is being typed when only a foreign key changes', async () => {
        const { seen, expectFilter } = renderList({ filter: { title_q: 'a' } });
        await type(input(), 'typing');
        act(() => seen.list.setFilters({ title_q: 'a', q: 'x' }));
        await expectFilter({ title_q: 'a', q: 'x' });
        expect(input()).toHaveValue('typing');
    });
});

describe('Apply', () => {
    it('returns to page 1, keeps displayedFilters, and keeps the focus on Enter', async () => {
        const { seen, expectFilter } = renderList({ search: 'page=3&displayedFilters={"q":true}' });
        await fill('Title', undefined, 'a');
        await user().keyboard('{Enter}');
        await expectFilter({ title_q: 'a' });
        expect(seen.list).toMatchObject({ page: 1, displayedFilters: { q: true } });
        expect(input()).toHaveFocus();
    });

    it('changes nothing without an edit', async () => {
        const filter = {
            title_q: ' a ',
            views_eq_any: '5',
            day_is_null: false,
            author: { name_q: 'z' },
            _and: [{ views: 1 }],
        };
        const { seen } = renderList({ filter, search: 'page=3' });
        const before = seen.location;
        await click('Apply');
        await settle();
        expect(seen.location).toBe(before);
    });

    it('writes the rows that were not edited as they were', async () => {
        const { expectFilter } = renderList({
            filter: { title_q: ' a ', views_gt: '5', day_is_null: false, status_eq: 'live', title_eq: 'x' },
        });
        await type(input('Value', 5), 'y');
        await click('Apply');
        await expectFilter({
            title_q: ' a ',
            views_gt: '5',
            day_is_null: false,
            status_eq: 'live',
            title_eq: 'y',
        });
    });

    it('keeps a stored null, which list state would drop, as a null test', async () => {
        const { expectFilter } = renderList({ filter: { title_q: 'a', views_eq: null } });
        await type(input(), 'b');
        await click('Apply');
        await expectFilter({ title_q: 'b', views_is_null: true });
    });

    it('carries over the keys of other UIs, as does "Remove all filters"', async () => {
        const foreign = { q: 'x', status: 'live', author: { country: 'FR' }, tenant_id_eq: 7 };
        const { expectFilter } = renderList({
            filter: { title_q: 'a', ...foreign, author: { country: 'FR', name_q: 'z' } },
        });
        await type(input(), 'b');
        await click('Apply');
        await expectFilter({ ...foreign, title_q: 'b', 'author.name_q': 'z' });
        await click('Remove all filters');
        await expectFilter(foreign);
    });

    it('ignores a blank row', async () => {
        const { expectFilter } = renderList({ filter: { title_q: 'a' } });
        await click('Add filter');
        await type(input(), 'b');
        await click('Apply');
        await expectFilter({ title_q: 'b' });
    });
});

describe('a stale or bad key', () => {
    it.each([
        [{ removed_eq: 1 }, 'Removed equals 1'],
        [{ views_near: 1 }, 'Views near: 1'],
        [{ tag_id_eq: [1, 2] }, 'Tag equals 1, 2'],
        [{ views_gt: 'abc' }, 'Views is greater than “abc”'],
        [{ day_between: { from: 1 } }, 'Day is between from 1'],
        [
            { _or: [{ oldName_q: 'a' }, { gone_is_null: true }] },
            '(Old name contains “a” or Gone has no value)',
        ],
        [{ _or: 'x' }, 'A group of filters that cannot be read'],
        [{ _or: [{}, { views_eq: 1 }] }, 'A group of filters that cannot be read'],
        ['abc', 'A filter that cannot be read'],
        [[1], 'A filter that cannot be read'],
    ])('%j is described in words, and goes with one click', async (filter, text) => {
        const { expectFilter } = renderList({ filter });
        const flagged = screen.getByText('Remove').closest('[role=group]');
        expect(flagged).toHaveTextContent(text);
        expect(flagged).toHaveAccessibleDescription(/remove it/i);
        await click('Remove');
        await expectFilter({});
    });

    it('goes alone, and leaves the other edits unapplied', async () => {
        const { expectFilter } = renderList({ filter: { title_q: 'a', views_gt: 'abc', q: 'x' } });
        await type(input(), 'b');
        await click('Remove');
        await expectFilter({ title_q: 'a', q: 'x' });
        expect(input()).toHaveValue('b');
    });

    it('stays while other rows are edited', async () => {
        const { expectFilter } = renderList({ filter: { title_q: 'a', views_gt: 'abc', removed_eq: 1 } });
        await type(input(), 'b');
        await click('Apply');
        await expectFilter({ title_q: 'b', views_gt: 'abc', removed_eq: 1 });
    });
});

describe('removing a row', () => {
    it('moves the focus to its neighbour, and brings nothing of it back in a new row', async () => {
        const { expectFilter } = renderList({ filter: { title_q: 'a', views_gt: 1 } });
        await user().click(row().getByLabelText('Remove filter 1'));
        expect(input('Field')).toHaveFocus();
        expect(input()).toHaveValue('1');
        await user().click(row().getByLabelText('Remove filter 1'));
        expect(screen.getByText('Add filter')).toHaveFocus();
        await click('Add filter');
        expect(rowCount()).toBe(1);
        expect(input('Field')).toHaveFocus();
        expect(input()).toHaveValue('');
        await click('Apply');
        await expectFilter({});
    });
});

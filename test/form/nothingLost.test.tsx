import { act, screen, waitFor } from '@testing-library/react';
import { FilterChips, SavedFilters, StackedFilters, StackedFiltersForm } from 'ra-stacked-filters';
import { createRef } from 'react';
import { describe, expect, it } from 'vitest';
import { openEditor } from './editor.js';
import { click, config, input, renderList, type, user } from './list.js';

it.each([
    [{ views_eq: 5 }, ['eq_any'], { views_eq_any: [5] }],
    [{ views_eq_any: [5] }, ['neq'], { views_neq: 5 }],
    [{ views_eq_any: [5, 6] }, ['eq', 'neq_any'], { views_neq_any: [5, 6] }],
    [{ views_gt: 0 }, ['between'], { views_between: [0, null] }],
    [{ views_lte: 5 }, ['between'], { views_between: [null, 5] }],
    [{ views_between: [1, 5] }, ['lt'], { views_lt: 5 }],
    [{ views_between: [null, 5] }, ['gte'], { views_gte: 5 }],
    [{ views_between: [1, 5] }, ['gt', 'between'], { views_between: [1, 5] }],
    [{ day_eq: '2024-03-10' }, ['within', 'is_null', 'lt'], { day_lt: '2024-03-10' }],
])('carries %j through %j', (filter, suffixes, expected) => {
    const editor = openEditor(config, filter);
    for (const suffix of suffixes) editor.setOperator(0, suffix);
    expect(editor.filter()).toEqual(expected);
});

async function clickOutside() {
    await user().click(document.querySelector('.MuiBackdrop-root'));
    await waitFor(() => expect(screen.queryByText('Apply')).toBeNull());
}

describe.each([
    ['the button', StackedFilters, 'Filters'],
    ['a chip', FilterChips, 'Views'],
])('a draft behind %s', (_name, Filters, opener) => {
    const button = () => document.querySelector<HTMLElement>('button[aria-haspopup]');

    async function leaveDraft() {
        const list = renderList({ children: <Filters config={config} />, filter: { views_eq: 1 } });
        await click(opener);
        await type(input(), '2x');
        await clickOutside();
        return list;
    }

    it('waits after a click outside, until Cancel', async () => {
        const { seen } = await leaveDraft();
        expect(button()).toHaveAccessibleDescription(/not applied/);
        expect(seen.list.filterValues).toEqual({ views_eq: 1 });
        await click(opener);
        expect(input()).toHaveValue('2x');
        await click('Cancel');
        expect(button()).not.toHaveAccessibleDescription(/not applied/);
        await user().click(button());
        expect(input()).toHaveValue('1');
    });

    it("outlasts a search, and gives way when the list's own conditions change", async () => {
        const { seen, expectFilter } = await leaveDraft();
        for (const [filter, mark] of [
            [{ views_eq: 1, q: 'a' }, 'Draft'],
            [{ views_eq: 3 }, undefined],
        ]) {
            act(() => seen.list.setFilters(filter));
            await expectFilter(filter);
            expect(button().dataset.mark).toBe(mark);
        }
    });
});

it('keeps in a draft the name that a picker was still searching for', async () => {
    const { expectFilter } = renderList({
        children: <StackedFilters config={config} />,
        filter: { tag_id_eq: 1 },
    });
    await click('Filters');
    await waitFor(() => expect(input()).toHaveValue('Sport'));
    await user().tripleClick(input());
    await user().paste('Music');
    await clickOutside();
    await click('Filters');
    await waitFor(() => expect(input()).toHaveValue('Music'));
    await click('Apply');
    await expectFilter({ tag_id_eq: 2 });
});

it('undoes "Remove all filters", with the edits that were not applied, and says what remained', async () => {
    const filter = { views_eq: 1, q: 'x', gone_eq: 2 };
    const { expectFilter } = renderList({ children: <StackedFilters config={config} />, filter });
    await click('Filters');
    await type(input(), '2');
    await click('Remove all filters');
    await expectFilter({ q: 'x', gone_eq: 2 });
    expect(
        screen.getByText(/Filters removed\. 2 other conditions, which were not set here, still apply/),
    ).toBeVisible();
    await clickOutside();
    await click('Filters');
    await click('Undo');
    await expectFilter(filter);
    expect(input()).toHaveValue('2');
    expect(screen.queryByText('Undo')).toBeNull();
});

it('warns of a link whose filter is cut off', async () => {
    window.history.replaceState(null, '', '/#/posts?filter=%7B%22views_gt%22%3A1');
    renderList({ children: <FilterChips config={config} /> });
    expect(screen.getByText(/cut off or damaged/)).toBeVisible();
    await user().click(document.querySelector('.RaFilterChips button'));
    expect(screen.queryByText(/cut off or damaged/)).toBeNull();
});

it.each([
    ['RaStackedFilters', StackedFilters],
    ['RaStackedFiltersForm', StackedFiltersForm],
    ['RaFilterChips', FilterChips],
    ['RaSavedFilters', SavedFilters],
])('forwards a ref to the root of %s', (className, Filters) => {
    const ref = createRef<HTMLDivElement>();
    renderList({ children: <Filters config={config} ref={ref} /> });
    expect(ref.current).toHaveClass(className);
});

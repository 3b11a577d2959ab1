import { screen, waitFor } from '@testing-library/react';
import { FilterChips, numberFilter } from 'ra-stacked-filters';
import { defaultI18nProvider, ResourceDefinitionContextProvider } from 'react-admin';
import { expect, it, vi } from 'vitest';
import { click, config, input, renderList, rowCount, spyProvider, type, user } from './list.js';

const children = <FilterChips config={config} />;
const chips = () => [...document.querySelectorAll('.RaFilterChips-chip')];
const texts = () => chips().map(chip => chip.textContent.replace(/\s/g, ' '));
const buttons = (index: number) => chips()[index].querySelectorAll('button');

it.each([
    [{ views_gt: 1234.5 }, 'Views is greater than 1,234.5'],
    [{ views_eq: '9007199254740993' }, 'Views equals 9007199254740993'],
    [{ title_q: '<b>%{x}' }, 'Title contains <b>%{x}'],
    [{ published_eq: false }, 'Published equals No'],
    [{ status_neq_any: [0, 'live', 'gone'] }, 'Status is none of Zero, Live, gone'],
    [{ title_eq_any: ['a', 'b', 'c', 'd', 'e'] }, 'Title is any of a, b, c +2 more'],
    [{ title_eq_any: ['Smith, Ann', 'Lee'] }, 'Title is any of “Smith, Ann”, Lee'],
    [{ sizes_inc: ['S'] }, 'Sizes include S'],
    [{ sizes_eq: 'S' }, 'Sizes include S'],
    [{ sizes_neq: 'S' }, 'Sizes do not include S'],
    [{ sizes_eq_any: ['S', 'M'] }, 'Sizes includes any of S, M'],
    [{ day_lt: '2024-03-10' }, 'Day is before Mar 10, 2024'],
    [{ starts_at_gt: '2024-03-10T02:30' }, 'Starts at is after Mar 10, 2024, 2:30 AM'],
    [{ views_between: [1, 5] }, 'Views is between 1 – 5'],
    [{ day_between: [null, '2024-03-10'] }, 'Day is on or before Mar 10, 2024'],
    [{ day_within: 'last_30_days' }, 'Day is within Last 30 days'],
    [{ day_is_null: true }, 'Day has no value'],
    [
        { _or: [{ views_eq: 1 }, { views_gt: 5, _not: { title_q: 'a' } }] },
        'Views equals 1 or (Views is greater than 5 and not (Title contains a))',
    ],
    [{ q: 'not ours', removed_eq: 1 }, 'Removed equals 1'],
    ['abc', 'A filter that cannot be read'],
])('%j reads "%s"', (filter, text) => {
    renderList({ children, filter });
    expect(texts()).toEqual([text]);
});

it("writes numbers and dates in the app's locale", () => {
    const i18nProvider = { ...defaultI18nProvider, getLocale: () => 'de' };
    renderList({ children, admin: { i18nProvider }, filter: { views_eq: 1234.5, day_eq: '2024-03-10' } });
    expect(texts()).toEqual(['Views equals 1.234,5', 'Day equals 10.03.2024']);
});

it('names references by their representation, with one request', async () => {
    const definitions = { tags: { name: 'tags', recordRepresentation: tag => tag.name.toUpperCase() } };
    const { dataProvider } = renderList({
        children: (
            <ResourceDefinitionContextProvider definitions={definitions}>
                {children}
            </ResourceDefinitionContextProvider>
        ),
        filter: { tag_id_eq: 0, tag_ids_inc: [1, 2, 99] },
    });
    await waitFor(() =>
        expect(texts()).toEqual(['Tag equals ART', 'Tag ids includes all of SPORT, MUSIC, #99']),
    );
    expect(dataProvider.getMany).toHaveBeenCalledOnce();
});

it('lets an operator render its own value', () => {
    const views = numberFilter({
        operators: [{ value: 'near', label: 'Is near', render: value => <i>≈{String(value)}</i> }],
    });
    renderList({ children: <FilterChips config={{ views }} />, filter: { views_near: 5 } });
    expect(texts()).toEqual(['Views Is near ≈5']);
});

it('edits one condition in place, and keeps the rest', async () => {
    const { expectFilter } = renderList({
        children,
        filter: { q: 'x', title_q: 'a', views_gt: 1, old_eq: 1 },
    });
    await user().click(buttons(1)[0]);
    expect(rowCount()).toBe(1);
    await waitFor(() => expect(input()).toHaveFocus());
    await type(input(), '2');
    await user().keyboard('{Enter}');
    await expectFilter({ q: 'x', title_q: 'a', views_gt: 2, old_eq: 1 });
    await waitFor(() => expect(buttons(1)[0]).toHaveFocus());
});

it('edits a group as a whole', async () => {
    const { expectFilter } = renderList({ children, filter: { _or: [{ title_q: 'a' }, { title_q: 'b' }] } });
    await user().click(buttons(0)[0]);
    await type(input('Value', '1.2'), 'c');
    await click('Apply');
    await expectFilter({ _or: [{ title_q: 'a' }, { title_q: 'c' }] });
});

it('removes by button or by key, and keeps the focus among the chips', async () => {
    const { expectFilter } = renderList({
        children,
        filter: { q: 'x', title_q: 'a', views_gt: 1, old_eq: 1 },
    });
    expect(buttons(2)[1]).toHaveAccessibleName('Remove Old equals 1');
    await user().click(buttons(2)[1]);
    await expectFilter({ q: 'x', title_q: 'a', views_gt: 1 });
    expect(buttons(1)[0]).toHaveFocus();
    await user().keyboard('{Delete}');
    await expectFilter({ q: 'x', title_q: 'a' });
    await user().keyboard('{Backspace}');
    await expectFilter({ q: 'x' });
    expect(document.querySelector('.RaFilterChips')).toHaveFocus();
});

it('flags a bad key, which can be removed while the list is in error', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const dataProvider = { ...spyProvider(), getList: () => Promise.reject(new Error('Down')) };
    const { seen, expectFilter } = renderList({
        children,
        dataProvider,
        list: { queryOptions: { retry: false } },
        filter: { views_gt: 'abc' },
    });
    await waitFor(() => expect(seen.list.error).toBeTruthy());
    expect(chips()[0]).toHaveClass('RaFilterChips-flagged');
    await user().click(buttons(0)[0]);
    await screen.findByText(/cannot be edited here/);
    await user().click(screen.getByLabelText('Remove filter 1'));
    await expectFilter({});
    error.mockRestore();
});

import { act, screen, waitFor, within } from '@testing-library/react';
import { SavedFilters } from 'ra-stacked-filters';
import { memoryStore, SavedQueriesList } from 'react-admin';
import { describe, expect, it } from 'vitest';
import { click, renderList, type, user } from './list.js';

const filter = { day_within: 'last_7_days', _or: [{ views_gt: 1 }, { title_q: 'a' }] };
const popover = () => within(document.querySelector<HTMLElement>('.RaStackedFilters-popover'));

it('saves a filter that SavedQueriesList shows as selected, and applies it again', async () => {
    const { seen, expectFilter } = renderList({
        filter,
        search: 'perPage=5&sort=title&order=DESC',
        children: (
            <>
                <SavedFilters />
                <SavedQueriesList />
            </>
        ),
    });
    await click('Saved filters');
    await type(screen.getByLabelText('Name'), ' Recent ');
    await click('Save this filter');
    const inSidebar = () =>
        screen
            .getByText('Recent', { selector: '.RaSavedQueryFilterListItem-listItemText *' })
            .closest('[role=button]');
    await waitFor(() => expect(inSidebar()).toHaveClass('Mui-selected'));
    await waitFor(() => expect(screen.queryByText('Save this filter')).toBeNull());

    await act(async () => seen.navigate('/posts?filter={}&perPage=10&sort=id&order=ASC'));
    await expectFilter({});
    await click('Saved filters');
    expect(screen.getByText('Apply a filter to save it.')).toBeInTheDocument();
    await user().click(popover().getByText('Recent'));
    await expectFilter(filter);
    expect(inSidebar()).toHaveClass('Mui-selected');
});

it('wants a name of its own, and deletes only what was asked', async () => {
    const query = (label: string) => ({
        label,
        value: { filter: { views_gt: 1 }, perPage: 10, sort: { field: 'id', order: 'ASC' } },
    });
    const store = memoryStore({ 'posts.savedQueries': [query('Old'), { unreadable: true }, query('Older')] });
    renderList({ filter, admin: { store }, children: <SavedFilters /> });
    await click('Saved filters');
    await click('Save this filter');
    expect(screen.getByText('Enter a name.')).toBeInTheDocument();
    await user().type(screen.getByLabelText('Name'), 'Old{Enter}');
    expect(screen.getByText('Another saved filter has this name.')).toBeInTheDocument();
    await user().click(screen.getByLabelText('Delete Old'));
    expect(store.getItem('posts.savedQueries')).toEqual([{ unreadable: true }, query('Older')]);
});

describe('a saved filter', () => {
    const sort = { field: 'id', order: 'ASC' };
    const query = (label: string, views: number) => ({
        label,
        value: { filter: { views_gt: views, title_q: 'a' }, perPage: 10, sort },
    });
    const queries = [query('Few', 1), query('Many', 100)];
    const button = () => document.querySelector('.RaSavedFilters button');

    function renderSaved(children = <SavedFilters />) {
        const store = memoryStore({ 'posts.savedQueries': queries });
        const list = renderList({ filter: { title_q: 'a', views_gt: 1 }, admin: { store }, children });
        return { ...list, saved: () => store.getItem('posts.savedQueries') };
    }

    it('comes back to its place after a deletion', async () => {
        const { saved } = renderSaved();
        await click('Saved filters');
        await user().click(screen.getByLabelText('Delete Few'));
        await user().click(screen.getByLabelText('Delete Many'));
        expect(saved()).toEqual([]);
        await user().keyboard('{Enter}');
        await click('Undo');
        expect(saved()).toEqual(queries);
    });

    it('is renamed, to a name of its own', async () => {
        const { saved } = renderSaved();
        await click('Saved filters');
        await user().click(screen.getByLabelText('Rename Few'));
        await user().keyboard('Many{Enter}');
        expect(screen.getByText('Another saved filter has this name.')).toBeVisible();
        await user().keyboard(' more{Enter}');
        expect(saved()).toEqual([{ ...queries[0], label: 'Many more' }, queries[1]]);
        expect(screen.getByLabelText('Rename Many more')).toHaveFocus();
    });

    it('shows that the list has drifted from it, and is updated', async () => {
        const { saved, seen } = renderSaved();
        expect(button()).not.toHaveAccessibleDescription();
        act(() => seen.list.setFilters({ views_gt: 2 }));
        await waitFor(() => expect(button()).toHaveAccessibleDescription(/changed since “Few”/));
        await click('Saved filters');
        expect(screen.getByLabelText('Name')).toHaveFocus();
        await click('Update');
        expect(saved()).toMatchObject([{ label: 'Few', value: { filter: { views_gt: 2 } } }, queries[1]]);
        expect(button()).not.toHaveAccessibleDescription();
        await click('Undo');
        expect(saved()).toEqual(queries);
    });

    it("is listed after the app's presets, which cannot be changed", async () => {
        const presets = [
            { label: 'ra.action.search', filter: { views_gt: 9 }, sort: { field: 'views', order: 'DESC' } },
        ];
        const { saved, seen, expectFilter } = renderSaved(<SavedFilters presets={presets as never} />);
        await click('Saved filters');
        expect(screen.queryByLabelText('Delete Search')).toBeNull();
        await click('Search');
        await expectFilter({ views_gt: 9 });
        expect(seen.list.sort).toEqual(presets[0].sort);
        expect(saved()).toEqual(queries);
    });
});

import { act, screen, waitFor, within } from '@testing-library/react';
import { SavedFilters } from 'ra-stacked-filters';
import { memoryStore, SavedQueriesList } from 'react-admin';
import { expect, it } from 'vitest';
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

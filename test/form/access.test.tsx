import { act, screen, waitFor } from '@testing-library/react';
import {
    FilterChips,
    referenceFilter,
    StackedFilters,
    StackedFiltersForm,
    textFilter,
} from 'ra-stacked-filters';
import { expect, it, vi } from 'vitest';
import { input, options, renderList, user } from './list.js';

const config = { title: textFilter(), salary: textFilter(), tag_id: referenceFilter({ reference: 'tags' }) };
const list = { disableAuthentication: true };
const auth = canAccess => ({
    authProvider: { checkAuth: async () => {}, checkError: async () => {}, canAccess: vi.fn(canAccess) },
});

async function offered() {
    await screen.findByText('Apply');
    await user().click(input('Field'));
    return options();
}

it.each([
    ['read posts.salary', ['Title', 'Tag']],
    ['list tags', ['Title', 'Salary']],
])('offers less when "%s" is refused', async (refused, expected) => {
    const admin = auth(async ({ action, resource }) => `${action} ${resource}` !== refused);
    renderList({ admin, list, children: <StackedFiltersForm config={config} checkAccess /> });
    expect(await offered()).toEqual(expected);
});

it('asks nothing unless told to', async () => {
    const admin = auth(async () => false);
    renderList({ admin, list, children: <StackedFiltersForm config={config} /> });
    expect(await offered()).toEqual(['Title', 'Salary', 'Tag']);
    expect(admin.authProvider.canAccess.mock.calls.filter(([{ resource }]) => resource !== 'posts')).toEqual(
        [],
    );
});

it('shows nothing while it waits, then flags a stored key on a refused field without fetching its name', async () => {
    let answer;
    const answered = new Promise(resolve => (answer = resolve));
    const admin = auth(({ resource }) => answered.then(() => resource !== 'tags'));
    const { container, dataProvider } = renderList({
        admin,
        list,
        filter: { title_q: 'a', tag_id_eq: 1 },
        children: [StackedFilters, StackedFiltersForm, FilterChips].map((Each, index) => (
            <Each key={index} config={config} checkAccess />
        )),
    });
    expect(container.textContent).toBe('Filters');
    await act(async () => answer());
    await waitFor(() => expect(container.textContent.match(/Tag id equals 1/g)).toHaveLength(2));
    expect(input()).toHaveValue('a');
    expect(dataProvider.getMany).not.toHaveBeenCalled();
});

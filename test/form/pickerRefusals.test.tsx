import { QueryClient } from '@tanstack/react-query';
import { screen, waitFor } from '@testing-library/react';
import { FilterChips, referenceFilter, StackedFiltersForm } from 'ra-stacked-filters';
import { FilterError } from 'ra-stacked-filters/translators';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { config, input, options, renderList, spyProvider, user } from './list.js';

const refusal = new FilterError('unsupported', 'q', 'name the fields in `search`.');
const told =
    'The search cannot be applied. The server does not support it. Change or remove it. Details: name the fields in `search`.';

// react-admin logs every failure of a data provider.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

/** Renders a list in which a search for tags fails with `error`. Retries come at once. */
function renderFailing(error: Error, { queries = {}, ...list }) {
    const provider = spyProvider();
    const search = vi.fn(() => Promise.reject(error));
    const getList = (resource, params) => (params.filter.q ? search() : provider.getList(resource, params));
    const queryClient = new QueryClient({ defaultOptions: { queries: { retryDelay: 0, ...queries } } });
    renderList({ dataProvider: { ...provider, getList }, admin: { queryClient }, ...list });
    return search;
}

const formWith = (given: object) => (
    <StackedFiltersForm config={{ tag_id: referenceFilter({ reference: 'tags', ...given }) }} />
);

async function searchFor(text: string) {
    await waitFor(() => expect(input().closest('.MuiInputBase-root').outerHTML).toContain('Sport'));
    await user().tripleClick(input());
    await user().paste(text);
}

describe.each([{ tag_id_eq: 1 }, { tag_id_eq_any: [1] }, { tag_ids_inc: [1] }])(
    'the picker of %j',
    filter => {
        it('shows a refused search in place of its options, asks once, and then works again', async () => {
            const search = renderFailing(refusal, { filter, queries: { retry: 5 } });
            await searchFor('mu');
            expect(await screen.findByText(told, { selector: '[role=alert]' })).toBeInTheDocument();
            expect(search).toHaveBeenCalledOnce();
            expect(input()).toHaveValue('mu');
            expect(input()).toHaveAccessibleDescription(told);

            await user().clear(input());
            await waitFor(async () => expect(await options()).toContain('Music'));
            expect(screen.queryByText(told)).toBeNull();
        });
    },
);

it.each([{ tag_id_eq: 1 }, { tag_id_eq_any: [1] }])(
    "does not retry a refusal under the picker's own `retry`: %j",
    async filter => {
        const search = renderFailing(refusal, { filter, children: formWith({ queryOptions: { retry: 2 } }) });
        await searchFor('mu');
        await screen.findAllByText(told);
        expect(search).toHaveBeenCalledOnce();
    },
);

it.each([
    ['react-query', { tag_id_eq: 1 }, undefined, undefined, 4],
    ['a query client that never retries', { tag_id_eq: 1 }, false, undefined, 1],
    ["the query client's number", { tag_id_eq: 1 }, 1, undefined, 2],
    ["the query client's function", { tag_id_eq: 1 }, failures => failures < 2, undefined, 3],
    ["the picker's own options", { tag_id_eq: 1 }, false, 4, 5],
    ["react-admin's array input", { tag_id_eq_any: [1] }, 2, undefined, 1],
])('retries another failure as it is told by %s', async (_name, filter, ofClient, ofPicker, calls) => {
    const search = renderFailing(new Error('Down'), {
        filter,
        queries: { retry: ofClient },
        children: formWith({ queryOptions: { retry: ofPicker } }),
    });
    await searchFor('mu');
    await screen.findByText('Down');
    expect(search).toHaveBeenCalledTimes(calls);
});

it("keeps the query client's `retry` for the request that a picker opens with", async () => {
    const search = renderFailing(new Error('Down'), {
        filter: { tag_id_eq: 1 },
        queries: { retry: false },
        children: formWith({ filter: { q: 'x' } }),
    });
    await screen.findByText('Down');
    expect(search).toHaveBeenCalledOnce();
});

it('asks once for the name in a chip, and shows the id when that is refused', async () => {
    const getMany = vi.fn(() => Promise.reject(refusal));
    renderList({
        dataProvider: { ...spyProvider(), getMany },
        admin: { queryClient: new QueryClient({ defaultOptions: { queries: { retryDelay: 0 } } }) },
        children: <FilterChips config={config} />,
        filter: { tag_id_eq: 1 },
    });
    await screen.findByText('#1');
    expect(getMany).toHaveBeenCalledOnce();
});

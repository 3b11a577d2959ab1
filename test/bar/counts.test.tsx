import { act, waitFor } from '@testing-library/react';
import { choicesFilter, FilterBar, useFilteredList } from 'ra-stacked-filters';
import {
    ListContextProvider,
    RecordContextProvider,
    ReferenceManyField,
    testDataProvider,
} from 'react-admin';
import { expect, it, vi } from 'vitest';
import { choose, config, data, highlighted, open, providerOf, renderBar, type } from './invoices.js';

const { customer_id: _reference, ...fields } = config;
const props = { counts: true };
const counts = () =>
    [...document.querySelectorAll('.RaFilterBar-count')].map(count => count.textContent.trim());
const countRequests = getList =>
    getList.mock.calls.map(([, params]) => params).filter(({ pagination }) => pagination.perPage === 1);
const pause = () => act(() => new Promise(resolve => setTimeout(resolve, 250)));

it("counts the highlighted suggestion after a pause, once, with the list's own filters and meta", async () => {
    const { dataProvider, asked } = providerOf();
    const list = { filter: { views_lt: 100 }, queryOptions: { meta: { tenant: 7 } } };
    const { seen } = await renderBar({ fields, props, dataProvider, list, filter: { title_q: 'grid' } });
    for (const text of ['c', 'ca', 'blu', 'paid']) type(text);
    await waitFor(() => expect(highlighted()).toBe('State is Paid 1 row'));
    type('blu');
    type('paid');
    expect(highlighted()).toBe('State is Paid 1 row');
    await pause();
    expect(countRequests(asked)).toMatchObject([
        { filter: { title_q: 'grid', views_lt: 100, state_eq: 'paid' }, meta: { tenant: 7 } },
    ]);

    asked.mockImplementationOnce(
        () => new Promise(resolve => setTimeout(resolve, 50, { data: [], total: 0 })),
    );
    void seen.list.refetch();
    await waitFor(() => expect(countRequests(asked)).toHaveLength(2));
});

it('counts each choice of a short list from one reading, where the browser filters', async () => {
    const { dataProvider, read } = providerOf();
    await renderBar({ fields, props, dataProvider });
    read.mockClear();
    open();
    await choose('State');
    await waitFor(() => expect(counts()).toEqual(['2 rows', '1 row', '1 row']));
    expect(read).toHaveBeenCalledTimes(1);
});

it('counts only the highlighted choice of a long list, and cancels what is no longer wanted', async () => {
    const getList = vi.fn(async (_resource, { pagination }) =>
        pagination.perPage === 1 ? new Promise(() => {}) : { data: [], total: 0 },
    );
    const dataProvider = { ...testDataProvider({ getList }), supportAbortSignal: true };
    await renderBar({ fields: { size: choicesFilter({ choices: [...'abcdefghi'] }) }, props, dataProvider });
    open();
    await choose('Size');
    await waitFor(() => expect(countRequests(getList)).toHaveLength(1));
    const [{ signal }] = countRequests(getList);
    expect(signal.aborted).toBe(false);
    type('zzz');
    expect(signal.aborted).toBe(true);
});

it.each([
    ['they are turned off', { counts: false }, { total: 1 }],
    ['the backend has no total', props, { pageInfo: { hasNextPage: false } }],
])('asks for none where %s', async (_name, given, answer) => {
    const getList = vi.fn(async () => ({ data: [{ id: 1 }], ...answer }));
    await renderBar({ fields, props: given, dataProvider: testDataProvider({ getList }) });
    type('paid');
    await pause();
    expect([countRequests(getList), highlighted()]).toEqual([[], 'State is Paid']);
});

it('neither retries a count that fails nor logs the user out', async () => {
    const getList = vi.fn(async (_resource, { pagination }) =>
        pagination.perPage === 1 ? Promise.reject({ status: 403 }) : { data: [], total: 0 },
    );
    const authProvider = { checkAuth: async () => {}, checkError: vi.fn(async () => {}) };
    await renderBar({ fields, props, dataProvider: testDataProvider({ getList }), admin: { authProvider } });
    type('paid');
    await pause();
    await pause();
    expect([countRequests(getList).length, authProvider.checkError.mock.calls.length, counts()]).toEqual([
        1,
        0,
        [],
    ]);
});

it("counts only a record's own rows in a <ReferenceManyField>", async () => {
    const children = (
        <RecordContextProvider value={data.customers[0]}>
            <ReferenceManyField reference="posts" target="customer_id">
                <FilterBar config={fields} />
            </ReferenceManyField>
        </RecordContextProvider>
    );
    await renderBar({ children });
    await waitFor(() => type('paid'));
    await waitFor(() => expect(highlighted()).toBe('State is Paid 1 row'));
});

it('counts the records of useFilteredList, and not those of its resource', async () => {
    const rows = data.posts.slice(1);
    const Local = () => (
        <ListContextProvider value={useFilteredList({ data: rows, resource: 'posts', fields })}>
            <FilterBar config={fields} />
        </ListContextProvider>
    );
    await renderBar({ children: <Local /> });
    type('paid');
    await waitFor(() => expect(highlighted()).toBe('State is Paid 1 row'));
});

import { act, renderHook, waitFor } from '@testing-library/react';
import { dateFilter, useFilteredList } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { List, testDataProvider, useListContext } from 'react-admin';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { renderList } from './list.js';

const data = [
    { id: 1, due: '2024-03-14', first: 'John', last: 'Smith' },
    { id: 2, due: '2024-03-15', first: 'John', last: 'Doe' },
];
const options = { fields: { due: dateFilter() }, timeZone: 'UTC' };
const filter = { due_eq: 'today' };

const passMidnight = () => vi.setSystemTime('2024-03-15T00:01:00Z');
const idsOf = list => list?.data?.map(record => record.id);

beforeEach(() => void vi.useFakeTimers({ now: new Date('2024-03-14T23:59:00Z'), toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());

it('a <List> left open over midnight has the new day when it refetches', async () => {
    const provider = testDataProvider({ getList: (async () => ({ data, total: 2 })) as never });
    const seen = { list: undefined };
    function Probe() {
        seen.list = useListContext();
        return null;
    }
    renderList({
        dataProvider: withMemoryFilters(provider, options),
        children: (
            <List resource="tasks" filterDefaultValues={filter} disableSyncWithLocation>
                <Probe />
            </List>
        ),
    });
    await waitFor(() => expect(idsOf(seen.list)).toEqual([1]));
    passMidnight();
    await act(() => seen.list.refetch());
    await waitFor(() => expect(idsOf(seen.list)).toEqual([2]));
    expect(seen.list.total).toBe(1);
});

describe('useFilteredList', () => {
    it.each([
        ['its refetch is called', hook => act(() => hook.result.current.refetch())],
        ['its data changes', hook => hook.rerender({ data: [...data] })],
        ['the same records are fetched again', hook => hook.rerender({ isFetching: true })],
    ])('has the new day when %s', async (_name, refresh) => {
        const hook = renderHook(props => useFilteredList({ data, filter, ...options, ...props }), {
            initialProps: {},
        });
        await waitFor(() => expect(idsOf(hook.result.current)).toEqual([1]));
        passMidnight();
        await refresh(hook);
        await waitFor(() => expect(idsOf(hook.result.current)).toEqual([2]));
    });

    it.each([
        ['the fields of `search`', ['first', 'last']],
        ['its text fields', undefined],
    ])('with `words`, finds each word of a bare q in %s', async (_name, search) => {
        const fields = { first: { type: 'text' }, last: { type: 'text' } } as const;
        const props = { data, filter: { q: 'smith john' }, fields, search, words: true };
        const { result } = renderHook(() => useFilteredList(props));
        await waitFor(() => expect(idsOf(result.current)).toEqual([1]));
    });
});

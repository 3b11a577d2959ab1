import { act, fireEvent, screen, waitFor, within } from '@testing-library/react';
import {
    dateFilter,
    dateTimeFilter,
    numberFilter,
    TableFilters,
    textFilter,
    useFilterConditions,
} from 'ra-stacked-filters';
import { DataTable, Notification } from 'react-admin';
import { describe, expect, it, vi } from 'vitest';
import { input, user } from '../form/list.js';
import { choose, config, providerOf, renderBar } from './invoices.js';

function table(sources, fields = config, props = {}, rowClick = undefined) {
    return (
        <TableFilters config={fields} counts={false} {...props}>
            <DataTable bulkActionButtons={false} rowClick={rowClick}>
                {sources.map(source => (
                    <DataTable.Col key={source} source={source} />
                ))}
            </DataTable>
        </TableFilters>
    );
}

const button = (source, row = 0) =>
    document.querySelectorAll(`td.column-${source}`)[row]?.querySelector('button');
const ids = ({ list }) => list.data.map(({ id }) => id);

async function fromCell(source, row, label, place = 0) {
    await waitFor(() => expect(button(source, row)).toBeTruthy());
    fireEvent.click(button(source, row));
    fireEvent.click(screen.getAllByText(label)[place]);
}

describe('a cell', () => {
    it('excludes its value, keeps only it, and takes that back, without a click on its row', async () => {
        const rowClick = vi.fn(() => false);
        const { expectFilter, seen } = await renderBar({
            children: table(['state'], config, {}, rowClick),
            filter: { views_gt: 1 },
        });
        await fromCell('state', 0, 'Exclude this value');
        await waitFor(() => expect(ids(seen)).toEqual([3, 4]));
        await waitFor(() => expect(screen.getByLabelText('Filter by this column')).toHaveFocus());
        await fromCell('state', 0, 'Exclude this value');
        await expectFilter({ views_gt: 1, state_neq_any: ['paid', 'void'] });
        await waitFor(() => expect(ids(seen)).toEqual([4]));
        await fromCell('state', 0, 'Only this value');
        await expectFilter({ views_gt: 1, state_neq_any: ['paid', 'void'], state_eq: 'wip' });
        await fromCell('state', 0, 'Remove this filter');
        await expectFilter({ views_gt: 1, state_neq_any: ['paid', 'void'] });
        expect(rowClick).not.toHaveBeenCalled();
    });

    it('offers each item of an array, and "no value" for a null', async () => {
        const { expectFilter } = await renderBar({ children: table(['tags', 'paid_at']) });
        await fromCell('paid_at', 2, 'Exclude this value');
        await expectFilter({ paid_at_not_null: true });
        await fromCell('tags', 0, 'Only this value', 1);
        await expectFilter({ paid_at_not_null: true, tags_inc: ['blue'] });
    });

    it('says a stored value as a filter means it, so that its own row stays', async () => {
        const fields = {
            cents: numberFilter({ scale: 2 }),
            unix: dateTimeFilter({ storage: 'unix_seconds' }),
            day: dateFilter({ storage: 'timestamptz' }),
            zoneless: dateTimeFilter({ storage: 'timestamp' }),
            padded: textFilter(),
        };
        const posts = [
            {
                id: 1,
                cents: 1999,
                unix: 1710000000,
                day: '2024-03-10T23:30:00Z',
                zoneless: '2024-03-10 23:30:00',
                padded: ' a ',
            },
            {
                id: 2,
                cents: 5,
                unix: 1,
                day: '2024-03-10T10:00:00Z',
                zoneless: '2024-03-10 14:30:00',
                padded: 'a',
            },
        ];
        const { dataProvider } = providerOf(fields, { timeZone: 'Asia/Tokyo' }, { posts });
        const { expectFilter, seen } = await renderBar({
            dataProvider,
            children: table(Object.keys(fields), fields),
        });
        for (const source of Object.keys(fields)) await fromCell(source, 0, 'Only this value');
        await expectFilter({
            cents_eq: 19.99,
            unix_eq: '2024-03-09T16:00:00.000Z',
            day_eq: '2024-03-11',
            zoneless_eq: '2024-03-10T23:30:00.000Z',
            padded_eq: ' a ',
        });
        await waitFor(() => expect([seen.list.isFetching, ids(seen)]).toEqual([false, [1]]));
    });

    it('has no button where its column, its operators or its value rule that out', async () => {
        const fields = {
            ...config,
            title: textFilter({ operators: ['q'] }),
            views: numberFilter({ serialize: Number }),
        };
        const sources = ['id', 'title', 'views', 'urgent', 'state'];
        await renderBar({ children: table(sources, fields, { columns: ['id', 'title', 'views', 'state'] }) });
        await waitFor(() => expect(sources.filter(source => button(source))).toEqual(['state']));
        expect([0, 1].map(row => button('state', row).tabIndex)).toEqual([0, -1]);
        fireEvent.keyDown(button('state'), { key: 'ArrowDown' });
        expect(button('state', 1)).toHaveFocus();
    });
});

it('filters by a column: with ticks for choices, and else with a row of the form', async () => {
    const { expectFilter, seen } = await renderBar({ children: table(['state', 'views']) });
    const header = source =>
        within(document.querySelector(`th.column-${source}`)).findByLabelText('Filter by this column');
    fireEvent.click(await header('views'));
    await user().type(await waitFor(() => input()), '5{Enter}');
    await expectFilter({ views_eq: 5 });
    fireEvent.click(await header('state'));
    await choose('Paid');
    await expectFilter({ views_eq: 5, state_eq: 'paid' });
    expect(seen.list.sort.field).toBe('id');
});

describe('useFilterConditions', () => {
    async function renderHook(given = {}) {
        const hook = { current: undefined };
        function Probe() {
            hook.current = useFilterConditions({ config });
            return <Notification />;
        }
        return { hook, ...(await renderBar({ children: <Probe />, ...given })) };
    }

    it('adds and removes one condition at a time, in quick succession too', async () => {
        const { hook, expectFilter } = await renderHook({ filter: { q: 'a', state_neq: 'wip' } });
        const notPaid = { field: 'state', operator: 'neq', value: 'paid' };
        const many = { field: 'views', operator: 'gt', value: 10 };
        expect(await act(() => Promise.all([hook.current.add(notPaid), hook.current.add(many)]))).toEqual([
            true,
            true,
        ]);
        await expectFilter({ q: 'a', state_neq_any: ['wip', 'paid'], views_gt: 10 });
        expect([notPaid, many, { ...many, value: 11 }].map(hook.current.has)).toEqual([true, true, false]);
        await act(() => Promise.all([hook.current.remove(notPaid), hook.current.remove(many)]));
        await expectFilter({ q: 'a', state_neq: 'wip' });
    });

    it('refuses what the form would, and tells the user', async () => {
        const { hook, seen } = await renderHook();
        const refused = [
            { field: 'views', operator: 'gt', value: 'many' },
            { field: 'title', operator: 'ends_with', value: 'a' },
            { field: 'constructor', operator: 'eq', value: 1 },
        ];
        expect(refused.map(hook.current.canAdd)).toEqual([true, false, false]);
        expect(await act(() => Promise.all(refused.map(hook.current.add)))).toEqual([false, false, false]);
        await screen.findByText(/not a clear number|does not fit/);
        expect(seen.list.filterValues).toEqual({});
    });
});

import { screen, waitFor } from '@testing-library/react';
import * as kit from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { tableOptions } from 'ra-stacked-filters/schema';
import { ListContextProvider, ResourceDefinitionContextProvider, testDataProvider } from 'react-admin';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { shop } from '../schema/shop.js';
import { click, fill, input, options, pick, renderList, row, settle, user } from './list.js';

const { FilterChips, StackedFilters, StackedFiltersForm, useFilteredList } = kit;

const log = vi.fn();
beforeEach(() => void vi.spyOn(console, 'log').mockImplementation(log.mockReset()));
afterEach(() => vi.restoreAllMocks());

const serving = (tables: Record<string, object[]>) =>
    testDataProvider({
        getList: vi.fn(async (resource, { pagination: { page, perPage }, filter }) => {
            const rows = 'title_q' in filter ? [] : tables[resource];
            return { data: rows.slice((page - 1) * perPage, page * perPage), total: rows.length };
        }) as never,
        getMany: (async resource => ({ data: tables[resource] })) as never,
    });

const idsOf = seen => seen.list.data?.map(record => record.id);

async function offeredFields() {
    await screen.findByLabelText('Filter 1');
    await user().click(input('Field'));
    return options();
}

describe("with the provider's catalog", () => {
    const employees = [
        { id: 1, full_name: 'Head', level: 'senior', manager_id: null },
        { id: 2, full_name: 'Hand', level: 'junior', manager_id: 1 },
    ];
    const open = (children = <StackedFiltersForm />, catalog = shop()) =>
        renderList({
            children,
            dataProvider: withMemoryFilters(serving({ employees }), { catalog }),
            list: { resource: 'employees' },
        });

    it('offers its columns, even those that no record shows', async () => {
        open();
        expect(await offeredFields()).toEqual([
            'Id',
            'Full name',
            'Salary',
            'Level',
            'Hired at',
            'Manager',
            'Team',
        ]);
    });

    it('picks a referenced record by its name, from the button', async () => {
        const { seen } = open(<StackedFilters />);
        await user().click(await screen.findByLabelText('Filters'));
        await screen.findByLabelText('Filter 1');
        await fill('Manager');
        await pick(input(), 'Head');
        await click('Apply');
        await waitFor(() => expect(idsOf(seen)).toEqual([2]));
    });

    it('logs once the config that gives the same form', async () => {
        const catalog = shop();
        catalog.employees.columns["it's\n`odd`"] = { type: 'enum', values: ['a\\"b', "c'"] };
        open(
            <>
                <FilterChips />
                <StackedFiltersForm />
            </>,
            catalog,
        );
        await screen.findByLabelText('Filter 1');
        expect(log).toHaveBeenCalledOnce();

        const source = log.mock.calls[0][0].replace(/^.*\n/, '');
        const [, names] = /import (\{.*\}) from 'ra-stacked-filters';/.exec(source)!;
        const pasted = new Function(
            names,
            `${source.replace(/import.*/, '').replace('export const config =', 'return')}`,
        )(kit);
        const summary = config =>
            Object.entries(config).map(([name, { type, storage, values, reference, operators, built }]) => {
                const search = built.picker?.filterToQuery?.('a');
                return [name, type, storage, values, reference, operators, built.picker?.optionText, search];
            });
        expect(summary(pasted)).toEqual(
            summary(kit.filtersFromFields(tableOptions(catalog, 'employees').fields)),
        );
    });

    it('takes the catalog that comes after a failed fetch', async () => {
        vi.spyOn(console, 'error').mockImplementation(() => {});
        let isOnline = false;
        const { seen } = open(undefined, async () =>
            isOnline ? shop() : Promise.reject(new Error('offline')),
        );
        await settle();
        isOnline = true;
        seen.list.refetch();
        await waitFor(() => expect(idsOf(seen)).toEqual([1, 2]));
        await settle();
        expect(await offeredFields()).toContain('Salary');
    });

    it('logs nothing in production', async () => {
        vi.stubEnv('NODE_ENV', 'production');
        const catalog = shop();
        catalog.employees.columns.unlogged = { type: 'text' };
        open(undefined, catalog);
        await screen.findByLabelText('Filter 1').finally(vi.unstubAllEnvs);
        expect(log).not.toHaveBeenCalled();
    });
});

describe("with the list's records", () => {
    const posts = [
        { id: 1, title: 'a', at: '2024-03-10T23:30:00Z', note: null, tag_id: 1 },
        { id: 2, title: 'b', at: '2024-03-11T23:30:00Z', note: 'n', tag_id: 1, late: true },
    ];
    const inTokyo = { timeZone: 'Asia/Tokyo' };

    it('guesses the fields with no request of its own, and logs them', async () => {
        const dataProvider = serving({ posts });
        const { expectFilter } = renderList({ children: <StackedFiltersForm />, dataProvider });
        await screen.findByLabelText('Filter 1');
        await fill('Id', 'Is greater than', '1');
        expect(dataProvider.getList).toHaveBeenCalledOnce();
        await click('Apply');
        await expectFilter({ id_gt: 1 });
        expect(log.mock.calls[0][0]).toContain("at: dateTimeFilter({ operators: ['eq',");
    });

    it('makes a picker of a key that is named after a resource', async () => {
        const children = (
            <ResourceDefinitionContextProvider definitions={{ tags: { name: 'tags' } }}>
                <StackedFiltersForm />
            </ResourceDefinitionContextProvider>
        );
        const dataProvider = serving({ posts, tags: [{ id: 1, name: 'Art' }] });
        renderList({ children, dataProvider, filter: { tag_id_eq: 1 } });
        await screen.findByDisplayValue('Art');
    });

    it('has the wrapper read a stored day as the form does', async () => {
        const dataProvider = withMemoryFilters(serving({ posts }), inTokyo);
        const { seen } = renderList({
            children: <StackedFiltersForm />,
            dataProvider,
            filter: { at_eq: '2024-03-11' },
        });
        await waitFor(() => expect(idsOf(seen)).toEqual([1]));
    });

    it('opens a stored period, which the wrapper refuses until it has the guess, with no error', async () => {
        const dataProvider = withMemoryFilters(serving({ posts }), {
            ...inTokyo,
            now: new Date('2024-03-12T03:00Z'),
        });
        const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
        const onError = vi.fn();
        const list = { queryOptions: { onError, retry: 3, retryDelay: 300 } };
        const { seen } = renderList({
            children: <StackedFiltersForm />,
            dataProvider,
            filter: { at_within: 'today' },
            list,
        });
        await waitFor(() => expect(idsOf(seen)).toEqual([2]));
        expect(onError).not.toHaveBeenCalled();
        errors.mockRestore();
    });

    it('keeps to what the wrapper declares', async () => {
        const fields = { title: kit.textFilter({ label: 'Headline' }), at: { type: 'text' } } as const;
        const dataProvider = withMemoryFilters(serving({ posts }), { fields });
        const { seen } = renderList({
            children: <StackedFiltersForm />,
            dataProvider,
            filter: { at_q: '03-11' },
        });
        await waitFor(() => expect(idsOf(seen)).toEqual([2]));
        expect(await offeredFields()).toContain('Headline');
    });

    it('opens a stored filter that leaves no record, from a page within the permanent filter', async () => {
        const dataProvider = serving({ posts });
        renderList({
            children: <StackedFiltersForm />,
            dataProvider,
            filter: { title_q: 'z' },
            list: { filter: { shop: 7 } },
        });
        await screen.findByDisplayValue('z');
        expect(row().getByDisplayValue('Title')).toBeVisible();
        const filters = vi.mocked(dataProvider.getList).mock.calls.map(([, { filter }]) => filter);
        expect(new Set(filters)).toEqual(new Set([{ shop: 7, title_q: 'z' }, { shop: 7 }]));
    });

    it('learns from a later page, and keeps what is being typed', async () => {
        const { seen } = renderList({
            children: <StackedFiltersForm />,
            dataProvider: serving({ posts }),
            list: { perPage: 1 },
        });
        await screen.findByLabelText('Filter 1');
        await fill('Title', undefined, 'draft');
        seen.list.setPage(2);
        await waitFor(() => expect(idsOf(seen)).toEqual([2]));
        expect(input()).toHaveValue('draft');
        expect(await offeredFields()).toContain('Late');
    });

    it('has nothing to offer on an empty list, and does not fail', async () => {
        renderList({ children: <StackedFiltersForm />, dataProvider: serving({ posts: [] }) });
        await screen.findByText('Apply');
        expect(log).not.toHaveBeenCalled();
    });

    it('works on useFilteredList', async () => {
        const filter = { at_eq: '2024-03-11' };
        function Local() {
            const list = useFilteredList({ data: posts, filter, ...inTokyo });
            return (
                <ListContextProvider value={list}>
                    <StackedFiltersForm />
                    <output>{`Rows: ${list.data?.map(post => post.id)}`}</output>
                </ListContextProvider>
            );
        }
        renderList({ children: <Local /> });
        await screen.findByText('Rows: 1');
    });
});

it('takes no relative date on a guessed field, which a reload would first send as text', async () => {
    const dataProvider = withMemoryFilters(serving({ posts: [{ id: 1, due: '2024-03-10' }] }));
    const { seen } = renderList({ children: <StackedFiltersForm />, dataProvider });
    await screen.findByLabelText('Filter 1');
    await fill('Due', 'Is before', 'today');
    await click('Apply');
    expect(await screen.findByText('This filter takes fixed dates only.')).toBeVisible();
    expect(seen.list.filterValues).toEqual({});
});

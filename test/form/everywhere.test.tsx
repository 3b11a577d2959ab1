import { Dialog } from '@mui/material';
import { act, render, renderHook, screen, waitFor, within } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import {
    numberFilter,
    StackedFilters,
    StackedFiltersForm,
    textFilter,
    useFilteredList,
} from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { Profiler, StrictMode } from 'react';
import {
    AdminContext,
    defaultI18nProvider,
    EditBase,
    FilterForm,
    FilterList,
    FilterListItem,
    FilterLiveForm,
    FilterLiveSearch,
    Form,
    InfiniteListBase,
    ListBase,
    ListContextProvider,
    memoryStore,
    ReferenceManyField,
    SourceContextProvider,
    TestMemoryRouter,
    TextInput,
    useListContext,
} from 'react-admin';
import { useFormState, useWatch } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { posts, records } from '../conformance/fixtures.js';
import { click, fill, input, pick, renderList, settle, type, user } from './list.js';

const config = { title: textFilter(), views: numberFilter() };
const Ids = ({ name = 'ids' }) => (
    <output data-testid={name}>
        {useListContext()
            .data?.map(({ id }) => id)
            .join(' ')}
    </output>
);
const expectIds = (ids: string, name = 'ids') =>
    waitFor(() => expect(screen.getByTestId(name).textContent).toBe(ids));
const sort = { field: 'id', order: 'ASC' } as const;

function renderApp(children) {
    const dataProvider = withMemoryFilters(fakeRestProvider({ posts, authors: records.authors }));
    const update = vi.fn();
    render(
        <StrictMode>
            <TestMemoryRouter initialEntries={['/?source={"title":"prefill"}']}>
                <AdminContext
                    dataProvider={{ ...dataProvider, update }}
                    store={memoryStore()}
                    i18nProvider={defaultI18nProvider}
                >
                    {children}
                </AdminContext>
            </TestMemoryRouter>
        </StrictMode>,
    );
    return { update };
}

describe('useFilteredList', () => {
    const wrapper = ({ children }) => (
        <AdminContext i18nProvider={defaultI18nProvider}>{children}</AdminContext>
    );
    const ids = ({ current }) => current.data.map(({ id }) => id);

    it('filters by our keys and by those of useList, then sorts and pages', async () => {
        const filter = { views_gte: 10, 'author.name_nq': 'pat', published: true };
        const { result } = renderHook(
            () =>
                useFilteredList({ data: posts, filter, perPage: 2, sort: { field: 'views', order: 'DESC' } }),
            { wrapper },
        );
        expect([ids(result), result.current.total]).toEqual([[4, 6], 3]);
        act(() => result.current.setPage(2));
        expect(ids(result)).toEqual([9]);
        act(() => result.current.setFilters({ q: 'lorem', _not: { views_eq: 0 } }));
        expect([ids(result), result.current.page]).toEqual([[2], 1]);
    });

    it('gives no rows and the error for a filter with no meaning', () => {
        const { result } = renderHook(
            () => useFilteredList({ data: posts, fields: config, filter: { views_gt: 'abc' } }),
            { wrapper },
        );
        expect(result.current).toMatchObject({ data: [], error: { code: 'invalid_value' } });
    });

    it('drives the form, with groups, in a dialog', async () => {
        const Local = () => (
            <ListContextProvider value={useFilteredList({ data: posts, fields: config })}>
                <Dialog open>
                    <StackedFiltersForm config={config} />
                </Dialog>
                <Ids />
            </ListContextProvider>
        );
        render(<Local />, { wrapper });
        await fill('Views', 'Is greater than', '50');
        await click('Apply');
        await expectIds('4 7');
        expect(screen.getByText('Add group')).toBeInTheDocument();
    });
});

it.each([
    ['inline', StackedFiltersForm],
    ['in its popover', StackedFilters],
])('filters a ReferenceManyField %s, and leaves the Edit form around it alone', async (_name, Filters) => {
    const error = vi.spyOn(console, 'error');
    const Outer = () => (
        <output data-testid="outer">
            {JSON.stringify([useFormState().isDirty, useFormState().submitCount, Object.keys(useWatch())])}
        </output>
    );
    const prefixed = { getSource: source => `nested.${source}`, getLabel: () => 'Wrong' };
    const { update } = renderApp(
        <EditBase resource="authors" id={1} redirect={false}>
            <Form>
                <TextInput source="name" />
                <Outer />
                <SourceContextProvider value={prefixed}>
                    <ReferenceManyField
                        reference="posts"
                        target="author_id"
                        sort={sort}
                        filter={{ published: true }}
                    >
                        <Filters config={config} />
                        <Ids />
                    </ReferenceManyField>
                </SourceContextProvider>
                <button type="submit">Save</button>
            </Form>
        </EditBase>,
    );
    await expectIds('1 4');
    const before = screen.getByTestId('outer').textContent;
    if (Filters === StackedFilters) await click('Filters');
    await fill('Title', 'Contains');
    expect(input()).toHaveValue('');
    await type(input(), 'IPSUM');
    await user().keyboard('{Enter}');
    await expectIds('1');
    expect(screen.getByTestId('outer').textContent).toBe(before);
    expect(update).not.toHaveBeenCalled();
    expect(error).not.toHaveBeenCalled();
    error.mockRestore();
});

it('filters an InfiniteList', async () => {
    renderApp(
        <InfiniteListBase resource="posts">
            <StackedFiltersForm config={config} />
            <Ids />
        </InfiniteListBase>,
    );
    await fill('Views', undefined, '10');
    await click('Apply');
    await expectIds('2 9');
});

it('keeps two lists on one page apart', async () => {
    renderApp(
        ['a', 'b'].map(name => (
            <ListBase key={name} resource="posts" disableSyncWithLocation perPage={2}>
                <div data-testid={`form ${name}`}>
                    <StackedFiltersForm config={config} />
                </div>
                <Ids name={name} />
            </ListBase>
        )),
    );
    const [a, b] = ['a', 'b'].map(name => within(screen.getByTestId(`form ${name}`)));
    await pick(b.getByLabelText('Field'), 'Views');
    await user().keyboard('100{Enter}');
    await expectIds('4', 'b');
    await expectIds('1 2', 'a');
    expect(a.getByLabelText('Field')).toHaveValue('');
});

it("works beside react-admin's own filters, and inside a FilterLiveForm", async () => {
    const { expectFilter } = renderList({
        children: (
            <>
                <FilterLiveSearch />
                <FilterForm filters={[<TextInput key="note" source="note" alwaysOn />]} />
                <FilterList label="Status" icon={null}>
                    <FilterListItem label="Only live" value={{ status: 'live' }} />
                </FilterList>
                <FilterLiveForm>
                    <StackedFiltersForm config={{ ...config, 'author.name': textFilter() }} />
                </FilterLiveForm>
            </>
        ),
    });
    await fill('Author name', undefined, 'a');
    await user().keyboard('{Enter}');
    await expectFilter({ 'author.name_q': 'a' });
    await click('Only live');
    await expectFilter({ 'author.name_q': 'a', status: 'live' });
    await type(screen.getByLabelText('Search'), 'x');
    await expectFilter({ 'author.name_q': 'a', status: 'live', q: 'x' });
    await type(screen.getByLabelText('Note'), 'n');
    await expectFilter({ 'author.name_q': 'a', status: 'live', q: 'x', note: 'n' });
    await click('Remove all filters');
    await expectFilter({ status: 'live', q: 'x', note: 'n' });
});

it('renders only the row being typed in, and makes no request, among 50 rows and 200 fields', async () => {
    const renders = [];
    const counted = (name: string) => ({
        operators: [{ value: 'q' }],
        input: ({ source }) => (
            <Profiler id={name} onRender={id => renders.push(id)}>
                <TextInput source={source} />
            </Profiler>
        ),
    });
    const names = Array.from({ length: 200 }, (_, index) => `f${index}`);
    const many = Object.fromEntries(names.map(name => [name, counted(name)]));
    const filter = Object.fromEntries(names.slice(0, 50).map(name => [`${name}_q`, 'a']));
    const { dataProvider } = renderList({ filter, children: <StackedFiltersForm config={many} /> });
    const value = document.querySelectorAll<HTMLInputElement>('.RaStackedFiltersForm-valueInput input')[20];
    await settle();
    await user().click(value);
    renders.length = 0;
    await user().keyboard('bcd');
    await settle();
    expect(value).toHaveValue('abcd');
    expect(new Set(renders)).toEqual(new Set(['f20']));
    expect(dataProvider.getList).toHaveBeenCalledOnce();
});

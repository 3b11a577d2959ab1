import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
    booleanFilter,
    choicesArrayFilter,
    choicesFilter,
    dateFilter,
    dateTimeFilter,
    numberFilter,
    referenceArrayFilter,
    referenceFilter,
    StackedFiltersForm,
    textFilter,
} from 'ra-stacked-filters';
import {
    AdminContext,
    defaultI18nProvider,
    ListBase,
    memoryStore,
    TestMemoryRouter,
    testDataProvider,
    useListContext,
} from 'react-admin';
import { expect, vi } from 'vitest';

export const statuses = [
    { id: 'draft', name: 'Draft' },
    { id: 'live', name: 'Live' },
    { id: 0, name: 'Zero' },
];

export const tags = [
    { id: 0, name: 'Art' },
    { id: 1, name: 'Sport' },
    { id: 2, name: 'Music' },
];

export const config = {
    title: textFilter({ operators: 'all' }),
    views: numberFilter({ operators: 'all' }),
    published: booleanFilter(),
    status: choicesFilter({ choices: statuses }),
    sizes: choicesArrayFilter({ choices: ['S', 'M'] }),
    day: dateFilter({ operators: 'all' }),
    starts_at: dateTimeFilter(),
    tag_id: referenceFilter({ reference: 'tags' }),
    tag_ids: referenceArrayFilter({ reference: 'tags', label: 'Tag ids' }),
    'author.name': textFilter(),
};

/** A provider that records its calls. It stands in for a backend where only list state is of interest. */
export const spyProvider = () =>
    testDataProvider({
        getList: vi.fn(async resource =>
            resource === 'tags' ? { data: [...tags], total: 3 } : { data: [{ id: 1 }], total: 100 },
        ) as never,
        getMany: vi.fn(async (_resource, { ids }) => ({
            data: tags.filter(tag => ids.map(String).includes(String(tag.id))),
        })) as never,
    });

export function renderList({
    filter = undefined as unknown,
    children = <StackedFiltersForm config={config} />,
    dataProvider = spyProvider(),
    list = {},
    admin = {},
    search = '',
} = {}) {
    const seen = { list: undefined, navigate: undefined, location: undefined };
    function Probe() {
        seen.list = useListContext();
        return null;
    }
    const query =
        filter === undefined ? search : `filter=${encodeURIComponent(JSON.stringify(filter))}&${search}`;
    const store = memoryStore();
    const view = render(
        <TestMemoryRouter
            initialEntries={[`/posts?${query}`]}
            navigateCallback={navigate => (seen.navigate = navigate)}
            locationCallback={location => (seen.location = location)}
        >
            <AdminContext
                dataProvider={dataProvider}
                store={store}
                i18nProvider={defaultI18nProvider}
                {...admin}
            >
                <ListBase resource="posts" {...list}>
                    {children}
                    <Probe />
                </ListBase>
            </AdminContext>
        </TestMemoryRouter>,
    );
    const expectFilter = expected => waitFor(() => expect(seen.list.filterValues).toEqual(expected));
    return { ...view, seen, store, dataProvider, expectFilter };
}

export const user = () => userEvent.setup({ delay: null, pointerEventsCheck: 0 });

// Queries by label and text, since those by role take jsdom a second on a form of this size.
export const row = (number: number | string = 1) => within(screen.getByLabelText(`Filter ${number}`));

export const rowCount = () => screen.queryAllByLabelText(/^Filter [\d.]+$/).length;

export const click = (text: string) => user().click(screen.getByText(text));

export const options = async () =>
    [...(await screen.findByRole('listbox', { hidden: true })).querySelectorAll('[role=option]')].map(
        option => option.textContent,
    );

export async function pick(control: HTMLElement, name: string) {
    if (control.getAttribute('aria-expanded') !== 'true') await user().click(control);
    await user().click(await screen.findByText(name, { selector: '[role=option]' }));
    await waitFor(() => expect(document.querySelector('.MuiMenu-root')).toBeNull());
}

export const operator = (number: number | string = 1) =>
    row(number).getByLabelText('Operator', { selector: '[role=combobox]' });

export const input = (label = 'Value', number: number | string = 1) =>
    row(number).getByLabelText(label, { selector: 'input, [role=combobox]' });

export async function type(control: HTMLElement, text: string) {
    await user().clear(control);
    await user().paste(text);
}

/** Fills a row as a user does. */
export async function fill(field: string, operatorName?: string, text?: string, number: number | string = 1) {
    await pick(input('Field', number), field);
    if (operatorName) await pick(operator(number), operatorName);
    if (text !== undefined) await type(input('Value', number), text);
}

/** Lets list state, which react-admin writes on a timer, take a change that must not come. */
export const settle = () => waitFor(() => new Promise(resolve => setTimeout(resolve, 30)));

import { act, screen, waitFor, within } from '@testing-library/react';
import { FilterChips, StackedFilters, StackedFiltersForm, useFilteredList } from 'ra-stacked-filters';
import { FilterForm, ListContextProvider, ReferenceManyField, TextInput, useListContext } from 'react-admin';
import { describe, expect, it } from 'vitest';
import { click, config, fill, input, renderList, rowCount, settle, spyProvider, type, user } from './list.js';

const children = <FilterChips config={config} />;
const textsOf = (selector: string) =>
    [...document.querySelectorAll(selector)].map(chip => chip.textContent.replace(/\s/g, ' '));
const chips = () => textsOf('.RaFilterChips-chip');
const chipsInForm = () => textsOf('.RaStackedFiltersForm-chip');
const cross = (text: string) =>
    screen.getAllByLabelText('Remove').find(button => button.closest('li').textContent === text);
const remove = (text: string) => user().click(cross(text));

/** As the tabs of react-admin's demo shop do it. */
function Tabs() {
    const { filterValues, displayedFilters, setFilters } = useListContext();
    return ['draft', 'live'].map(status => (
        <button key={status} onClick={() => setFilters({ ...filterValues, status }, displayedFilters)}>
            {`${status} tab`}
        </button>
    ));
}

describe('the chip of a bare key', () => {
    it.each([
        [{ status: 'live' }, 'Status: Live'],
        [{ status: 0 }, 'Status: Zero'],
        [{ status: 'gone' }, 'Status: gone'],
        [{ status: ['draft', 'live', 0, 'gone'] }, 'Status: Draft, Live, Zero +1 more'],
        [{ title: 'grid' }, 'Title: grid'],
        [{ views: 1500 }, 'Views: 1,500'],
        [{ day: '2024-03-10' }, 'Day: Mar 10, 2024'],
        [{ day: 'soon' }, 'Day: soon'],
        [{ published: false }, 'Published: No'],
        [{ published: 'true' }, 'Published: Yes'],
        [{ published: 1 }, 'Published: 1'],
        [{ tag_id: 0 }, 'Tag: Art'],
        [{ tag_ids: [1, 99] }, 'Tag ids: Sport, #99'],
        [{ author: { name: 'Zoe', country: 'FR' } }, 'Author name: Zoe'],
        [{ 'author.name': 'Zoe' }, 'Author name: Zoe'],
        [{ title: null }, 'Title: null'],
        [{ title: '' }, 'Title: ""'],
        [{ status: [] }, 'Status: []'],
        [{ views: { gt: 3 } }, 'Views: {"gt":3}'],
        [
            { views: { format: 'hasura-raw-query', value: { _or: [{ _gt: 1 }] } } },
            'Views: {"format":"hasura-raw-query","value":{"_or":[{"_gt":1}]}}',
        ],
    ])('%j reads "%s"', async (filter, text) => {
        renderList({ children, filter });
        await waitFor(() => expect(chips()).toEqual([text]));
    });

    it('looks up no record for what is no id', async () => {
        const { dataProvider } = renderList({ children, filter: { tag_id: true, tag_ids: [[1], null] } });
        await settle();
        expect(chips()).toEqual(['Tag: true', 'Tag ids: [[1],null]']);
        expect(dataProvider.getMany).not.toHaveBeenCalled();
    });

    it('is not there for a search, or for a field that the form does not offer', () => {
        renderList({
            children: <FilterChips config={{ ...config, tenant: { type: 'id' } }} />,
            filter: { q: 'x', colour: 'red', tenant: 7, constructor: 1, author: { country: 'FR' }, views: 1 },
        });
        expect(chips()).toEqual(['Views: 1']);
    });

    it('removes its key, and leaves the others as they were written', async () => {
        const rest = { q: 'x', status_eq: 'live', _and: [{ views: 1 }] };
        const { seen, expectFilter } = renderList({
            children,
            filter: { status: 'live', author: { name: 'Zoe', name_q: 'z', country: 'FR' }, ...rest },
            search: 'displayedFilters={"q":true}',
        });
        expect(cross('Status: Live')).toHaveAccessibleName(/^Remove Status ?: Live$/);
        await remove('Status: Live');
        await expectFilter({ author: { name: 'Zoe', name_q: 'z', country: 'FR' }, ...rest });
        await remove('Author name: Zoe');
        await expectFilter({ author: { name_q: 'z', country: 'FR' }, ...rest });
        expect(seen.list.displayedFilters).toEqual({ q: true });
    });

    it('hands the focus on when it is removed by key', async () => {
        const { expectFilter } = renderList({ children, filter: { title_q: 'a', status: 'live', views: 1 } });
        await user().tab();
        await user().keyboard('{Delete}');
        await expectFilter({ title_q: 'a', views: 1 });
        await user().keyboard('{Backspace}');
        await expectFilter({ title_q: 'a' });
        expect(cross('Title contains a')).toHaveFocus();
    });

    it('stays bare while the chip beside it is edited', async () => {
        const { expectFilter } = renderList({ children, filter: { title: 'a', views_gt: 1 } });
        await click('1');
        await type(input(), '2');
        await click('Apply');
        await expectFilter({ title: 'a', views_gt: 2 });
    });

    it("clears the app's own input for that key", async () => {
        const filters = [<TextInput key="name" source="author.name" label="Writer" alwaysOn />];
        const { seen, expectFilter } = renderList({
            children: (
                <>
                    <FilterForm filters={filters} />
                    {children}
                </>
            ),
        });
        await type(screen.getByLabelText('Writer'), 'Zoe');
        await expectFilter({ author: { name: 'Zoe' } });
        await remove('Author name: Zoe');
        await waitFor(() => expect(screen.getByLabelText('Writer')).toHaveValue(''));
        // The app's form writes its values back after half a second.
        await act(() => new Promise(resolve => setTimeout(resolve, 700)));
        expect(seen.list.filterValues).toEqual({});
    });

    it('shows a field that access control hides as it is stored, and fetches no name', async () => {
        const canAccess = async ({ resource }) => resource !== 'tags';
        const { dataProvider, expectFilter } = renderList({
            admin: { authProvider: { checkAuth: async () => {}, checkError: async () => {}, canAccess } },
            list: { disableAuthentication: true },
            filter: { tag_id: 1, status: 'live' },
            children: [FilterChips, StackedFiltersForm].map((Each, index) => (
                <Each key={index} config={config} checkAccess />
            )),
        });
        expect(chips()).toEqual([]);
        await waitFor(() => expect(chips()).toEqual(['tag_id: 1', 'Status: Live']));
        await waitFor(() => expect(chipsInForm()).toEqual(chips()));
        await remove('tag_id: 1');
        await expectFilter({ status: 'live' });
        expect(dataProvider.getMany).not.toHaveBeenCalled();
    });
});

describe('a bare key that scopes the list has no chip', () => {
    it('where the permanent filter sets or overrides it', () => {
        renderList({
            children,
            list: { filter: { status: 'live', published: true, sizes: 'S', author: { country: 'FR' } } },
            filter: { status: 'draft', published: true, author: { name: 'Zoe' }, views: 1 },
        });
        expect(chips()).toEqual(['Views: 1']);
    });

    it('in a <ReferenceManyField>', async () => {
        const getManyReference = async () => ({ data: [], total: 0 });
        renderList({
            dataProvider: { ...spyProvider(), getManyReference },
            children: (
                <ReferenceManyField
                    record={{ id: 1 }}
                    reference="posts"
                    target="parent_id"
                    filter={{ published: true, views_gt: 1 }}
                >
                    {children}
                    <StackedFiltersForm config={config} />
                </ReferenceManyField>
            ),
        });
        await waitFor(() => expect(chips()).toEqual(['Views is greater than 1']));
        expect(chipsInForm()).toEqual([]);
    });

    it('in useFilteredList, where a key that came later has one', async () => {
        const data = [
            { id: 1, published: true, status: 'live' },
            { id: 2, published: true, status: 'draft' },
            { id: 3, published: false, status: 'live' },
        ];
        function Local() {
            const list = useFilteredList({ data, filter: { published: true } });
            return (
                <ListContextProvider value={list}>
                    <Tabs />
                    {children}
                    <output>{`Ids ${list.data.map(({ id }) => id)}`}</output>
                </ListContextProvider>
            );
        }
        renderList({ children: <Local /> });
        await click('live tab');
        await screen.findByText('Ids 1');
        expect(chips()).toEqual(['Status: Live']);
        await remove('Status: Live');
        await screen.findByText('Ids 1,2');
    });
});

describe('the form', () => {
    it('lists bare keys apart from its rows, and the badge does not count them', async () => {
        renderList({
            children: <StackedFilters config={config} />,
            filter: { status: 'live', q: 'x', title_q: 'a' },
        });
        expect(document.querySelector('.MuiBadge-badge')).toHaveTextContent('1');
        await click('Filters');
        expect(rowCount()).toBe(1);
        expect(within(screen.getByLabelText('Other filters')).getByText('Live')).toBeInTheDocument();
    });

    it('removes one at once, and keeps what is being typed and the focus', async () => {
        const { expectFilter } = renderList({ filter: { status: 'live', views: 1, title_q: 'a' } });
        await type(input(), 'typing');
        await remove('Views: 1');
        await expectFilter({ status: 'live', title_q: 'a' });
        expect(cross('Status: Live')).toHaveFocus();
        await user().keyboard('{Enter}');
        await expectFilter({ title_q: 'a' });
        expect(screen.queryByText('Other filters')).toBeNull();
        expect(screen.getByText('Add filter')).toHaveFocus();
        expect(input()).toHaveValue('typing');
    });
});

describe('a tab', () => {
    it.each([
        ['closed', false],
        ['open', true],
    ])('and a popover that is %s keep the keys of each other', async (_name, isOpen) => {
        const { expectFilter } = renderList({
            children: (
                <>
                    <Tabs />
                    <StackedFilters config={config} />
                </>
            ),
        });
        if (!isOpen) await click('draft tab');
        await click('Filters');
        await fill('Views', 'Is greater than', '5');
        if (isOpen) await click('draft tab');
        await waitFor(() => expect(chipsInForm()).toEqual(['Status: Draft']));
        await click('Apply');
        await expectFilter({ status: 'draft', views_gt: 5 });
        await click('live tab');
        await expectFilter({ status: 'live', views_gt: 5 });
    });
});

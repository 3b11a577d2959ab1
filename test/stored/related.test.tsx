// Users keep these in bookmarks and browsers. Add to the fixtures, but never change what is stored or its ids.
import { render, waitFor } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import {
    choicesArrayFilter,
    choicesFilter,
    FilterChips,
    numberFilter,
    SavedFilters,
    StackedFiltersForm,
    textFilter,
} from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import {
    AdminContext,
    defaultI18nProvider,
    ListBase,
    localStorageStore,
    TestMemoryRouter,
    useListContext,
} from 'react-admin';
import { expect, it, vi } from 'vitest';
import { click, settle } from '../form/list.js';
import stored from './related.json' with { type: 'json' };

/** The app in which the filters were stored. */
const config = {
    tags: choicesArrayFilter({ choices: ['a', 'b'] }),
    lines: { type: 'relation', many: true },
    'lines.lang': choicesFilter({ choices: ['fr', 'en'], label: 'Language' }),
    'lines.stars': numberFilter(),
    'lines.parts': { type: 'relation', many: true },
    'lines.parts.name': textFilter(),
} as const;

const dataProvider = withMemoryFilters(fakeRestProvider({ orders: stored.orders }), { fields: config });

const all = (selector: string) => [...document.querySelectorAll(selector)];

function open(url: string) {
    const seen = { list: undefined, onApplied: vi.fn() };
    function Probe() {
        seen.list = useListContext();
        return null;
    }
    render(
        <TestMemoryRouter initialEntries={[url]}>
            <AdminContext
                dataProvider={dataProvider}
                i18nProvider={defaultI18nProvider}
                store={localStorageStore()}
            >
                <ListBase resource="orders">
                    <SavedFilters />
                    <FilterChips config={config} />
                    <StackedFiltersForm config={config} onFiltersApplied={seen.onApplied} />
                    <Probe />
                </ListBase>
            </AdminContext>
        </TestMemoryRouter>,
    );
    return seen;
}

/** The filter shows whole in the chips and the form, selects these ids, and is the same after Apply. */
async function expectOpen(seen: ReturnType<typeof open>, { chips, rows, ids }) {
    const shown = () => ({
        chips: all('.RaFilterChips-chip').map(chip => chip.textContent),
        rows: all('.RaStackedFiltersForm-sourceInput input').filter(field => field.value).length,
        warnings: all('.RaFilterChips-flagged, .RaStackedFiltersForm-row[aria-describedby]').length,
        ids: seen.list?.data?.map(order => order.id),
    });
    await waitFor(() => expect(shown()).toEqual({ chips, rows, warnings: 0, ids }));

    const before = JSON.stringify(seen.list.filterValues);
    await click('Apply');
    await waitFor(() => expect(seen.onApplied).toHaveBeenCalled());
    await settle();
    expect(JSON.stringify(seen.list.filterValues)).toBe(before);
}

it.each(stored.urls.map(each => [decodeURIComponent(each.url), each] as const))(
    'opens a stored URL about related rows: %s',
    (_name, each) => expectOpen(open(each.url), each),
);

it.each([
    {
        label: 'French only',
        chips: ['Lines: all where Language equals fr', 'Number of lines is at least 1'],
        rows: 3,
        ids: [1],
    },
    { label: 'No lines', chips: ['Lines: none'], rows: 1, ids: [3] },
])('opens the saved query $label', async ({ label, ...expected }) => {
    for (const [key, value] of Object.entries(stored.storage)) localStorage.setItem(key, value);
    const seen = open('/orders');
    await click('Saved filters');
    await click(label);
    await expectOpen(seen, expected);
});

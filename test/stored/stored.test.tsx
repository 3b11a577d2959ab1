// Users keep these in bookmarks and browsers. Add to the fixtures, but never change what is stored or its ids.
import { render, waitFor } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import { FilterChips, SavedFilters, StackedFiltersForm } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import {
    AdminContext,
    defaultI18nProvider,
    ListBase,
    localStorageStore,
    TestMemoryRouter,
    useListContext,
} from 'react-admin';
import { describe, expect, it, vi } from 'vitest';
import { OPERATORS } from '../../src/model/operators.js';
import { english } from '../../src/i18n/english.js';
import { click, settle } from '../form/list.js';
import { config, data, options } from './posts.js';
import storage from './storage.json' with { type: 'json' };
import urls from './urls.json' with { type: 'json' };

const dataProvider = withMemoryFilters(fakeRestProvider(data), name => (name === 'posts' ? options : {}));

const all = (selector: string) => [...document.querySelectorAll(selector)];

function open(url: string) {
    const seen = { list: undefined, location: undefined, onApplied: vi.fn() };
    function Probe() {
        seen.list = useListContext();
        return null;
    }
    render(
        <TestMemoryRouter initialEntries={[url]} locationCallback={location => (seen.location = location)}>
            <AdminContext
                dataProvider={dataProvider}
                i18nProvider={defaultI18nProvider}
                store={localStorageStore()}
            >
                <ListBase resource="posts" perPage={25}>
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
        chips: all('.RaFilterChips-chip').map(chip => chip.textContent.replace(/\s/g, ' ')),
        rows: all('.RaStackedFiltersForm-sourceInput input').filter(field => field.value).length,
        warnings: all('.RaFilterChips-flagged, .RaStackedFiltersForm-row[aria-describedby]').length,
        emptyValues: all('.RaStackedFiltersForm-valueInput:has(input)').filter(
            cell =>
                !cell.querySelector('.MuiChip-root') &&
                [...cell.querySelectorAll('input')].every(input => !input.value),
        ).length,
        ids: seen.list?.data?.map(post => post.id),
    });
    await waitFor(() => expect(shown()).toEqual({ chips, rows, warnings: 0, emptyValues: 0, ids }));

    const state = () => JSON.stringify([seen.list.filterValues, seen.list.page, seen.location.search]);
    const before = state();
    await click('Apply');
    await waitFor(() => expect(seen.onApplied).toHaveBeenCalled());
    await settle();
    expect(state()).toBe(before);
}

describe('a stored URL', () => {
    it.each(urls.map(each => [decodeURIComponent(each.url), each] as const))('opens: %s', (_name, each) =>
        expectOpen(open(each.url), each),
    );

    it('exists for every operator and period that the form offers', () => {
        const text = urls.map(({ url }) => decodeURIComponent(url).replace(/_\d+_days/, '_n_days')).join();
        const keys = OPERATORS.filter(operator => operator !== 'gte_lt').map(operator => `_${operator}":`);
        const periods = Object.keys(english.periods).map(period => `"${period}"`);
        expect([...keys, ...periods].filter(word => !text.includes(word))).toEqual([]);
    });
});

describe("a browser's storage", () => {
    function openWithStorage() {
        for (const [key, value] of Object.entries(storage)) localStorage.setItem(key, value);
        return open('/posts');
    }

    it('restores the list that the user left', () =>
        expectOpen(openWithStorage(), {
            chips: ['Author contains ann', 'Day is within This week'],
            rows: 2,
            ids: [3, 1],
        }));

    it.each([
        {
            label: 'Recent or popular',
            chips: ['Day is within Last 3 days or Views is greater than 1,000'],
            rows: 2,
            ids: [4, 2],
        },
        {
            label: 'Tagged, not drafts',
            chips: ['Tags includes any of Art, Sport', 'not (Status equals draft)'],
            rows: 2,
            ids: [2, 3],
        },
    ])('opens the saved query $label', async ({ label, ...expected }) => {
        const seen = openWithStorage();
        await click('Saved filters');
        await click(label);
        await expectOpen(seen, expected);
        expect(localStorage.getItem('RaStore.posts.savedQueries')).toBe(
            storage['RaStore.posts.savedQueries'],
        );
    });
});

// Users keep these in bookmarks. Add to the fixtures, but never change what is stored or its ids.
import { screen, waitFor } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import { FilterChips, StackedFiltersForm } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { expect, it, vi } from 'vitest';
import { click, renderList, settle } from '../form/list.js';
import { config, data, options } from './posts.js';
import urls from './relativeUrls.json' with { type: 'json' };

it.each(urls.map(each => [decodeURIComponent(each.url), each] as const))(
    'a stored URL with a relative date opens: %s',
    async (_name, { url, chip, ids }) => {
        const onApplied = vi.fn();
        const { seen } = renderList({
            search: url.split('?')[1],
            dataProvider: withMemoryFilters(fakeRestProvider(data), options),
            list: { perPage: 25 },
            children: (
                <>
                    <FilterChips config={config} />
                    <StackedFiltersForm config={config} onFiltersApplied={onApplied} />
                </>
            ),
        });
        await waitFor(() => expect(seen.list.data?.map(post => post.id)).toEqual(ids));
        expect(document.querySelector('.RaFilterChips-chip')).toHaveTextContent(chip);
        expect(screen.getByLabelText('Field')).not.toHaveValue('');
        expect(document.querySelector('.RaFilterChips-flagged, [role=alert]')).toBeNull();

        const before = seen.location.search;
        await click('Apply');
        await waitFor(() => expect(onApplied).toHaveBeenCalled());
        await settle();
        expect(seen.location.search).toBe(before);
    },
);

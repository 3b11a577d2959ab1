// The bar keeps these in the store. Add to the fixture, but never change what is stored.
import { fireEvent, screen, waitFor } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import { FilterBar } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { memoryStore } from 'react-admin';
import { expect, it } from 'vitest';
import { renderList } from '../form/list.js';
import { config, data, options } from './posts.js';
import recent from './recent.json' with { type: 'json' };

it.each(recent)('a stored recent filter is offered, and applies whole: %j', async filter => {
    const { seen, expectFilter } = renderList({
        dataProvider: withMemoryFilters(fakeRestProvider(data), options),
        admin: { store: memoryStore({ 'posts.recentFilters': [filter] }) },
        children: <FilterBar config={config} counts={false} />,
    });
    await waitFor(() => expect(seen.list.data).toBeDefined());
    fireEvent.mouseDown(screen.getByLabelText('Filter'));
    fireEvent.click(screen.getByLabelText('Recent').firstElementChild!);
    await expectFilter(filter);
});

import { render, waitFor } from '@testing-library/react';
import { TestMemoryRouter } from 'react-admin';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { App } from '../../examples/firstApp.js';

const posts = [
    { id: 1, title: 'Grid', views: 5, published_at: '2024-03-10T09:30:00' },
    { id: 2, title: 'Subgrid', views: 50, published_at: '2024-03-11T00:00:00' },
    { id: 3, title: 'Flexbox', views: null, published_at: '2024-03-10T00:00:00' },
];

afterEach(() => {
    vi.unstubAllGlobals();
    localStorage.clear();
});

// These stand in for the two ways in which stock servers treat a key that they do not know.
describe.each([
    ['ignores an unknown key', () => posts],
    ['finds no row for an unknown key', filter => (Object.keys(filter).length ? [] : posts)],
])("the README's app, on a server that %s,", (_name, select) => {
    it.each([
        [{ views_gt: 10 }, ['Subgrid']],
        [{ q: 'flex' }, ['Flexbox']],
        [{ title_q: 'GRID', views_neq: 50 }, ['Grid']],
        [{ published_at_eq: '2024-03-10' }, ['Grid', 'Flexbox']],
        [{ _or: [{ views_lt: 10 }, { title_eq: 'Subgrid' }] }, ['Grid', 'Subgrid']],
    ])('shows the right rows for %j', async (filter, titles) => {
        vi.stubGlobal('scrollTo', () => {});
        vi.stubGlobal('fetch', async (url: string) => {
            const query = new URL(url, 'http://localhost').searchParams;
            const found = select(JSON.parse(query.get('filter')));
            const [first, last] = JSON.parse(query.get('range'));
            const headers = { 'Content-Range': `posts ${first}-${last}/${found.length}` };
            return new Response(JSON.stringify(found.slice(first, last + 1)), { headers });
        });
        render(
            <TestMemoryRouter
                initialEntries={[`/posts?filter=${encodeURIComponent(JSON.stringify(filter))}`]}
            >
                <App />
            </TestMemoryRouter>,
        );
        const shown = () => [...document.querySelectorAll('td.column-title')].map(cell => cell.textContent);
        await waitFor(() => expect(shown()).toEqual(titles));
    });
});

import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { QueryClient } from '@tanstack/react-query';
import * as navigation from 'ra-stacked-filters/navigation';
import { useEffect } from 'react';
import { CustomRoutes, reactRouterProvider, Resource, useRefresh, useUpdate } from 'react-admin';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { authProvider, Edit, pages, renderAdmin, texts } from './app.js';

const { useAppLocationMatcher, useAppLocationState, useDefineAppLocation, useResourceAppLocation } =
    navigation;
const { Route } = reactRouterProvider;
const expectLocation = (text: string) => waitFor(() => expect(texts('output')).toEqual([text]));

afterEach(() => {
    vi.restoreAllMocks();
    vi.useRealTimers();
});

describe('the location that a URL implies', () => {
    const routes = [
        <Resource key="posts" name="posts" {...pages}>
            <Route path="stats" element="Stats" />
            <Route path=":id/comments/*" element="Comments" />
        </Resource>,
        <Resource key="drafts" name="posts/drafts" {...pages} />,
        <Resource key="tags" name="tags" list={pages.list} />,
        <Resource key="authors" name="authors">
            <Route path=":id/books" element="Books" />
        </Resource>,
        <CustomRoutes key="custom">
            <Route path="/posts/import" element="Import" />
            <Route path="/:section/:page" element="Loses to every resource" />
        </CustomRoutes>,
    ];

    test.each([
        ['/', 'dashboard'],
        ['/posts/', 'posts.list'],
        ['/posts/create/2', 'posts.create'],
        ['/posts/1', 'posts.edit Hello'],
        ['/posts/1/summary', 'posts.edit Hello'],
        ['/posts/1/show/2', 'posts.show Hello'],
        ['/posts/drafts', 'posts/drafts.list'],
        ['/posts/drafts/7/show', 'posts/drafts.show Draft'],
        ['/tags/1', 'tags.list'],
        ['/postscript', ''],
        ['/posts/stats', 'posts'],
        ['/posts/import', 'posts'],
        ['/posts/1/comments/3', 'posts'],
        ['/authors/1/books', 'authors'],
    ])('%s is "%s"', async (at, expected) => {
        renderAdmin(null, { at, routes, dashboard: () => null });
        await expectLocation(expected);
    });

    test.each([
        ['a/b é%', 'Odd id'],
        ['a%20b', 'Either |||| or'],
    ])('decodes the id %s as the page does', async (id, title) => {
        const { dataProvider } = renderAdmin(null, { at: `/posts/${encodeURIComponent(id)}` });
        await screen.findByText(`Editing ${id}`);
        await expectLocation(`posts.edit ${title}`);
        expect(dataProvider.getOne).toHaveBeenCalledTimes(1);
    });

    test('leaves out the basename', async () => {
        const { go } = renderAdmin(null, {
            at: '/admin/posts/1',
            basename: '/admin',
            routes,
            dashboard: () => null,
        });
        await screen.findByText('Editing 1');
        await expectLocation('posts.edit Hello');
        await go('/admin/posts/stats');
        await screen.findByText('Stats');
        await expectLocation('posts');
        await go('/admin');
        await expectLocation('dashboard');
    });

    test('is null away from resources, and ignores an override', async () => {
        function Implied() {
            useDefineAppLocation('elsewhere');
            return <p>{useResourceAppLocation()?.path ?? 'null'}</p>;
        }
        const { go } = renderAdmin(<Implied />, { dashboard: () => null });
        await screen.findByText('posts.list');
        await go('/');
        await screen.findByText('null');
    });
});

describe('the record', () => {
    const editing = edit => [<Resource key="posts" name="posts" list={pages.list} edit={edit} />];
    const wait = (time = 3000) => act(() => vi.advanceTimersByTimeAsync(time));

    test.each([undefined, { embed: [] }])(
        'comes from the request of the page, whose meta is %j',
        async meta => {
            vi.useFakeTimers({ shouldAdvanceTime: true });
            const { dataProvider } = renderAdmin(null, {
                at: '/posts/1',
                routes: editing(<Edit queryOptions={{ meta }} />),
            });
            await expectLocation('posts.edit Hello');
            await wait();
            expect(dataProvider.getOne).toHaveBeenCalledTimes(1);
        },
    );

    test('is loaded, kept and refreshed for a page that does not load it', async () => {
        vi.useFakeTimers({ shouldAdvanceTime: true });
        const Static = () => <button onClick={useRefresh()}>Refresh</button>;
        const { dataProvider } = renderAdmin(null, { at: '/posts/1', routes: editing(Static) });
        await screen.findByText('Refresh');
        await wait();
        await expectLocation('posts.edit Hello');
        // react-query drops an unwatched query after five minutes.
        await wait(10 * 60_000);
        await expectLocation('posts.edit Hello');
        dataProvider.getOne.mockResolvedValue({ data: { id: 1, title: 'Renamed' } });
        fireEvent.click(screen.getByText('Refresh'));
        await expectLocation('posts.edit Renamed');
    });

    test('follows an edit', async () => {
        function Rename() {
            const [update] = useUpdate('posts', { id: 1, data: { title: 'Renamed' } });
            return <button onClick={() => update()}>Rename</button>;
        }
        renderAdmin(<Rename />, { at: '/posts/1' });
        await expectLocation('posts.edit Hello');
        fireEvent.click(screen.getByText('Rename'));
        await expectLocation('posts.edit Renamed');
    });

    test('is found in a restored cache whose queries never go stale', async () => {
        const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
        queryClient.getQueryCache().subscribe(({ type, query }) => {
            if (type === 'added' && query.queryKey[0] !== 'posts') query.setData(null);
        });
        renderAdmin(null, { at: '/posts/1', queryClient });
        await expectLocation('posts.edit Hello');
    });

    test('is absent while it loads, rather than the one before', async () => {
        const { dataProvider, go } = renderAdmin(null, { at: '/posts/1' });
        await expectLocation('posts.edit Hello');
        dataProvider.getOne.mockReturnValue(new Promise(() => {}));
        await go('/posts/2');
        await expectLocation('posts.edit');
    });

    test('is not requested for a user who may not see it', async () => {
        vi.useFakeTimers({ shouldAdvanceTime: true });
        const canAccess = vi.fn(async () => false);
        const { dataProvider } = renderAdmin(null, {
            at: '/posts/1',
            routes: editing(<p>Static</p>),
            authProvider: authProvider({ canAccess }),
        });
        await screen.findByText('Static');
        await wait();
        await waitFor(() => expect(canAccess).toHaveBeenCalled());
        expect(dataProvider.getOne).not.toHaveBeenCalled();
        await expectLocation('posts.edit');
    });

    test('is absent when it is missing, rather than the one before', async () => {
        vi.spyOn(console, 'error').mockImplementation(() => {});
        const onError = vi.fn();
        const { go } = renderAdmin(null, {
            at: '/posts/1',
            routes: editing(<Edit queryOptions={{ onError }} redirectOnError={false} />),
        });
        await expectLocation('posts.edit Hello');
        await go('/posts/404');
        await waitFor(() => expect(onError).toHaveBeenCalled());
        await expectLocation('posts.edit');
    });
});

describe('an override', () => {
    const withPage = page => [<Resource key="posts" name="posts" {...pages} edit={page} />];

    test('ends with the page that defines it, and inline values do not loop', async () => {
        let renders = 0;
        function Page() {
            renders++;
            useAppLocationState();
            useDefineAppLocation('blog.post', {
                record: { id: 1, title: 'Mine' },
                icon: <b />,
                act: () => {},
                on: new Date(0),
            });
            return null;
        }
        const { go } = renderAdmin(null, { at: '/posts/1', routes: withPage(Page) });
        await expectLocation('blog.post Mine');
        await go('/posts');
        await expectLocation('posts.list');
        expect(renders).toBeLessThan(20);
    });

    test('of a tab wins over that of its page', async () => {
        function Place({ path, children = null }) {
            useDefineAppLocation(path);
            return children;
        }
        renderAdmin(null, {
            at: '/posts/1',
            routes: withPage(
                <Place path="page">
                    <Place path="page.tab" />
                </Place>,
            ),
        });
        await expectLocation('page.tab');
    });

    test('set by hand lasts across tabs, until it is ended or the page is left', async () => {
        function Page() {
            const [, setLocation] = useAppLocationState();
            useEffect(() => setLocation('manual'), [setLocation]);
            return <button onClick={() => setLocation()}>End</button>;
        }
        const { go } = renderAdmin(null, { routes: withPage(Page) });
        await expectLocation('posts.list');
        await go('/posts/1');
        await go('/posts/1/tab');
        await expectLocation('manual');
        await go('/posts');
        await expectLocation('posts.list');
        await go('/posts/1');
        await expectLocation('manual');
        fireEvent.click(screen.getByText('End'));
        await expectLocation('posts.edit Hello');
    });
});

test.each([
    [undefined, () => null, true],
    [undefined, undefined, false],
    [true, undefined, true],
    [false, () => null, false],
])('useHasDashboard reads the flag, or else the admin (%#)', async (flag, dashboard, expected) => {
    const Flag = () => <p>Has one: {String(navigation.useHasDashboard())}</p>;
    const layout = () => (
        <AppLocationContext hasDashboard={flag}>
            <Flag />
        </AppLocationContext>
    );
    renderAdmin(null, { layout, dashboard });
    await screen.findByText(`Has one: ${expected}`);
});

test('the matcher compares whole segments', async () => {
    function Matches() {
        useDefineAppLocation('productCatalog.list');
        const match = useAppLocationMatcher();
        const paths = ['product', 'productCatalog', 'productCatalog.list', 'productCatalog.list.x', ''];
        return <p>{JSON.stringify(paths.filter(match))}</p>;
    }
    renderAdmin(<Matches />);
    await screen.findByText('["productCatalog","productCatalog.list"]');
});

const { AppLocationContext, ContainerLayout, SolarLayout, theme, ...dependents } = navigation;

test.each(Object.entries(dependents))(
    '%s says what to add when it has no AppLocationContext',
    (name, Export) => {
        vi.spyOn(console, 'error').mockImplementation(() => {});
        const User = name.startsWith('use') ? () => void Export('path') : Export;
        expect(() => render(<User name="posts" resource="posts" />)).toThrow(
            /must be inside <AppLocationContext>\. Wrap your layout/,
        );
    },
);

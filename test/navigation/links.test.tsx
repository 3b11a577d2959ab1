import { fireEvent, screen, waitFor } from '@testing-library/react';
import {
    Breadcrumb,
    HorizontalMenu,
    IconMenu,
    MenuItemList,
    MenuItemNode,
    MultiLevelMenu,
    SavedQueryItems,
    SolarMenu,
} from 'ra-stacked-filters/navigation';
import { forwardRef } from 'react';
import { CustomRoutes, LinkBase, reactRouterProvider, Resource } from 'react-admin';
import { describe, expect, test, vi } from 'vitest';
import { pages, renderAdmin, texts } from './app.js';

const { Route } = reactRouterProvider;

const routes = [
    <Resource key="posts" name="posts" {...pages}>
        <Route path="stats" element="Statistics" />
        <Route path=":id/comments" element="Comments" />
    </Resource>,
    <Resource key="tags" name="tags" {...pages} />,
    <CustomRoutes key="custom">
        <Route path="/reports/sales" element="Figures" />
    </CustomRoutes>,
];
const underBasename = { routes, basename: '/admin', at: '/admin/posts', dashboard: () => null };

const control = (label: string) => screen.getByText(label).closest<HTMLElement>('a, button')!;
const expectCurrent = (...labels: string[]) =>
    waitFor(() => expect(texts('[aria-current=page]')).toEqual(labels));
const expectLinks = (...links: string[]) =>
    waitFor(() =>
        expect([...document.querySelectorAll('nav a')].map(link => link.getAttribute('href'))).toEqual(links),
    );

const styleFunctions = {
    className: ({ isActive }) => (isActive ? 'on' : 'off'),
    style: ({ isActive }) => ({ order: isActive ? 1 : 2 }),
};

describe.each(Object.entries({ MultiLevelMenu, IconMenu, HorizontalMenu, SolarMenu }))(
    '%s',
    (_name, Menu) => {
        test("adds the basename to a link to the admin's pages, and to no other", async () => {
            const links = [
                [{ to: '/posts/1?tab=2#top' }, '/admin/posts/1?tab=2#top'],
                [{ to: { pathname: '/tags', search: '?page=2' } }, '/admin/tags?page=2'],
                [{ to: '/reports/sales' }, '/admin/reports/sales'],
                [{ to: '/', name: 'dashboard' }, '/admin'],
                [{ to: '/admin/tags' }, '/admin/tags'],
                [{ to: '/' }, '/'],
                [{ to: '/postscript' }, '/postscript'],
                [{ to: 'https://example.com/posts' }, 'https://example.com/posts'],
                [{ href: '/posts' }, '/posts'],
                [{ name: 'reports.sales' }, '/admin/reports/sales'],
                [{ name: 'blog.posts.create' }, '/admin/posts/create'],
            ];
            renderAdmin(
                <Menu>
                    {links.map(([props, link], index) => (
                        <Menu.Item key={index} label={link} {...props} />
                    ))}
                    <SavedQueryItems resource="tags" />
                </Menu>,
                {
                    ...underBasename,
                    stored: {
                        'tags.savedQueries': [
                            {
                                label: 'All',
                                value: { filter: {}, sort: { field: 'id', order: 'ASC' }, perPage: 5 },
                            },
                        ],
                    },
                },
            );
            await expectLinks(
                ...links.map(([, link]) => link),
                '/admin/tags?filter=%7B%7D&sort=id&order=ASC&perPage=5',
            );
        });

        test("passes a NavLink's props to the link, of a parent too", async () => {
            const { router, go } = renderAdmin(
                <Menu>
                    <Menu.Item
                        label="Away"
                        to="/tags"
                        target="_blank"
                        rel="noreferrer"
                        aria-label="Tags, in a new tab"
                    />
                    <Menu.Item label="Replace" to="/tags/1" state={0} replace />
                    <Menu.Item label="Plain" to="/tags/create" />
                    <Menu.Item label="Parent" to="/tags?page=2" target="_top">
                        <Menu.Item label="Child" to="/posts" />
                    </Menu.Item>
                </Menu>,
            );
            await screen.findByTestId('filter');
            expect(screen.getByLabelText('Tags, in a new tab')).toBe(
                document.querySelector('a[rel=noreferrer]'),
            );
            expect(
                [...document.querySelectorAll('[target]')].map(link => link.tagName + link.target),
            ).toEqual(['A_blank', 'A_top']);

            fireEvent.click(control('Plain'));
            await waitFor(() => expect(router.location.state).toEqual({ _scrollToTop: true }));
            fireEvent.click(control('Replace'));
            await waitFor(() => expect(router.location).toMatchObject({ pathname: '/tags/1', state: 0 }));
            await go(-1);
            expect(router.location.pathname).toBe('/posts');
        });

        test('gives what `className` and `style` return to the link or the button', async () => {
            const { go } = renderAdmin(
                <Menu>
                    <Menu.Item label="Posts" resource="posts" {...styleFunctions} />
                    <Menu.Item label="Parent" {...styleFunctions}>
                        <Menu.Item label="Tags" resource="tags" className="plain" />
                    </Menu.Item>
                </Menu>,
            );
            await expectCurrent('Posts');
            expect([texts('a.on'), texts('button.off')]).toEqual([['Posts'], ['Parent']]);
            expect(control('Posts')).toHaveStyle({ order: 1 });
            await go('/tags');
            await expectCurrent('Tags');
            expect([texts('a.off'), texts('button.on')]).toEqual([['Posts'], ['Parent']]);
            expect(control('Posts')).toHaveStyle({ order: 2 });
            expect(document.querySelector('.plain')).toHaveClass('RaMenuItem-active');
        });

        test('gives the link what concerns its focus', async () => {
            renderAdmin(
                <Menu>
                    <Menu.Item label="Tags" to="/tags" tabIndex={-1} accessKey="t" aria-describedby="hint" />
                </Menu>,
            );
            await screen.findByTestId('filter');
            expect(texts('a[tabindex="-1"][accesskey=t][aria-describedby=hint]')).toEqual(['Tags']);
        });

        test('with `end`, an item is current only at its link', async () => {
            const { go } = renderAdmin(
                <Menu>
                    <Menu.Item name="posts" label="Exact" to="/posts" end />
                    <Menu.Item label="Lower case" to="/tags" caseSensitive />
                </Menu>,
            );
            await expectCurrent('Exact');
            await go('/posts/1');
            await expectCurrent();
            await go('/tags');
            await expectCurrent('Lower case');
            await go('/Tags');
            await expectCurrent();
        });

        test("on a nested route, the resource's item is current, unless another links there", async () => {
            const { go } = renderAdmin(
                <Menu>
                    <Menu.Item resource="posts" />
                    <Menu.Item name="stats" label="Stats" to="/posts/stats" />
                </Menu>,
                { routes, at: '/posts/1/comments' },
            );
            await expectCurrent('Posts');
            await go('/posts/stats');
            await expectCurrent('Stats');
        });
    },
);

test("SolarMenu's ready-made items take functions for `className` and `style` too", async () => {
    renderAdmin(
        <SolarMenu bottomToolbar={<SolarMenu.LoadingIndicatorItem {...styleFunctions} />}>
            <SolarMenu.ResourceItem name="posts" {...styleFunctions} />
        </SolarMenu>,
    );
    await expectCurrent('Posts');
    expect([texts('a.on'), texts('button.off')]).toEqual([['Posts'], ['Refresh']]);
    expect(control('Posts')).toHaveStyle({ order: 1 });
});

test("the dashboard's step takes callbacks, and keeps its defaults where they give nothing", async () => {
    const { go } = renderAdmin(
        <Breadcrumb>
            <Breadcrumb.DashboardItem
                label={({ record }) => record.title}
                to={({ record }) => `/?from=${record.id}`}
            />
            <Breadcrumb.ResourceItem resource="posts" to={() => null} />
        </Breadcrumb>,
        underBasename,
    );
    await waitFor(() => expect(texts('nav a')).toEqual(['Dashboard']));
    await expectLinks('/admin');
    await go('/admin/posts/1');
    await expectLinks('/admin?from=1');
    expect(texts('nav a')).toEqual(['Hello']);
});

test('a tab with no `to` links to its value, unless it is a parent or an action', async () => {
    renderAdmin(
        <HorizontalMenu>
            {['', 'posts', 'tags.list', 'posts.stats', 'reports.sales', 'help'].map(value => (
                <HorizontalMenu.Item key={value} value={value} />
            ))}
            <HorizontalMenu.Item value="posts.create" onClick={() => {}} />
            <HorizontalMenu.Item value="action" onClick={() => {}} />
            <HorizontalMenu.Item value="parent">Content</HorizontalMenu.Item>
        </HorizontalMenu>,
        underBasename,
    );
    const pages = ['', '/posts', '/tags', '/posts/stats', '/reports/sales', '/help', '/posts/create'];
    await expectLinks(...pages.map(page => `/admin${page}`));
    expect(texts('nav button')).toEqual(['action', 'parent']);
    fireEvent.click(control('reports.sales'));
    await screen.findByText('Figures');
    await expectCurrent('reports.sales');
});

test("the breadcrumb's own links get the basename, and a nested route leads back to its list", async () => {
    const { go } = renderAdmin(
        <Breadcrumb>
            <Breadcrumb.DashboardItem to="/" />
            <Breadcrumb.Item name="posts" label="Posts" to={() => '/posts'} />
        </Breadcrumb>,
        { ...underBasename, at: '/admin/posts?page=1' },
    );
    await expectCurrent('Posts');
    await go('/admin/posts/1/comments');
    await expectLinks('/admin', '/admin/posts?page=1');
    await expectCurrent();
});

test('`component` replaces the link or the tag, and a disabled item does nothing', async () => {
    const Mine = forwardRef((props, ref) => <LinkBase {...props} ref={ref} data-mine />);
    const onClick = vi.fn();
    renderAdmin(
        <MenuItemList component="nav" subheader={<h2>Views</h2>} disablePadding={false}>
            <MenuItemNode label="Mine" to="/tags" component={Mine} />
            <MenuItemNode label="Anchor" to="/posts" component="a" />
            <MenuItemNode label="Section" to="/posts/1" component="section" />
            <MenuItemNode label="Off" to="/tags/1" onClick={onClick} disabled />
        </MenuItemList>,
    );
    await expectLinks('/tags', '/posts', '/posts/1');
    const list = document.querySelector('nav.MuiList-padding')!;
    expect([...list.children].map(child => child.tagName)).toEqual(['H2', 'DIV', 'DIV', 'SECTION', 'DIV']);
    expect(texts('a[data-mine]')).toEqual(['Mine']);
    fireEvent.click(control('Off'));
    expect(onClick).not.toHaveBeenCalled();
});

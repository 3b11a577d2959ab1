import { fireEvent, screen, waitFor } from '@testing-library/react';
import { Breadcrumb, useDefineAppLocation } from 'ra-stacked-filters/navigation';
import { Resource, useRecordContext } from 'react-admin';
import { expect, test, vi } from 'vitest';
import { authProvider, Edit, filtered, List, pages, renderAdmin, texts } from './app.js';

const expectTrail = (...steps: string[]) =>
    waitFor(() => {
        expect(texts('nav li')).toEqual(steps);
        expect(texts('nav span[aria-current=page]')).toEqual(steps.slice(-1));
    });
const dashboard = () => null;

test('follows the pages of a resource, and links all but the last step', async () => {
    const { go } = renderAdmin(<Breadcrumb />);
    await expectTrail('Posts');
    await go('/posts/create');
    await expectTrail('Posts', 'Create');
    await go('/tags/1/show');
    await expectTrail('Tags', 'News');
    expect(texts('nav[aria-label=Breadcrumb] a[href="/tags"]')).toEqual(['Tags']);
});

test("does not translate a record's name", async () => {
    renderAdmin(<Breadcrumb />, { at: '/posts/2' });
    await expectTrail('Posts', 'ra.action.save');
});

test('shows a label that is no translation key as it is', async () => {
    renderAdmin(
        <Breadcrumb>
            <Breadcrumb.Item name="posts" label={({ record }) => record.title} />
            <Breadcrumb.Item name="post" label="Not a whole segment" />
        </Breadcrumb>,
        { at: '/posts/a%2520b' },
    );
    await expectTrail('Either |||| or');
});

test('links under the basename, and back to the filter of a resource whose name has a slash', async () => {
    const list = filtered({ id: 7 }, '/admin/posts/drafts');
    const { go } = renderAdmin(<Breadcrumb />, {
        at: list,
        basename: '/admin',
        dashboard,
        routes: <Resource name="posts/drafts" {...pages} options={{ label: 'Drafts' }} />,
    });
    await screen.findByText('{"id":7}');
    await go('/admin/posts/drafts/7');
    await expectTrail('Dashboard', 'Drafts', 'Draft');
    expect(screen.getAllByRole('link').map(link => link.getAttribute('href'))).toEqual(['/admin', list]);
});

test('gives a representation that is an element its record', async () => {
    const Name = () => <i>{useRecordContext()!.views} views</i>;
    renderAdmin(<Breadcrumb />, {
        at: '/posts/1',
        routes: <Resource name="posts" {...pages} recordRepresentation={<Name />} />,
    });
    await expectTrail('Posts', '5 views');
});

test("starts at the admin's dashboard, and is empty on a page with no location", async () => {
    const { go } = renderAdmin(<Breadcrumb />, { dashboard });
    await expectTrail('Dashboard', 'Posts');
    await go('/');
    await expectTrail('Dashboard');
    await go('/unknown');
    await expectTrail();
});

test.each([
    [<Breadcrumb hasDashboard={false} />, dashboard, ['Posts']],
    [<Breadcrumb dashboard={dashboard} />, undefined, ['Dashboard', 'Posts']],
    [
        <Breadcrumb>
            <Breadcrumb.DashboardItem label="Home">
                <Breadcrumb.ResourceItems />
            </Breadcrumb.DashboardItem>
        </Breadcrumb>,
        dashboard,
        ['Home', 'Posts'],
    ],
    [
        <Breadcrumb>
            <Breadcrumb.ResourceItems resources={['tags']} />
        </Breadcrumb>,
        undefined,
        [],
    ],
])('props and children decide the steps (%#)', async (ui, dashboard, steps) => {
    renderAdmin(ui, { dashboard });
    await screen.findByTestId('filter');
    await expectTrail(...steps);
});

test('a label that needs the record shows the id until it has loaded', async () => {
    let deliver;
    const loaded = new Promise(resolve => (deliver = resolve));
    renderAdmin(
        <Breadcrumb>
            <Breadcrumb.Item
                name="posts"
                label="ra.action.list"
                to={({ record }) => `/posts/${record.id}/show`}
            >
                <Breadcrumb.Item name="edit" label={({ record }) => `Edit ${record.title}`} />
            </Breadcrumb.Item>
        </Breadcrumb>,
        { at: '/posts/1', getOne: () => loaded },
    );
    await expectTrail('List', '#1');
    deliver({ data: { id: 1, title: 'Late' } });
    await expectTrail('List', 'Edit Late');
    expect(screen.getByRole('link', { name: 'List' })).toHaveAttribute('href', '/posts/1/show');
});

test.each([
    [{ song: undefined }, 'Loading'],
    [{}, 'Loading'],
    [{ song: { plays: 0 } }, '0'],
])('a label that reads another value of %j shows "%s"', async (values, label) => {
    function Page() {
        useDefineAppLocation('song', values);
        return null;
    }
    renderAdmin(
        <Breadcrumb>
            <Breadcrumb.Item name="song" label={({ song }) => song.plays} to={({ song }) => song.url} />
        </Breadcrumb>,
        { routes: <Resource name="posts" list={Page} /> },
    );
    await expectTrail(label);
});

test('a label that fails with all its values at hand is not hidden', async () => {
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
    renderAdmin(
        <Breadcrumb>
            <Breadcrumb.Item name="posts" label={({ record }) => record.author.name} />
        </Breadcrumb>,
        { at: '/posts/1' },
    );
    await waitFor(() => expect(errors.mock.calls.flat().join()).toContain("(reading 'name')"));
    errors.mockRestore();
});

test('a resource item works inside another item', async () => {
    function Page() {
        useDefineAppLocation('blog.posts.edit');
        return <Edit />;
    }
    renderAdmin(
        <Breadcrumb>
            <Breadcrumb.Item name="blog" label="Blog">
                <Breadcrumb.ResourceItem resource="posts" />
            </Breadcrumb.Item>
        </Breadcrumb>,
        { at: '/posts/1', routes: <Resource name="posts" {...pages} edit={Page} /> },
    );
    await expectTrail('Blog', 'Posts', 'Hello');
});

test.each([undefined, false, 'own'])(
    'returns to the filter that the user left, with storeKey %s',
    async storeKey => {
        const { go } = renderAdmin(<Breadcrumb />, {
            at: filtered({ views: 5 }),
            routes: <Resource name="posts" {...pages} list={<List storeKey={storeKey} />} />,
        });
        await screen.findByText('{"views":5}');
        await go('/posts/1');
        await expectTrail('Posts', 'Hello');
        fireEvent.click(screen.getByText('Posts'));
        await screen.findByText('{"views":5}');
    },
);

test('leaves out a list that the user may not see', async () => {
    const canAccess = async ({ action }) => action !== 'list';
    renderAdmin(<Breadcrumb />, { at: '/posts/1', authProvider: authProvider({ canAccess }) });
    await expectTrail('Hello');
});

test.each([
    ['"\\', '"\\22 \\5c "'],
    [() => 'url(arrow.svg)', 'url(arrow.svg)'],
])('a separator is text, unless a function gives it (%#)', async (separator, content) => {
    renderAdmin(<Breadcrumb separator={separator} variant="actions" data-testid="trail" />);
    const nav = await screen.findByTestId('trail');
    expect(nav.style.getPropertyValue('--RaBreadcrumb-separator')).toBe(content);
    expect(nav).toHaveClass('RaBreadcrumb-actions');
});

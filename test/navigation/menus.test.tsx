import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import {
    HorizontalMenu,
    IconMenu,
    IconMenuResources,
    MenuItemList,
    MenuItemNode,
    MultiLevelMenu,
    SavedQueryItems,
    SolarMenu,
} from 'ra-stacked-filters/navigation';
import { Resource } from 'react-admin';
import { describe, expect, test, vi } from 'vitest';
import { authProvider, filtered, List, renderAdmin, texts } from './app.js';

const expectCurrent = (...labels: string[]) =>
    waitFor(() => expect(texts('[aria-current=page]')).toEqual(labels));
const control = (label: string) => screen.getAllByText(label)[0].closest<HTMLElement>('a, button')!;
const hot = { views_gt: 100, title_q: 'a&b #%+' };
const saved = (label, filter) => ({
    label,
    value: { filter, sort: { field: 'views', order: 'DESC' }, perPage: 5 },
});

describe.each(Object.entries({ MultiLevelMenu, IconMenu, HorizontalMenu, SolarMenu }))(
    '%s',
    (_name, Menu) => {
        test("a view is current exactly while the list's filter equals its own", async () => {
            const { go } = renderAdmin(
                <Menu>
                    <Menu.Item name="posts" label="Posts" to="/posts" />
                    <Menu.Item name="posts.hot" label="Hot" resource="posts" filter={hot} />
                    <Menu.Item name="posts.cold" label="Cold" to={filtered({ views: 0 })} />
                </Menu>,
            );
            await expectCurrent('Posts');
            fireEvent.click(control('Hot'));
            await screen.findByText(JSON.stringify(hot));
            await expectCurrent('Hot');
            await go(`${filtered({ views: 0 })}&sort=title&order=ASC`);
            await expectCurrent('Cold');
            await go(filtered({ title_q: hot.title_q, views_gt: 100 }));
            await expectCurrent('Hot');
            await go(filtered({ ...hot, id: 1 }));
            await expectCurrent('Posts');
            await go(filtered(hot, '/tags'));
            await expectCurrent();
        });

        test('an item is current by its name, else by its resource, else by its link', async () => {
            const { go } = renderAdmin(
                <Menu>
                    <Menu.Item name="post" label="Not a whole segment" to="/post" />
                    <Menu.Item resource="posts" />
                    <Menu.Item name="posts.create" label="New" resource="posts" to="/posts/create" />
                    <Menu.Item label="By name" to="/tags?sort=name" />
                    <Menu.Item label="By id" to="/tags?sort=id" />
                </Menu>,
            );
            await expectCurrent('Posts');
            await go('/posts/create');
            await expectCurrent('New');
            await go('/tags?order=ASC&sort=name');
            await expectCurrent('By name');
        });

        test('lists the dashboard and the resources that the user may list', async () => {
            const canAccess = async ({ resource }) => resource !== 'tags';
            renderAdmin(<Menu />, {
                at: '/admin/posts',
                basename: '/admin',
                dashboard: () => null,
                authProvider: authProvider({ canAccess }),
            });
            await waitFor(() => expect(texts('nav a')).toEqual(['Dashboard', 'Posts']));
            expect(control('Dashboard')).toHaveAttribute('href', '/admin');
            expect(control('Posts')).toHaveAttribute('href', '/admin/posts');
        });

        test('hides a parent that has nothing to open', async () => {
            const canAccess = async ({ resource }) => resource !== 'tags';
            const { store } = renderAdmin(
                <Menu>
                    <Menu.Item label="Refused">
                        <Menu.Item resource="tags" />
                    </Menu.Item>
                    <Menu.Item label="Allowed">
                        <Menu.Item resource="posts" />
                    </Menu.Item>
                    <Menu.Item label="Saved">
                        <SavedQueryItems resource="posts" />
                    </Menu.Item>
                </Menu>,
                { authProvider: authProvider({ canAccess }) },
            );
            await screen.findByText('Posts');
            expect(control('Allowed')).toBeVisible();
            expect(control('Refused')).not.toBeVisible();
            expect(control('Saved')).not.toBeVisible();
            act(() => store.setItem('posts.savedQueries', [saved('Hot', hot)]));
            await waitFor(() => expect(control('Saved')).toBeVisible());
        });

        test('follows the saved queries, and skips those that cannot be read', async () => {
            const { store, router } = renderAdmin(
                <Menu>
                    <SavedQueryItems resource="posts" />
                </Menu>,
            );
            await screen.findByTestId('filter');
            act(() =>
                store.setItem('posts.savedQueries', [
                    null,
                    { label: 'Broken' },
                    saved('ra.action.save', hot),
                ]),
            );
            await waitFor(() => expect(texts('nav a')).toEqual(['ra.action.save']));
            fireEvent.click(control('ra.action.save'));
            await expectCurrent('ra.action.save');
            expect(router.location.search).toContain('&sort=views&order=DESC&perPage=5');
        });
    },
);

describe('a view', () => {
    const menu = (
        <MenuItemList>
            <MenuItemNode label="All" resource="posts" filter={{}} />
            <MenuItemNode label="Cold" resource="posts" filter={{ views: 0 }} />
            <MenuItemNode label="Dated" resource="posts" filter={{ at: new Date(0), gone: undefined }} />
        </MenuItemList>
    );

    test('with an empty filter clears the stored one', async () => {
        renderAdmin(menu, { stored: { 'posts.listParams': { filter: { views: 0 }, page: 1 } } });
        await expectCurrent('Cold');
        fireEvent.click(control('All'));
        await screen.findByText('{}');
        await expectCurrent('All');
        fireEvent.click(control('Dated'));
        await expectCurrent('Dated');
    });

    test.each([
        [{ filterDefaultValues: { views: 0 } }, 'Cold'],
        [{ filter: { id: 1 } }, 'All'],
        [{ filter: { id: 1 }, filterDefaultValues: { views: 0 } }, 'Cold'],
    ])('under a list with %j is "%s" at first', async (props, current) => {
        renderAdmin(menu, { routes: <Resource name="posts" list={<List {...props} />} /> });
        await screen.findByTestId('filter');
        await expectCurrent(current);
    });

    test('survives a URL whose filter is not JSON', async () => {
        renderAdmin(menu, { at: '/posts?filter={oops' });
        await expectCurrent('All');
    });

    test('without a resource says what it needs', async () => {
        const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
        renderAdmin(<MenuItemNode name="hot" filter={hot} />);
        await waitFor(() =>
            expect(errors.mock.calls.flat().join()).toContain('"hot" has a filter, so it needs a resource'),
        );
        errors.mockRestore();
    });
});

describe('MultiLevelMenu', () => {
    const Item = MultiLevelMenu.Item;
    const tree = props => (
        <MultiLevelMenu {...props}>
            <Item name="blog" label="Blog">
                <Item name="views" label="Views">
                    <Item label="Hot" resource="posts" filter={hot} />
                </Item>
            </Item>
            <Item name="other" label="Other">
                <Item name="about" label="About" to="/about" />
            </Item>
        </MultiLevelMenu>
    );
    const expectOpen = (...labels: string[]) =>
        waitFor(() => expect(texts('[aria-expanded=true]')).toEqual(labels));

    test('opens the parents of an active view, which the user may close again', async () => {
        const { go } = renderAdmin(tree({}));
        await screen.findByText('Blog');
        await expectOpen();
        await go(filtered(hot));
        await expectOpen('Blog', 'Views');
        fireEvent.click(control('Blog'));
        await expectOpen('Views');
        expect(control('Blog')).toHaveAttribute('aria-current', 'true');
    });

    test.each([
        [{ initialOpen: true }, ['Blog', 'Views', 'Other']],
        [{ openItemList: ['other'] }, ['Other']],
    ])('%j opens %j', async (props, open) => {
        renderAdmin(tree(props));
        await expectOpen(...open);
    });

    test('knows a page with no location by its URL', async () => {
        renderAdmin(tree({}), { at: '/about' });
        await expectCurrent('About');
    });

    test('in a narrow sidebar, a parent widens it', async () => {
        const { store } = renderAdmin(tree({}), { stored: { 'sidebar.open': false } });
        await screen.findAllByText('Other');
        fireEvent.click(control('Other'));
        await waitFor(() => expect(store.getItem('sidebar.open')).toBe(true));
        expect(control('Other')).toHaveAttribute('aria-expanded', 'true');
    });
});

test('a panel closes on Escape and on a choice, and gives the focus back', async () => {
    const onClick = vi.fn();
    renderAdmin(
        <IconMenu>
            <IconMenu.Item name="blog" label="Blog">
                <IconMenu.Item resource="tags" onClick={onClick} />
            </IconMenu.Item>
        </IconMenu>,
    );
    expect(await screen.findByText('Tags')).not.toBeVisible();
    for (const leave of [link => fireEvent.keyDown(link, { key: 'Escape' }), fireEvent.click]) {
        fireEvent.click(control('Blog'));
        expect(control('Blog')).toHaveAttribute('aria-expanded', 'true');
        act(() => control('Tags').focus());
        leave(control('Tags'));
        expect(control('Tags')).not.toBeVisible();
        expect(control('Blog')).toHaveFocus();
    }
    await waitFor(() => expect(control('Blog')).toHaveAttribute('aria-current', 'true'));
    expect(onClick).toHaveBeenCalledTimes(1);
});

test('a tab needs only the value of a resource or of the dashboard', async () => {
    renderAdmin(
        <HorizontalMenu>
            <HorizontalMenu.Item value="" />
            <HorizontalMenu.Item value="tags" />
        </HorizontalMenu>,
        { at: '/', dashboard: () => null },
    );
    await expectCurrent('Dashboard');
    fireEvent.click(control('Tags'));
    await expectCurrent('Tags');
});

test('IconMenuResources leaves out a resource with no list', async () => {
    const routes = [<Resource key="a" name="posts" list={List} />, <Resource key="b" name="tags" />];
    renderAdmin(<IconMenuResources hasDashboard />, { routes });
    await waitFor(() => expect(texts('nav a')).toEqual(['Dashboard', 'Posts']));
});

test('where only icons show, a resource that has none is told by its first letters', async () => {
    renderAdmin(<SolarMenu bottomToolbar={false} />);
    await screen.findByText('Tags');
    const initials = [...document.querySelectorAll('[data-initials]')].map(icon => icon.dataset.initials);
    expect(initials).toEqual(['Po', 'Ta']);
});

test("an item takes ListItem's props, and a translation key as its label", async () => {
    renderAdmin(<MenuItemNode label="ra.action.list" to="/tags" divider secondaryAction={<i>3</i>} />);
    const row = (await screen.findByText('List')).closest('.MuiListItem-root');
    expect(row).toHaveClass('MuiListItem-divider');
    expect(row).toHaveTextContent('List3');
});

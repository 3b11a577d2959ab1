import { fireEvent, screen, waitFor } from '@testing-library/react';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { fr } from 'ra-stacked-filters/locales';
import {
    Breadcrumb,
    ContainerLayout,
    Header,
    HorizontalMenu,
    IconMenu,
    IconMenuResources,
    MenuItemList,
    MenuItemNode,
    MultiLevelMenu,
    SolarAppBar,
    SolarLayout,
    SolarMenu,
} from 'ra-stacked-filters/navigation';
import { createRef, forwardRef, lazy, memo, Suspense } from 'react';
import { Resource } from 'react-admin';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { authProvider, List, renderAdmin, texts } from './app.js';

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries({ ContainerLayout, SolarLayout }))('%s', (_name, Layout) => {
    test('keeps its menu when a page throws, and recovers on the next page', async () => {
        vi.spyOn(console, 'error').mockImplementation(() => {});
        const Broken = () => {
            throw new Error('Out of order');
        };
        renderAdmin(null, {
            layout: props => <Layout {...props} error={({ error }) => <p>Sorry: {error.message}</p>} />,
            routes: [
                <Resource key="a" name="posts" list={Broken} />,
                <Resource key="b" name="tags" list={List} />,
            ],
        });
        await screen.findByText('Sorry: Out of order');
        fireEvent.click(screen.getByText('Tags'));
        await screen.findByTestId('filter');
    });

    test('its skip link focuses the page and keeps the route', async () => {
        const { router } = renderAdmin(null, { layout: Layout });
        fireEvent.click(await screen.findByText('Skip to content'));
        expect(document.querySelector('main')).toHaveFocus();
        expect(router.location).toMatchObject({ pathname: '/posts', hash: '' });
    });
});

test("a Header of the app's gets the layout's menu, toolbar and user menu", async () => {
    const parts = { menu: <i>menu</i>, toolbar: <i>toolbar</i>, userMenu: <i>user</i> };
    renderAdmin(null, {
        layout: props => <ContainerLayout {...props} {...parts} appBar={<Header color="primary" />} />,
    });
    await waitFor(() =>
        expect(texts('header.MuiAppBar-colorPrimary i')).toEqual(['menu', 'toolbar', 'user']),
    );
    expect(document.querySelector('main')!.parentElement).toHaveClass('MuiContainer-maxWidthMd');
});

test('a wide screen shows SolarAppBar only when it is always on', async () => {
    const Frame = ({ children }) => <section aria-label="Frame">{children}</section>;
    renderAdmin(
        <>
            <SolarAppBar toolbar={<i>Small tools</i>}>Small</SolarAppBar>
            <SolarAppBar alwaysOn container={Frame} toolbar={<i>Tools</i>}>
                Always
            </SolarAppBar>
        </>,
    );
    expect(await screen.findByLabelText('Frame')).toHaveTextContent('AlwaysTools');
    expect(screen.getByText('Always')).toBeVisible();
    expect(screen.getByText('Small')).not.toBeVisible();
    expect(screen.queryByText('Small tools')).toBeNull();
});

test("a SolarMenu of the app's gets the layout's logo", async () => {
    const Menu = () => <SolarMenu userMenu={<i>user</i>} />;
    renderAdmin(null, { layout: props => <SolarLayout {...props} menu={Menu} logo={<i>logo</i>} /> });
    await waitFor(() => expect(texts('nav i')).toEqual(['logo', 'user']));
});

test.each([
    [undefined, 'layout'],
    [<SolarMenu />, 'layout'],
    [<SolarMenu userMenu={<i>menu</i>} />, 'menu'],
])("a SolarMenu gets the layout's user menu, unless it has its own (%#)", async (menu, shown) => {
    const User = () => <i>layout</i>;
    renderAdmin(null, { layout: props => <SolarLayout {...props} menu={menu} userMenu={User} /> });
    await waitFor(() => expect(texts('nav i')).toEqual([shown]));
});

test.each([
    ['the default menu', {}, () => null, 'a[href="/"] .RaMenuItem-icon i'],
    ['a menu with no dashboard', {}, undefined, '.RaSolarMenu-logo i'],
    [
        "a menu of the app's items",
        { children: <SolarMenu.DashboardItem /> },
        () => null,
        '.RaSolarMenu-logo i',
    ],
])('%s shows the logo once', async (_name, menu, dashboard, place) => {
    const layout = props => <SolarLayout {...props} menu={<SolarMenu {...menu} />} logo={<i>logo</i>} />;
    renderAdmin(null, { layout, dashboard });
    await screen.findByTestId('filter');
    expect([texts(place), texts('nav i')]).toEqual([['logo'], ['logo']]);
});

test.each([
    ['an element', Part => <Part />],
    ['a component', Part => Part],
    ['a memo', memo],
    ['a forwardRef', Part => forwardRef((_props, _ref) => <Part />)],
    ['a lazy component', Part => lazy(async () => ({ default: Part }))],
])('each part may be %s', async (_name, wrap) => {
    const parts = (...names) => Object.fromEntries(names.map(name => [name, wrap(() => <i>{name}</i>)]));
    renderAdmin(
        <Suspense>
            <SolarLayout {...parts('menu', 'appBar')} />
            <SolarMenu {...parts('logo', 'userMenu')} />
            <SolarMenu {...parts('bottomToolbar')}>
                <SolarMenu.Item label="Item" {...parts('icon', 'subMenu')} />
            </SolarMenu>
            <SolarAppBar alwaysOn {...parts('toolbar')} />
            <ContainerLayout {...parts('appBar')} />
            <ContainerLayout {...parts('menu', 'toolbar', 'userMenu')} />
        </Suspense>,
    );
    await waitFor(() =>
        expect(texts('i').join(' ')).toBe(
            'menu appBar logo userMenu icon subMenu bottomToolbar toolbar appBar menu toolbar userMenu',
        ),
    );
});

test('false leaves a part out', async () => {
    const layout = ({ children }) => (
        <SolarLayout menu={false} appBar={false}>
            <ContainerLayout appBar={false}>{children}</ContainerLayout>
        </SolarLayout>
    );
    renderAdmin(null, { layout });
    await screen.findByTestId('filter');
    expect(texts('nav, header')).toEqual([]);
});

describe("SolarMenu's tools", () => {
    test('are only the refresh item in an app with one language, one theme and no login', async () => {
        const { dataProvider } = renderAdmin(<SolarMenu />, { at: '/posts/1', theme: {} });
        await screen.findByText('Editing 1');
        expect(texts('nav button')).toEqual(['Refresh']);
        fireEvent.click(screen.getByText('Refresh'));
        await waitFor(() => expect(dataProvider.getOne).toHaveBeenCalledTimes(2));
    });

    test('switch the theme and the language', async () => {
        const locales = [
            { locale: 'en', name: 'English' },
            { locale: 'fr', name: 'Français' },
        ];
        const i18nProvider = polyglotI18nProvider(
            locale => ({ ...english, ...(locale === 'fr' && fr) }),
            'en',
            locales,
            { allowMissing: true },
        );
        const { store } = renderAdmin(<SolarMenu />, {
            i18nProvider,
            darkTheme: { palette: { mode: 'dark' } },
        });
        fireEvent.click(await screen.findByText('Toggle light/dark mode'));
        expect(store.getItem('theme')).toBe('dark');
        fireEvent.click(screen.getByText('Français'));
        await screen.findByLabelText('Menu principal');
        expect(texts('[aria-pressed=true]')).toEqual(['Français']);
    });

    test.each([
        ['/tags', '/admin/tags'],
        ['/admin/tags', '/admin/tags'],
        [false, '/admin/posts'],
    ])('name the user, and with redirectTo %s log out to %s', async (redirectTo, landing) => {
        const auth = authProvider({
            logout: vi.fn(async () => {}),
            getIdentity: async () => ({ id: 1, fullName: 'Guest' }),
        });
        const { router, store } = renderAdmin(
            <SolarMenu bottomToolbar={<SolarMenu.UserProfileItem redirectTo={redirectTo} />} />,
            { authProvider: auth, basename: '/admin', at: '/admin/posts' },
        );
        const reset = vi.spyOn(store, 'reset');
        fireEvent.click(await screen.findByText('Guest'));
        // react-admin resets the store once it has redirected.
        await waitFor(() => expect(reset).toHaveBeenCalled());
        await waitFor(() => expect(router.location.pathname).toBe(landing));
        expect(auth.logout).toHaveBeenCalledTimes(1);
    });
});

test.each([
    ['RaBreadcrumb', Breadcrumb],
    ['RaBreadcrumbItem', Breadcrumb.Item, Breadcrumb],
    ['RaMultiLevelMenu', MultiLevelMenu],
    ['RaMenuItemList', MenuItemList],
    ['RaMenuItemNode', MenuItemNode],
    ['RaIconMenu', IconMenu],
    ['RaIconMenuItem', IconMenu.Item],
    ['RaIconMenuResources', IconMenuResources],
    ['RaHorizontalMenu', HorizontalMenu],
    ['RaHorizontalMenuItem', HorizontalMenu.Item],
    ['RaHeader', Header],
    ['RaContainerLayout', ContainerLayout],
    ['RaSolarLayout', SolarLayout],
    ['RaSolarAppBar', SolarAppBar],
    ['RaSolarMenu', SolarMenu],
    ['RaSolarMenuList', SolarMenu.List],
    ['RaSolarMenuResourceItem', SolarMenu.ResourceItem],
])('%s takes a ref, a class, sx and the theme', async (name, Component, Parent = 'div') => {
    const ref = createRef<HTMLElement>();
    const components = {
        [name]: {
            defaultProps: { className: 'themed' },
            styleOverrides: { root: { order: 3, opacity: 0.1 } },
        },
    };
    renderAdmin(
        <Parent>
            <Component ref={ref} name="posts" label="Posts" sx={{ opacity: 0.5 }} />
        </Parent>,
        { theme: { components } },
    );
    await waitFor(() => expect(ref.current).toHaveClass(`${name}-root`, 'themed'));
    expect(ref.current).toHaveStyle({ order: 3, opacity: 0.5 });
});

import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { numberFilter, StackedFilters } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import {
    Admin,
    DataTable,
    List,
    memoryStore,
    Resource,
    TestMemoryRouter,
    useLogin,
    useLogout,
} from 'react-admin';
import { expect, it, vi } from 'vitest';

const config = { views: numberFilter() };

function setUp() {
    const server = { user: 'ann' as string | undefined, edition: 1 };
    const getList = vi.fn(async () => ({
        data: Array.from({ length: 6 }, (_, id) => ({
            id,
            views: id,
            title: `${server.user} ${id} v${server.edition}`,
        })),
        total: 6,
    }));
    const authProvider = {
        login: async () => void (server.user = 'bob'),
        logout: async () => void (server.user = undefined),
        checkAuth: async () => (server.user ? undefined : Promise.reject({ message: false })),
        checkError: async () => {},
    };
    function Login() {
        const login = useLogin();
        return <button onClick={() => login({}, '/posts?page=3')}>Enter</button>;
    }
    function Posts() {
        const logout = useLogout();
        return (
            <List filter={{ views_gte: 0 }} perPage={2} actions={<StackedFilters config={config} />}>
                <button onClick={() => logout({}, undefined, false)}>Leave</button>
                <DataTable bulkActionButtons={false}>
                    <DataTable.Col source="title" />
                </DataTable>
            </List>
        );
    }
    const dataProvider = withMemoryFilters({ getList }, { fields: config });
    render(
        <TestMemoryRouter initialEntries={['/posts']}>
            <Admin
                dataProvider={dataProvider}
                authProvider={authProvider}
                loginPage={Login}
                store={memoryStore()}
            >
                <Resource name="posts" list={Posts} />
            </Admin>
        </TestMemoryRouter>,
    );
    const user = userEvent.setup();
    const click = async name => user.click(await screen.findByRole('button', { name }));
    return { server, getList, click };
}

it('turns pages in both directions with no request, and reads again on a refresh', async () => {
    const { server, getList, click } = setUp();
    await screen.findByText('ann 0 v1');
    getList.mockClear();
    for (const [page, title] of [
        [2, 'ann 2 v1'],
        [1, 'ann 0 v1'],
        [2, 'ann 2 v1'],
    ]) {
        await click(`Go to page ${page}`);
        await screen.findByText(title);
    }
    await waitFor(() => expect(screen.getByRole('button', { name: 'Refresh' })).toBeVisible());
    expect(getList).not.toHaveBeenCalled();

    server.edition = 2;
    await click('Refresh');
    await screen.findByText('ann 2 v2');
    await click('Go to page 1');
    await screen.findByText('ann 0 v2');
    expect(getList).toHaveBeenCalledTimes(1);
});

it("does not serve one user's rows to the next, even on a page that the first never saw", async () => {
    const { click } = setUp();
    await screen.findByText('ann 0 v1');
    await click('Leave');
    await click('Enter');
    expect(await screen.findByText(/ 4 v1/)).toHaveTextContent('bob');
});

it('reads again after the user has been to another window', async () => {
    const { server, click } = setUp();
    await screen.findByText('ann 0 v1');
    fireEvent.blur(window);
    server.user = 'bob';
    await click('Go to page 2');
    expect(await screen.findByText(/ 2 v1/)).toHaveTextContent('bob');
});

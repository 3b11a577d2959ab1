import { screen, waitFor } from '@testing-library/react';
import { numberFilter, StackedFiltersForm, textFilter } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { withFilters } from 'ra-stacked-filters/translators';
import {
    combineDataProviders,
    Notification,
    Pagination,
    ReferenceManyField,
    useListContext,
} from 'react-admin';
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { toAppSync } from '../../examples/appSync.js';
import { queryClient } from '../../examples/queryClient.js';
import { appSyncProvider } from '../backends/appSync.js';
import { serve } from '../backends/jsonGraphqlServer.js';
import { startRest } from '../backends/rest.js';
import { records } from '../conformance/fixtures.js';
import { click, fill, input, operator, options, pick, renderList, user } from '../form/list.js';

const fields = { title: textFilter(), views: numberFilter() };
const form = <StackedFiltersForm config={fields} />;

const rest = await startRest();
rest.backend.load(records);
const graphql = serve(structuredClone(records));
afterAll(() => Promise.all([rest.close(), graphql.close()]));

// react-admin logs every failure of a provider.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => void vi.mocked(console.error).mockRestore());

const twoApis = (more = {}) =>
    combineDataProviders(resource =>
        resource === 'Post'
            ? withSimpleGraphqlFilters(graphql, { fields, ...more })
            : withCriteriaFilters(rest.provider, { fields }),
    );

const expectRows = (seen, ids: number[]) =>
    waitFor(() => expect(seen.list.data?.map(row => Number(row.id))).toEqual(ids));

describe('the form, in an admin with two APIs,', () => {
    it('offers no Contains on json-graphql-server, and applies what it does offer', async () => {
        const { seen } = renderList({ dataProvider: twoApis(), list: { resource: 'Post' }, children: form });
        await waitFor(() => expect(seen.list.total).toBe(10));
        await pick(input('Field'), 'Title');
        await user().click(operator());
        expect(await options()).not.toContain('Contains');
        await pick(operator(), 'Equals');
        await user().type(input(), 'lorem dolor');
        await click('Apply');
        await expectRows(seen, [2]);
    });

    it.each([
        ['on the other API', 'posts', {}],
        ['on json-graphql-server with clientFallback', 'Post', { clientFallback: { maxRows: 10 } }],
    ])('offers Contains %s', async (_where, resource, more) => {
        const { seen } = renderList({ dataProvider: twoApis(more), list: { resource }, children: form });
        await waitFor(() => expect(seen.list.total).toBe(10));
        await fill('Title', 'Contains', 'LOREM');
        await click('Apply');
        await expectRows(seen, [1, 2]);
    });
});

it('pages a list with no total by pageInfo, and starts a new filter from the first page', async () => {
    const { seen } = renderList({
        dataProvider: withFilters(appSyncProvider(records.posts), toAppSync, { fields }) as never,
        list: { perPage: 5 },
        children: (
            <>
                {form}
                <Pagination />
            </>
        ),
    });
    await expectRows(seen, [1, 2, 3, 4, 5]);
    await user().click(screen.getByLabelText('Go to next page'));
    await expectRows(seen, [6, 7, 8, 9, 10]);
    expect(screen.getByLabelText('Go to next page')).toBeDisabled();
    await fill('Views', 'Equals', '10');
    await click('Apply');
    await expectRows(seen, [2]);
    expect([seen.list.page, seen.list.total, seen.list.hasNextPage]).toEqual([1, undefined, true]);
});

it("stops the fallback's paging when the user leaves the list", async () => {
    let release;
    const getList = vi.fn(
        () => new Promise(resolve => (release = () => resolve({ data: [{ id: 1 }], total: 50 }))),
    );
    const dataProvider = withMemoryFilters({ getList, supportAbortSignal: true });
    const { unmount } = renderList({
        dataProvider: dataProvider as never,
        filter: { views_gt: 1 },
        children: form,
    });
    await waitFor(() => expect(getList).toHaveBeenCalled());
    unmount();
    release();
    await new Promise(resolve => setTimeout(resolve));
    expect(getList).toHaveBeenCalledTimes(1);
});

describe('a refusal', () => {
    const authProvider = () => ({
        checkAuth: async () => {},
        logout: vi.fn(async () => {}),
        checkError: vi.fn(async ({ status }) => {
            if (status === 401 || status === 403) throw new Error('Sign in again');
        }),
    });

    it.each([
        ['by the wrapper', 'Post', { title_q: 'a' }, /"title_q": json-graphql-server cannot/],
        ['of a bad value', 'posts', { views_gt: '1,5' }, /"views_gt": expected a number .* but got "1,5"/],
        ['by the server', 'posts', { secret_eq: 1 }, /"secret_eq": there is no field "secret"/],
    ])(
        '%s is a notification, at the first try, and logs nobody out',
        async (_by, resource, filter, message) => {
            const auth = authProvider();
            renderList({
                dataProvider: twoApis(),
                filter,
                list: { resource },
                admin: { authProvider: auth },
                children: <Notification />,
            });
            expect(await screen.findByRole('alert')).toHaveTextContent(message);
            expect(auth.checkError).toHaveBeenCalledTimes(1);
            expect(auth.logout).not.toHaveBeenCalled();
        },
    );

    it.each([{ views_gt: 'many' }, { secret_eq: 1 }])(
        "of %j in a ReferenceManyField is not retried under the docs' query client",
        async filter => {
            const auth = authProvider();
            renderList({
                dataProvider: twoApis(),
                admin: { authProvider: auth, queryClient },
                children: (
                    <>
                        <ReferenceManyField
                            record={{ id: 1 }}
                            reference="posts"
                            target="author_id"
                            filter={filter}
                        >
                            <Total />
                        </ReferenceManyField>
                        <Notification />
                    </>
                ),
            });
            expect(await screen.findByRole('alert')).toHaveTextContent(Object.keys(filter)[0]);
            expect(auth.checkError).toHaveBeenCalledTimes(1);
        },
    );

    it("is the only failure that the docs' query client does not retry three times", () => {
        const retry = queryClient.getDefaultOptions().queries!.retry as (
            count: number,
            error: Error,
        ) => boolean;
        expect([0, 2, 3].map(count => retry(count, new Error('offline')))).toEqual([true, true, false]);
    });
});

const Total = () => useListContext().total;

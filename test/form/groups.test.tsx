import { screen, waitFor, within } from '@testing-library/react';
import { StackedFiltersForm, textFilter } from 'ra-stacked-filters';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { describe, expect, it, vi } from 'vitest';
import {
    click,
    config,
    fill,
    input,
    operator,
    options,
    pick,
    renderList,
    row,
    settle,
    spyProvider,
    type,
    user,
} from './list.js';

const children = <StackedFiltersForm config={config} groups />;
const group = (number: string) => within(screen.getByLabelText(`Group ${number}`));
const matches = () => screen.queryAllByLabelText('Combine filters');

describe('groups', () => {
    it('are built by the user, and written as flat keys wherever those can say it', async () => {
        const { expectFilter } = renderList({ children, filter: { views_gt: 1 } });
        expect(matches()).toHaveLength(0);
        await click('Add group');
        await fill('Title', 'Equals', 'a', '2.1');
        await click('Apply');
        await expectFilter({ views_gt: 1, title_eq: 'a' });
        await user().click(group('2').getByText('Add filter'));
        await fill('Title', 'Equals', 'b', '2.2');
        await click('Apply');
        await expectFilter({ views_gt: 1, _or: [{ title_eq: 'a' }, { title_eq: 'b' }] });
        await pick(matches()[1], 'Match none');
        await pick(matches()[0], 'Match any');
        await click('Apply');
        await expectFilter({
            _or: [{ views_gt: 1 }, { _not: { _or: [{ title_eq: 'a' }, { title_eq: 'b' }] } }],
        });
    });

    it('show a loaded filter, which Apply leaves as it was', async () => {
        const filter = {
            q: 'x',
            _and: [{ _or: [{ status: 'live' }, { views_gt: 1, _not: { title_q: 'a', views: 2 } }] }],
        };
        const { seen } = renderList({ children, filter });
        expect(matches().map(match => match.textContent)).toEqual([
            'Match any',
            'Match all',
            'Do not match all',
        ]);
        expect(input('Value', '2.2.1')).toHaveValue('a');
        await click('Apply');
        await settle();
        expect(seen.list.filterValues).toEqual(filter);
    });

    it('never take in the keys of others, which would widen the list', async () => {
        const { expectFilter } = renderList({
            children,
            filter: { title_q: 'a', views_gt: 1, tenant_eq: 7, _or: [{ a_eq: 1 }, { b_eq: 2 }], q: 'x' },
        });
        await pick(matches()[0], 'Match any');
        await click('Apply');
        await expectFilter({
            q: 'x',
            tenant_eq: 7,
            _or: [{ a_eq: 1 }, { b_eq: 2 }],
            _and: [{ _or: [{ title_q: 'a' }, { views_gt: 1 }] }],
        });
    });

    it('let the same field and operator stand twice', async () => {
        const { expectFilter } = renderList({ children, filter: { title_q: 'a' } });
        await click('Add filter');
        await fill('Title', 'Contains', 'b', 2);
        await click('Apply');
        await expectFilter({ title_q: 'a', _and: [{ title_q: 'b' }] });
    });

    it.each([
        [undefined, 2],
        [2, 1],
        [1, 0],
    ])('stop at a maxDepth of %s', (maxDepth, buttons) => {
        const filter = { views_eq: 1, _or: [{ views_eq: 2 }, { views_eq: 3, title_q: 'a' }] };
        renderList({ filter, children: <StackedFiltersForm config={config} groups maxDepth={maxDepth} /> });
        expect(screen.queryAllByText('Add group')).toHaveLength(buttons);
    });

    it('are removed whole', async () => {
        const { expectFilter } = renderList({
            children,
            filter: { _or: [{ views_eq: 2 }, { views_eq: 3 }], title_q: 'a' },
        });
        await user().click(screen.getByLabelText('Remove group 1'));
        expect(input('Field')).toHaveFocus();
        await click('Apply');
        await expectFilter({ title_q: 'a' });
    });
});

describe('the backend', () => {
    const graphql = () => withSimpleGraphqlFilters(spyProvider(), { fields: config });

    it('turns groups on where it can answer them, unless the prop says otherwise', async () => {
        const dataProvider = withCriteriaFilters(spyProvider());
        renderList({
            dataProvider,
            children: (
                <>
                    <StackedFiltersForm config={config} />
                    <StackedFiltersForm config={config} groups={false} />
                </>
            ),
        });
        expect(await screen.findAllByText('Add group')).toHaveLength(1);
    });

    it('takes away the operators, fields and groups that it cannot answer', async () => {
        renderList({ dataProvider: graphql() });
        await settle();
        await user().click(input('Field'));
        expect(await options()).not.toContain('Author name');
        await fill('Title');
        await user().click(operator());
        expect(await options()).toContain('Equals');
        expect(await options()).not.toContain('Contains');
        expect(screen.queryByText('Add group')).toBeNull();
    });

    it('blocks Apply on keys that it answers alone but not together', async () => {
        const { seen } = renderList({ dataProvider: graphql(), filter: { views_lt: 15 } });
        await click('Add filter');
        await fill('Views', 'Does not equal', '10', 2);
        await click('Apply');
        expect(await screen.findByRole('alert')).toHaveTextContent('cannot be applied.');
        expect(seen.list.filterValues).toEqual({ views_lt: 15 });
    });

    it('says on its row why a stored key is refused', async () => {
        const error = vi.spyOn(console, 'error').mockImplementation(() => {});
        renderList({ dataProvider: graphql(), filter: { title_q: 'a' } });
        await screen.findByText(/cannot be applied/);
        expect(operator()).toHaveTextContent('Contains');
        error.mockRestore();
    });

    it("refuses an app's own suffix inside a group, which a wrapper would misread", async () => {
        const own = { title: textFilter({ operators: ['eq', { value: 'like' }] }) };
        renderList({
            dataProvider: withCriteriaFilters(spyProvider()),
            filter: { title_eq: 'a', title_like: 'b' },
            children: <StackedFiltersForm config={own} />,
        });
        await waitFor(() => expect(matches()).toHaveLength(1));
        await pick(matches()[0], 'Match any');
        await click('Apply');
        expect(await row(2).findByRole('alert')).toHaveTextContent('cannot be grouped');
    });

    it.each([
        ['rejects', () => Promise.reject({ status: 401 })],
        ['throws', () => JSON.parse('')],
        ['answers with something else', async () => ({ data: [] })],
    ])('is not heeded when its provider %s', async (_name, getFilterCapabilities) => {
        const checkError = vi.fn();
        const authProvider = { checkAuth: async () => {}, checkError };
        renderList({ dataProvider: { ...spyProvider(), getFilterCapabilities }, admin: { authProvider } });
        await screen.findByText('Apply');
        await fill('Title', 'Contains');
        expect(screen.queryByText('Add group')).toBeNull();
        expect(checkError).not.toHaveBeenCalled();
    });
});

describe('a permanent filter', () => {
    const sent = dataProvider => dataProvider.getList.mock.lastCall[1].filter;

    it("holds beside a user's row of the same key, where there are groups", async () => {
        const { dataProvider } = renderList({ children, list: { filter: { views_gt: 10 } } });
        await fill('Views', 'Is greater than', '20');
        await click('Apply');
        await waitFor(() => expect(sent(dataProvider)).toEqual({ views_gt: 10, _and: [{ views_gt: 20 }] }));
        expect(input()).toHaveValue('20');
    });

    it("holds beside a user's `_or`, even with a permanent `_and` too", async () => {
        const filter = { _or: [{ a_eq: 1 }], _and: [{ b_eq: 1 }] };
        const { dataProvider } = renderList({
            children,
            list: { filter },
            filter: { views_eq: 1, title_q: 'a' },
        });
        await pick(matches()[0], 'Match any');
        await click('Apply');
        const mine = { _and: [{ _or: [{ views_eq: 1 }, { title_q: 'a' }] }] };
        await waitFor(() => expect(sent(dataProvider)).toEqual({ ...filter, _not: { _not: mine } }));
        expect(matches().map(match => match.textContent)).toEqual(['Match any']);
    });

    it('makes the row say why it cannot apply, where there are none', async () => {
        renderList({ list: { filter: { views_gt: 10 } } });
        await fill('Views', 'Is greater than', '20');
        await click('Apply');
        expect(await row().findByRole('alert')).toHaveTextContent('fixed filter');
    });

    it('marks a stored key that it overrides, which Apply then moves beside it', async () => {
        const { expectFilter } = renderList({
            children,
            list: { filter: { views_gt: 10 } },
            filter: { views_gt: 20 },
        });
        expect(row().getByText(/fixed filter/)).toBeVisible();
        await click('Apply');
        await expectFilter({ _and: [{ views_gt: 20 }] });
        await waitFor(() => expect(screen.queryByText(/fixed filter/)).toBeNull());
        await type(input(), '30');
        await click('Apply');
        await expectFilter({ _and: [{ views_gt: 30 }] });
    });
});

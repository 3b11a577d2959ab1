import { act, screen, waitFor } from '@testing-library/react';
import { FilterChips, StackedFilters, StackedFiltersForm } from 'ra-stacked-filters';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { FilterError } from 'ra-stacked-filters/translators';
import { describe, expect, it, vi } from 'vitest';
import { click, config, fill, input, renderList, row, settle, spyProvider, type, user } from './list.js';

/** A filter that has all of these keys is refused under `key`. */
type Rule = [keys: string[], key: string, reason?: string];

/** Renders a list whose backend refuses by the first of these rules that applies, once the form knows of them. */
async function renderRefusing(rules: Rule[], options: Parameters<typeof renderList>[0]) {
    const check = vi.fn(filter => {
        const rule = rules.find(([keys]) => keys.every(key => Object.hasOwn(filter, key)));
        return rule && new FilterError('unsupported', rule[1], rule[2] ?? 'not together.');
    });
    const getFilterCapabilities = async () => ({ groups: true, supports: () => true, check });
    const view = renderList({ dataProvider: { ...spyProvider(), getFilterCapabilities }, ...options });
    await waitFor(() => expect(check).toHaveBeenCalled());
    return view;
}

const alerts = () => [...document.querySelectorAll('[role=alert]')];
const expectAlert = (text: string) =>
    waitFor(() => expect(alerts().map(alert => alert.textContent)).toEqual([expect.stringContaining(text)]));

describe('a refusal that the rows cause', () => {
    it.each(['', 'title', 'ids', '_or', 'author.name', 'title_eq'])(
        'blocks Apply and is announced, under the key "%s"',
        async key => {
            const onFiltersApplied = vi.fn();
            const { seen } = await renderRefusing([[['title', 'title_eq'], key]], {
                filter: { title: 'a' },
                children: <StackedFilters config={config} StackedFiltersFormProps={{ onFiltersApplied }} />,
            });
            await click('Filters');
            await fill('Title', 'Equals', 'b');
            await click('Apply');
            await expectAlert('not together.');
            await settle();
            expect(seen.list.filterValues).toEqual({ title: 'a' });
            expect(onFiltersApplied).not.toHaveBeenCalled();
            expect(input()).toHaveValue('b');
        },
    );

    it('is announced again at the next Apply, and goes when the rows change', async () => {
        await renderRefusing([[['ids', 'title_eq'], 'ids']], { filter: { ids: [1] } });
        await fill('Title', 'Equals', 'b');
        await user().keyboard('{Enter}');
        await expectAlert('The filter on “Ids” cannot be applied. The server does not support it.');
        const [first] = alerts();
        await user().keyboard('{Enter}');
        await waitFor(() => expect(first).not.toBeInTheDocument());
        await expectAlert('not together.');
        await user().click(row().getByLabelText('Remove filter 1'));
        expect(alerts()).toEqual([]);
    });

    it.each(['title', 'title_eq'])('under "%s" is lifted by removing the bare key', async key => {
        const { expectFilter } = await renderRefusing([[['title', 'title_eq'], key]], {
            filter: { title: 'a' },
        });
        await fill('Title', 'Equals', 'b');
        await click('Apply');
        await expectAlert('not together.');
        await user().click(screen.getByLabelText('Remove'));
        await waitFor(() => expect(alerts()).toEqual([]));
        await click('Apply');
        await expectFilter({ title_eq: 'b' });
    });

    it('beside the permanent filter blocks Apply', async () => {
        await renderRefusing([[['tenant', 'title_eq'], 'tenant']], { list: { filter: { tenant: 1 } } });
        await fill('Title', 'Equals', 'b');
        await click('Apply');
        await expectAlert('not together.');
    });

    it('is found behind one that another key causes', async () => {
        const rules: Rule[] = [
            [['ids'], 'ids', 'never.'],
            [['q', 'title_eq'], 'q'],
        ];
        await renderRefusing(rules, { filter: { ids: [1], q: 'x' } });
        await fill('Title', 'Equals', 'b');
        await click('Apply');
        await expectAlert('The search cannot be applied.');
    });
});

describe('a refusal that other keys cause by themselves', () => {
    it.each([
        [{ ids: [1] }, 'ids'],
        [{ title: 'x' }, ''],
        [{ removed_eq: 1 }, 'removed_eq'],
        [{ day_gt: 'abc' }, 'day_gt'],
    ])('leaves the rows free to be edited and removed: %j', async (other, key) => {
        const { expectFilter } = await renderRefusing([[Object.keys(other), key]], {
            filter: { title_q: 'a', views_gt: 1, ...other },
        });
        await type(input(), 'b');
        await user().click(screen.getByLabelText('Remove filter 2'));
        await click('Apply');
        await expectFilter({ title_q: 'b', ...other });
        expect(alerts()).toEqual([]);
    });

    it('marks the chip of the bare key that it names', async () => {
        await renderRefusing([[['status'], 'status', 'never.']], {
            filter: { status: 'live', views: 1 },
            children: <FilterChips config={config} />,
        });
        const [status, views] = screen.getAllByLabelText('Remove');
        expect(status).toHaveAccessibleDescription(/“Status” cannot be applied.* never/);
        expect(status.closest('li')).toHaveClass('RaFilterChips-flagged');
        expect(views.closest('li')).not.toHaveClass('RaFilterChips-flagged');
    });
});

it('keeps what is being typed while a tab makes a stored row refused, and accepted again', async () => {
    const stored = { status_eq: 'live', title_q: 'a' };
    const { seen } = await renderRefusing([[['status', 'status_eq'], 'status_eq']], {
        filter: stored,
        children: <StackedFiltersForm config={config} />,
    });
    await type(input('Value', 2), 'typing');
    act(() => seen.list.setFilters({ ...stored, status: 'draft' }));
    await row().findByText(/not together/);
    expect(input('Value', 2)).toHaveValue('typing');
    act(() => seen.list.setFilters(stored));
    await waitFor(() => expect(screen.queryByText(/not together/)).toBeNull());
    expect(input('Value', 2)).toHaveValue('typing');
});

describe('behind a chip', () => {
    const children = <FilterChips config={config} />;

    it('a refusal that names another chip is shown', async () => {
        const { seen } = await renderRefusing([[['title_eq', 'views_gt'], 'views_gt']], {
            children,
            filter: { day_is_null: true, views_gt: 1 },
        });
        await click('Day');
        await fill('Title', 'Equals', 'b');
        await click('Apply');
        await expectAlert('The filter on “Views” cannot be applied.');
        expect(seen.list.filterValues).toEqual({ day_is_null: true, views_gt: 1 });
    });

    it('a clash with a later chip is shown on the edited row', async () => {
        renderList({ children, filter: { day_is_null: true, title_eq: 'a' } });
        await click('Day');
        await fill('Title', 'Equals', 'b');
        await click('Apply');
        await row().findByText('Another filter has the same field and operator.');
    });

    it('another chip that is refused by itself does not block Apply', async () => {
        const { expectFilter } = await renderRefusing([[['views_gt'], 'views_gt']], {
            children,
            filter: { title_q: 'a', views_gt: 1 },
        });
        await click('Title');
        await type(input(), 'b');
        await click('Apply');
        await expectFilter({ title_q: 'b', views_gt: 1 });
    });

    it('nor does one that the permanent filter overrides', async () => {
        const { expectFilter } = renderList({
            children,
            list: { filter: { views_gt: 5 } },
            filter: { title_q: 'a', views_gt: 1 },
        });
        await click('Title');
        await type(input(), 'b');
        await click('Apply');
        await expectFilter({ title_q: 'b', views_gt: 1 });
    });
});

it("says why a real wrapper cannot hold a tab's key beside the row's", async () => {
    const dataProvider = withSimpleGraphqlFilters(spyProvider(), { fields: config, schema: null });
    const { seen } = renderList({ filter: { title: 'a' }, dataProvider });
    await settle();
    await fill('Title', 'Equals', 'b');
    await user().keyboard('{Enter}');
    await expectAlert('the list is also filtered by “Title”');
    expect(seen.list.filterValues).toEqual({ title: 'a' });
});

it("leaves unflagged, and keeps, the key of another input that the wrapper's passthrough names", async () => {
    const given = { fields: config, schema: null, passthrough: ['title_like'] };
    const { expectFilter } = renderList({
        filter: { title_like: 'a', views_near: 1, views_gt: 1 },
        dataProvider: withSimpleGraphqlFilters(spyProvider(), given),
    });
    await waitFor(() => expect(document.body).not.toHaveTextContent('Title like'));
    expect(document.body).toHaveTextContent('Views near');
    await click('Remove all filters');
    await expectFilter({ title_like: 'a', views_near: 1 });
});

import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { FilterChips, referenceFilter, StackedFiltersForm } from 'ra-stacked-filters';
import { describe, expect, it } from 'vitest';
import { click, config, fill, input, renderList, row, rowCount, spyProvider, tags, user } from './list.js';

/** Answers a search for tags once `answer` is called. */
function searchingProvider() {
    const dataProvider = spyProvider();
    const { getList } = dataProvider;
    let answer;
    const answered = new Promise(resolve => (answer = resolve));
    dataProvider.getList = async (resource, params) => {
        if (!params.filter.q) return getList(resource, params);
        await answered;
        const data = tags.filter(tag => tag.name.includes(params.filter.q));
        return { data, total: data.length } as never;
    };
    return { dataProvider, answer };
}

async function retype(text: string) {
    await user().tripleClick(input());
    await user().keyboard(text);
}

const shownOptions = () => [...document.querySelectorAll('[role=option]')].map(each => each.textContent);

describe('text typed in a picker', () => {
    it.each([[{}], [{ tag_id_eq: 1 }]])(
        'picks nothing from the previous search, starting on %j',
        async filter => {
            const { dataProvider, answer } = searchingProvider();
            const { expectFilter } = renderList({ dataProvider, filter });
            if (filter.tag_id_eq) await waitFor(() => expect(input()).toHaveValue('Sport'));
            else await fill('Tag');
            await retype('Mus');
            await waitFor(() => expect(shownOptions()).toContain('Art'));
            await user().keyboard('{Enter}');
            expect(input()).toHaveValue('Mus');
            answer();
            await waitFor(() => expect(shownOptions()).toEqual(['Music']));
            await user().keyboard('{Enter}');
            await click('Apply');
            await expectFilter({ tag_id_eq: 2 });
        },
    );

    it.each([
        [{ status_eq: 'draft' }, { status_eq: 'live' }],
        [{ status_eq_any: ['draft'] }, { status_eq_any: ['draft', 'live'] }],
    ])('picks its match on Apply, from %j', async (filter, expected) => {
        const { expectFilter } = renderList({ filter });
        await retype('Liv');
        await click('Apply');
        await expectFilter(expected);
    });

    it.each([{ status_eq: 'draft' }, { status_eq_any: ['draft'] }, { published_eq: true }])(
        'is kept and blocks Apply when it matches nothing, from %j',
        async filter => {
            renderList({ filter });
            await retype('zz');
            await click('Apply');
            expect(await screen.findByRole('alert')).toHaveTextContent('Finish this value');
            expect(input()).toHaveValue('zz');
            await retype('{Backspace}e{Enter}');
            await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
        },
    );

    it('replaces the default of a new row', async () => {
        const { expectFilter } = renderList();
        await fill('Published');
        await user().keyboard('No{Enter}{Enter}');
        await expectFilter({ published_eq: false });
    });
});

it('takes the field that was typed but not picked, instead of applying the old one', async () => {
    renderList({ filter: { title_q: 'a' } });
    await user().tripleClick(input('Field'));
    await user().keyboard('view');
    await click('Apply');
    expect(await screen.findByRole('alert')).toHaveTextContent('Enter a value');
    expect(input('Field')).toHaveValue('Views');
});

it.each([
    ['numbers joined by commas in a list', 'Views', 'Is any of', '100,200,300', '“100,200,300”'],
    ['numbers joined by spaces in a list', 'Views', 'Is any of', '100 200', '“100 200”'],
])('refuses %s', async (_name, field, operator, text, message) => {
    renderList();
    await fill(field, operator, text);
    await click('Apply');
    expect(await screen.findByRole('alert')).toHaveTextContent(message);
});

it('refuses a year of two digits', async () => {
    renderList();
    await fill('Day');
    fireEvent.change(input(), { target: { value: '0024-03-05' } });
    await click('Apply');
    expect(await screen.findByRole('alert')).toHaveTextContent('Enter a real date');
});

it("keeps a missing record from the app's optionText", async () => {
    const tag_id = referenceFilter({ reference: 'tags', optionText: tag => tag.name.toUpperCase() });
    renderList({ children: <StackedFiltersForm config={{ tag_id }} />, filter: { tag_id_eq_any: [1, 99] } });
    expect(await row().findByText('#99')).toBeVisible();
    expect(row().getByText('SPORT')).toBeVisible();
});

it("takes its inputs out of a surrounding form's validation", async () => {
    renderList({
        children: (
            <form>
                <StackedFiltersForm config={config} />
            </form>
        ),
    });
    await fill('Day');
    expect((input() as HTMLInputElement).form).toBeNull();
});

it("closes a chip's editor when list state changes under it", async () => {
    const { seen } = renderList({ children: <FilterChips config={config} />, filter: { title_q: 'a' } });
    await click('Title');
    expect(rowCount()).toBe(1);
    act(() => seen.list.setFilters({ views_gt: 1 }));
    await waitFor(() => expect(screen.queryByText('Apply')).toBeNull());
});

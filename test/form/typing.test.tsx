import { screen, waitFor } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import {
    choicesFilter,
    dateFilter,
    numberFilter,
    referenceFilter,
    StackedFiltersForm,
    textFilter,
} from 'ra-stacked-filters';
import { defaultI18nProvider } from 'react-admin';
import { describe, expect, it } from 'vitest';
import {
    click,
    fill,
    input,
    operator,
    options,
    renderList,
    row,
    settle,
    spyProvider,
    type,
    user,
} from './list.js';

const form = config => <StackedFiltersForm config={config} />;
const german = { i18nProvider: { ...defaultI18nProvider, getLocale: () => 'de' } };

describe('a name that is typed in a picker', () => {
    const choices = ['Anchor positioning', 'Positioning', 'Sticky positioning'];

    it.each([
        ['Positioning{Enter}', 'Positioning'],
        ['posit{Tab}', 'Positioning'],
        ['posit{ArrowDown}{Tab}', 'Sticky positioning'],
        ['anch{Enter}', 'Anchor positioning'],
        ['anch{Tab}', 'Anchor positioning'],
    ])('%s shows and picks %s', async (keys, name) => {
        const { expectFilter } = renderList({
            children: form({ topic: choicesFilter({ choices }) }),
            filter: { topic_eq: 'Anchor positioning' },
        });
        await user().tripleClick(input());
        await user().keyboard(keys);
        await waitFor(() => expect(input()).toHaveValue(name));
        await click('Apply');
        await expectFilter({ topic_eq: name });
    });

    it('is picked when the search is answered, if Enter came before that', async () => {
        const { expectFilter } = renderList({ filter: { tag_id_eq_any: [0] } });
        await user().type(input(), 'Music{Enter}');
        await waitFor(() => expect(input()).toHaveValue(''));
        await user().keyboard('{Enter}');
        await expectFilter({ tag_id_eq_any: [0, 2] });
    });

    it("is found although a reference's search has it on a later page", async () => {
        const topics = ['Anchor positioning', 'Sticky positioning', 'Positioning'].map((name, id) => ({
            id,
            name,
        }));
        const topic = referenceFilter({
            reference: 'topics',
            perPage: 2,
            sort: { field: 'id', order: 'ASC' },
        });
        const { expectFilter } = renderList({
            dataProvider: fakeRestProvider({ posts: [], topics }),
            children: form({ topic }),
        });
        await fill('Topic', undefined, 'positioning ');
        await waitFor(async () => expect((await options())[0]).toBe('Positioning'));
        await user().keyboard('{Enter}{Enter}');
        await expectFilter({ topic_eq: 2 });
    });
});

it.each([
    ['Field', 'zzz'],
    ['Value', 'last fortnight'],
])('keeps text in %s that matches nothing, and does not apply what it held before', async (label, text) => {
    renderList({ filter: { day_within: 'today' } });
    await type(input(label), text);
    await click('Apply');
    const alert = await row().findByRole('alert');
    expect(
        alert.closest('.RaStackedFiltersForm-sourceInput, .RaStackedFiltersForm-valueInput'),
    ).toContainElement(input(label));
    expect(input(label)).toHaveValue(text);
    await waitFor(() => expect(input(label)).toHaveFocus());
});

describe('a number', () => {
    it("keeps its decimal point under the builder's format and parse", async () => {
        const price = numberFilter({
            format: cents => cents && cents / 100,
            parse: text => text && text * 100,
        });
        const { expectFilter } = renderList({ children: form({ price }), filter: { price_eq: 100 } });
        await user().clear(input());
        await user().keyboard('2.5{Enter}');
        await expectFilter({ price_eq: 250 });
    });

    it('explains a percent sign, and offers both readings', async () => {
        const { expectFilter } = renderList({ filter: { views_between: [1, 5] } });
        await type(input('From'), '$0');
        await type(input('To'), '10%');
        await click('Apply');
        const alert = await screen.findByRole('alert');
        expect(alert).toHaveTextContent('“%” might change the number');
        expect(alert.closest('.RaStackedFiltersForm-valueInput')).not.toBeNull();
        expect(input('From')).toBeValid();
        await waitFor(() => expect(input('To')).toHaveFocus());
        await click('0.1');
        await click('Apply');
        await expectFilter({ views_between: [0, 0.1] });
    });
});

describe('a date', () => {
    it("is read in the app's locale, and echoed in words", async () => {
        const { expectFilter } = renderList({ admin: german, filter: { day_eq: '2024-01-02' } });
        expect(input()).toHaveValue('02.01.2024');
        await type(input(), '10.03.2024');
        expect(input()).toHaveAccessibleDescription('Sonntag, 10. März 2024');
        await click('Apply');
        await expectFilter({ day_eq: '2024-03-10' });
    });

    it('is asked about where the locale leaves a doubt', async () => {
        const { expectFilter } = renderList({ filter: { starts_at_eq: '2024-01-02T10:00' } });
        await type(input(), '10.03.2024');
        await click('Apply');
        await user().click(await screen.findByText('March 10, 2024'));
        await click('Apply');
        await expectFilter({ starts_at_eq: '2024-03-10' });
    });

    it('has its day-first reading on offer in English with no region', async () => {
        const { expectFilter } = renderList({ filter: { day_eq: '2024-01-02' } });
        await type(input(), '10/03/2024');
        expect(input()).toHaveAccessibleDescription('Thursday, October 3, 2024');
        await click('March 10, 2024');
        await click('Apply');
        await expectFilter({ day_eq: '2024-03-10' });
    });

    it('is picked from the calendar by keyboard, and keeps its time', async () => {
        const { expectFilter } = renderList({ filter: { starts_at_eq: '2024-01-31T10:30' } });
        await user().click(row().getByLabelText('Open calendar'));
        await user().keyboard('{PageDown}{ArrowLeft}{Enter}');
        expect(input()).toHaveValue('2024-02-28 10:30');
        await click('Apply');
        await expectFilter({ starts_at_eq: '2024-02-28T10:30' });
    });

    it("gives the builder's validate and parse a day in ISO 8601", async () => {
        const day = dateFilter({
            parse: iso => iso.replace(/\d\d$/, '01'),
            validate: iso => (iso < '2024' ? 'Too early' : undefined),
        });
        const { expectFilter } = renderList({ children: form({ day }), filter: { day_eq: '2024-05-01' } });
        await type(input(), '7 March 2023');
        await click('Apply');
        await row().findByText('Too early');
        await type(input(), '7 March 2024');
        await click('Apply');
        await expectFilter({ day_eq: '2024-03-01' });
    });

    it('has periods with a number of days in them, as typed', async () => {
        const { expectFilter } = renderList({ filter: { day_within: 'today' } });
        await user().click(input());
        expect(await options()).toEqual(expect.arrayContaining(['Last 7 days', 'Next 30 days']));
        await type(input(), 'last 45');
        await user().keyboard('{Enter}{Enter}');
        await expectFilter({ day_within: 'last_45_days' });
    });
});

describe('a new row', () => {
    it.each([
        [{}, 'q', 'Contains'],
        [{}, undefined, 'Equals'],
        [{ operators: 'all' }, 'q', 'Contains'],
        [{ operators: ['neq', 'q'] }, 'q', 'Does not equal'],
        [{ operators: ['neq', 'q', 'eq'], defaultOperator: 'eq' }, 'q', 'Equals'],
    ])('of textFilter(%j), on a backend with %s, starts on %s', async (given, search, label) => {
        const supports = (_field, suffix) => suffix !== 'q' || !!search;
        const getFilterCapabilities = async () => ({ groups: false, supports });
        renderList({
            children: form({ title: textFilter(given) }),
            dataProvider: { ...spyProvider(), getFilterCapabilities },
        });
        await settle();
        await fill('Title');
        expect(operator()).toHaveTextContent(label);
    });

    it('cannot start on an operator that is not offered', () => {
        expect(() => textFilter({ defaultOperator: 'starts_with' })).toThrow(
            /"starts_with" is not among.*eq, neq, q/,
        );
    });
});

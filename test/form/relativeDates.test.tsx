import { act, screen, waitFor, within } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import { dateFilter, dateTimeFilter, StackedFiltersForm } from 'ra-stacked-filters';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { DateInput, TextInput } from 'react-admin';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod/mini';
import {
    click,
    fill,
    input,
    operator,
    options,
    pick,
    renderList,
    row,
    spyProvider,
    type,
    user,
} from './list.js';

const dates = { due: dateFilter({ operators: 'all' }), seen: dateTimeFilter({ operators: 'all' }) };
/** Thursday 14 March in Tokyo, and still Wednesday in UTC. */
const clock = { now: new Date('2024-03-13T20:00:00Z'), timeZone: 'Asia/Tokyo' };

const wrapped = (more: object = {}) =>
    withMemoryFilters(fakeRestProvider({ posts: [] }), { fields: dates, ...clock, ...more });

async function open({ config = dates as object, filter = undefined, dataProvider = wrapped() } = {}) {
    const list = renderList({ filter, dataProvider, children: <StackedFiltersForm config={config} /> });
    await waitFor(() => expect(list.seen.list.data).toBeDefined());
    return list;
}

const calendar = async (index = 0) => {
    await user().click(screen.getAllByLabelText('Open calendar')[index]);
    return within(screen.getByLabelText('Calendar'));
};

async function expectBlocked(list, message: string, filter = {}) {
    await click('Apply');
    await waitFor(() =>
        expect(document.querySelector('.RaStackedFiltersForm-message')).toHaveTextContent(message),
    );
    expect(list.seen.list.filterValues).toEqual(filter);
}

afterEach(() => void vi.useRealTimers());

describe('a relative date', () => {
    it.each([
        ['Due', 'today', 'Mar 14, 2024', { due_lt: 'today' }],
        ['Due', 'past 3 months', 'Dec 15, 2023 – Mar 14, 2024', { due_lt: 'last_3_months' }],
        ['Seen', 'last 2h', 'Mar 14, 3:00 – 5:00 AM GMT+9', { seen_lt: 'last_2_hours' }],
        ['Seen', 'now', 'Mar 14, 5:00 AM GMT+9', { seen_lt: 'now' }],
    ])("on %s, %s stays a word and shows the wrapper's dates", async (field, typed, meaning, filter) => {
        const { expectFilter } = await open();
        await fill(field, 'Is before', typed);
        expect(input()).toHaveValue(typed);
        expect(row().getByText(meaning)).toBeVisible();
        await click('Apply');
        await expectFilter(filter);
    });

    it('reopens as its name, in which the number can be changed', async () => {
        const { expectFilter } = await open({ filter: { due_gte: 'last_30_days' } });
        expect(input()).toHaveValue('Last 30 days');
        await user().type(input(), '{Delete}9{Enter}', { initialSelectionStart: 5 });
        await expectFilter({ due_gte: 'last_90_days' });
    });

    it('is picked beside the calendar, for either end of a range', async () => {
        const { expectFilter } = await open({ filter: { due_between: ['2024-01-01', 'tomorrow'] } });
        const presets = await calendar(1);
        expect(presets.getByText('Tomorrow')).toHaveAttribute('aria-pressed', 'true');
        expect(presets.queryByText('Last 24 hours')).toBeNull();
        await user().click(presets.getByText('This month'));
        expect(input('To')).toHaveValue('This month');
        await click('Apply');
        await expectFilter({ due_between: ['2024-01-01', 'this_month'] });
    });

    it('gives way to a day of the calendar', async () => {
        const { expectFilter } = await open({ filter: { seen_lt: 'now' } });
        await user().click((await calendar()).getByLabelText('Friday, March 1, 2024'));
        await click('Apply');
        await expectFilter({ seen_lt: '2024-03-01' });
    });

    it('is typed or picked into a list', async () => {
        const { expectFilter } = await open();
        await fill('Due', 'Is any of', 'today, 2024-01-05, next week');
        await user().click((await calendar()).getByText('Yesterday'));
        expect(row().getByText('Next week: Mar 18 – 24, 2024')).toBeVisible();
        await click('Apply');
        await expectFilter({ due_eq_any: ['today', '2024-01-05', 'next_week', 'yesterday'] });
    });

    it('stands among the conditions of a related row', async () => {
        const config = { tasks: { type: 'relation', many: true }, 'tasks.due': dateFilter() };
        const { expectFilter } = await open({
            config,
            dataProvider: wrapped({ fields: config }),
            filter: { 'tasks._some': { due_lt: '2024-01-01' } },
        });
        await user().click((await calendar()).getByText('Today'));
        await click('Apply');
        await expectFilter({ 'tasks._some': { due_lt: 'today' } });
    });

    it('is asked about where it has no direction', async () => {
        const list = await open();
        await fill('Due', 'Is before', '3 months');
        await expectBlocked(list, '“3 months” is not clear.');
        await click('Next 3 months');
        await click('Apply');
        await list.expectFilter({ due_lt: 'next_3_months' });
    });

    it('cannot count hours on a field of days', async () => {
        const list = await open();
        await fill('Due', 'Is after', 'last 24 hours');
        await expectBlocked(list, 'This field has days with no time');
        await pick(operator(), 'Is within');
        await expectBlocked(list, 'This field has days with no time');
    });

    it('is compared by its dates in a range, not by its letters', async () => {
        const list = await open();
        await fill('Due', 'Is between');
        await type(input('From'), 'next year');
        await type(input('To'), 'yesterday');
        await expectBlocked(list, 'The range ends before it starts.');
        await type(input('From'), 'yesterday');
        await type(input('To'), 'today');
        await click('Apply');
        await list.expectFilter({ due_between: ['yesterday', 'today'] });
    });

    it.each([
        [{ due_within: 'last_30_days' }, 'Is before', { due_lt: 'last_30_days' }],
        [{ due_within: 'this_week' }, 'Is between', { due_between: ['this_week', 'this_week'] }],
        [{ due_within: 'today' }, 'Is none of', { due_neq_any: ['today'] }],
        [{ due_gt: 'next_2_weeks' }, 'Is within', { due_within: 'next_2_weeks' }],
        [{ seen_gt: 'now' }, 'Is between', { seen_between: ['now', null] }],
    ])('%j is carried to %s', async (filter, name, expected) => {
        const { expectFilter } = await open({ filter });
        await pick(operator(), name);
        await click('Apply');
        await expectFilter(expected);
    });

    it('shows the next day once midnight has passed', async () => {
        vi.useFakeTimers({ now: new Date('2024-03-14T14:59:00Z'), shouldAdvanceTime: true });
        await open({ filter: { due_lt: 'today' }, dataProvider: wrapped({ now: undefined }) });
        await row().findByText('Mar 14, 2024');
        await act(() => vi.advanceTimersByTimeAsync(60_000));
        expect(input()).toHaveAccessibleDescription('Mar 15, 2024');
    });
});

describe('"Is within"', () => {
    it('offers hours on a datetime only, and has a number for each unit', async () => {
        const list = await open({ filter: { seen_within: 'last_3_months' } });
        await pick(input(), 'Last 24 hours');
        await type(input('Hours'), '0');
        await expectBlocked(list, 'Enter a whole number from 1', { seen_within: 'last_3_months' });
        await type(input('Hours'), '48');
        await click('Apply');
        await list.expectFilter({ seen_within: 'last_48_hours' });

        await fill('Due', 'Is within');
        await user().click(input());
        expect(await options()).toEqual(
            expect.arrayContaining(['Last 4 weeks', 'Next 3 months', 'Last 2 years']),
        );
        expect((await options()).join()).not.toMatch(/hours|minutes/);
    });

    it('reads other wordings, and picks no direction for the user', async () => {
        const list = await open({ filter: { due_within: 'today' } });
        await type(input(), '6 mo');
        expect(await options()).toEqual(['Last 6 months', 'Next 6 months']);
        await expectBlocked(list, 'Finish this value', { due_within: 'today' });
        await type(input(), 'past 6 mo');
        await click('Apply');
        await list.expectFilter({ due_within: 'last_6_months' });
    });
});

describe('where the word would not be read as a date', () => {
    const checked = { due: dateFilter({ schema: z.iso.date() }) };

    it.each([
        ['a provider with no wrapper', () => ({ dataProvider: spyProvider() })],
        ['a wrapper with no fields', () => ({ dataProvider: wrapped({ fields: undefined }) })],
        [
            'a wrapper that takes it for text',
            () => ({ dataProvider: wrapped({ fields: { due: { type: 'text' } } }) }),
        ],
        ['a key in passthrough', () => ({ dataProvider: wrapped({ passthrough: ['due_lt'] }) })],
        [
            'a resource that the wrapper leaves alone',
            () => ({ dataProvider: withMemoryFilters(spyProvider(), () => false) }),
        ],
        ['relative: false', () => ({ config: { due: dateFilter({ relative: false }) } })],
        ["the app's schema", () => ({ config: checked })],
        ["the app's validate", () => ({ config: { due: dateFilter({ validate: () => undefined }) } })],
        [
            'relative: true on a wrapper with no fields',
            () => ({
                config: { due: dateFilter({ relative: true }) },
                dataProvider: wrapped({ fields: undefined }),
            }),
        ],
    ])('%s gets the fixed date that the user accepts', async (_name, setup) => {
        vi.useFakeTimers({ now: new Date('2024-03-14T12:00:00Z'), toFake: ['Date'] });
        const list = await open(setup());
        await fill('Due', 'Is before', 'last month');
        expect(row().getByText('This filter takes fixed dates only.')).toBeVisible();
        await expectBlocked(list, 'Finish this value');
        await click('February 1, 2024');
        await click('Apply');
        await list.expectFilter({ due_lt: '2024-02-01' });
    });

    it('has no presets, and lets no word in by a list, a paste or a change of operator', async () => {
        const filter = { due_within: 'today' };
        const list = await open({ filter, dataProvider: spyProvider() });
        await pick(operator(), 'Is after');
        await expectBlocked(list, 'Finish this value', filter);
        expect((await calendar()).queryByText('Relative dates')).toBeNull();
        await user().keyboard('{Escape}');
        await pick(operator(), 'Is any of');
        await expectBlocked(list, 'Finish this value', filter);
        await pick(operator(), 'Is between');
        await type(input('From'), 'yesterday\ttomorrow');
        await expectBlocked(list, 'Finish this value', filter);
        expect(row().getAllByText('This filter takes fixed dates only.')).toHaveLength(2);
    });

    it("gives an app's own `within` no other unit than days", async () => {
        const list = await open({ dataProvider: spyProvider() });
        await fill('Due', 'Is before', 'last 3 months');
        await pick(operator(), 'Is within');
        await expectBlocked(list, 'Finish this value');
        await user().click(input());
        expect((await options()).filter(name => /\d (?!days)/.test(name))).toEqual(['Last 3 months']);
        await pick(input(), 'Last 30 days');
        await click('Apply');
        await list.expectFilter({ due_within: 'last_30_days' });
    });

    it('writes back a word that the app put in list state', async () => {
        const filter = { due_lt: 'today', seen_gt: '2024-01-01' };
        const { expectFilter } = await open({ filter, dataProvider: spyProvider() });
        await type(input('Value', 2), '2024-02-02');
        await click('Apply');
        await expectFilter({ ...filter, seen_gt: '2024-02-02' });
    });
});

describe("an app's own options", () => {
    it('relative: true sends the word to a server with no wrapper, past `parse`', async () => {
        const config = { due: dateFilter({ relative: true, parse: day => `${day}T00:00:00Z` }) };
        const { expectFilter } = await open({ config, dataProvider: spyProvider() });
        await fill('Due', 'Is before', 'Today');
        expect(document.querySelector('[relative]')).toBeNull();
        await click('Apply');
        await expectFilter({ due_lt: 'today' });
    });

    it('`max` leaves out the presets that lie past it', async () => {
        const config = { due: dateFilter({ slotProps: { htmlInput: { max: '2024-03-13' } } }) };
        await open({ config, filter: { due_lt: '2024-01-01' } });
        const presets = within((await calendar()).getByLabelText('Relative dates')).getAllByRole('button');
        expect(presets.map(each => each.textContent)).toEqual([
            'Yesterday',
            'Last 7 days',
            'Last 30 days',
            'This month',
            'Last month',
        ]);
    });

    const custom = Input => ({
        due: {
            type: 'date',
            operators: [{ value: 'lt' }],
            input: ({ source }) => <Input source={source} label="Value" />,
        },
    });

    it('an input of its own takes dates only', async () => {
        const list = await open({ config: custom(TextInput), dataProvider: spyProvider() });
        await fill('Due', undefined, 'today');
        await expectBlocked(list, 'Enter a real date');
    });

    it("so does one that replaces a builder's", async () => {
        const config = { due: { ...dateFilter(), input: custom(TextInput).due.input } };
        const list = await open({ config, dataProvider: spyProvider() });
        await fill('Due', undefined, 'today');
        await expectBlocked(list, 'Enter a real date');
    });

    it('and is not handed a stored word, which stays as it is', async () => {
        const { expectFilter } = await open({ config: custom(DateInput), filter: { due_lt: 'today' } });
        expect(screen.getByText(/cannot be edited here/)).toBeVisible();
        await click('Apply');
        await expectFilter({ due_lt: 'today' });
    });
});

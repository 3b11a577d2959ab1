import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import { choicesFilter, dateFilter, numberFilter, textFilter } from 'ra-stacked-filters';
import { de } from 'ra-stacked-filters/locales';
import { jsonServer, withParamFilters } from 'ra-stacked-filters/params';
import { maxValue, testDataProvider } from 'react-admin';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { settle } from '../form/list.js';
import {
    box,
    chips,
    choose,
    config,
    data,
    enter,
    fault,
    highlighted,
    open,
    press,
    providerOf,
    renderBar,
    states,
    suggestions,
    type,
} from './invoices.js';

/** One list for many cases, since drawing it is what takes the time. */
async function expectEach(view, cases) {
    for (const [text, filter] of cases) {
        enter(text);
        await view.expectFilter(filter);
        await waitFor(() => expect(document.querySelector('.RaFilterBar input')).toHaveValue(''));
        fireEvent.click(document.querySelector('.RaFilterBar-line .MuiIconButton-root:last-child'));
        await view.expectFilter({});
    }
}

async function expectFaults(view, cases) {
    for (const [text, place, message] of cases) {
        enter(text);
        await waitFor(async () =>
            expect(await fault(), text).toEqual([expect.stringContaining(message), place]),
        );
        expect(document.querySelector('.RaFilterBar input')).toHaveValue(text);
    }
    await settle();
    expect(view.seen.list.filterValues).toEqual({});
}

/** Longer than the pause before a search of records. */
const afterSearch = () => act(() => new Promise(resolve => setTimeout(resolve, 400)));

const plainProvider = () => testDataProvider({ getList: async () => ({ data: [], total: 0 }) });

describe('a few letters', () => {
    it('offers a choice before a field that starts the same, and the search after both', async () => {
        await renderBar();
        type('paid');
        expect(suggestions()).toEqual([
            'State is Paid',
            'Paid at',
            'Search for “paid”',
            'Title contains paid',
        ]);
        expect(highlighted()).toBe('State is Paid');
    });

    it('applies the first suggestion on Enter', async () => {
        await expectEach(await renderBar(), [
            ['paid', { state_eq: 'paid' }],
            ['PROGRÉ', { state_eq: 'wip' }],
            ['blue', { tags_inc: ['blue'] }],
            ['urg', { urgent_eq: true }],
            ['last 3 months', { paid_at_within: 'last_3_months' }],
            ['yest', { paid_at_within: 'yesterday' }],
            ['10 March 2024', { paid_at_eq: '2024-03-10' }],
            ['views greater than 1,500', { views_gt: 1500 }],
            ['views between 10 and 20', { views_between: [10, 20] }],
            ['north wind', { customer_id_eq: 1 }],
            ['state is not paid', { state_neq: 'paid' }],
            ['paid at has no value', { paid_at_is_null: true }],
            [' css  grid\u200b', { q: 'css  grid' }],
            ['5" nail (long', { q: '5" nail (long' }],
            ['https://example.com/a?b=1', { q: 'https://example.com/a?b=1' }],
            ['12:30', { q: '12:30' }],
            ['title of the book', { q: 'title of the book' }],
            ['1500', { q: '1500' }],
        ]);
    });

    it('finds records by name, and saved filters', async () => {
        const presets = [{ label: 'Northern accounts', filter: { views_gt: 1 } }];
        const { expectFilter } = await renderBar({ props: { presets } });
        type('north');
        await choose('Customer is North Wind');
        await expectFilter({ customer_id_eq: 1 });
        type('northern');
        await choose('Northern accounts');
        await expectFilter({ views_gt: 1 });
    });

    it('searches a text field where the app says that its server has no `q`', async () => {
        await expectEach(await renderBar({ props: { searchField: 'title' } }), [
            ['grid', { title_q: 'grid' }],
        ]);
    });

    it('does so too where the backend refuses a `q`', async () => {
        const { dataProvider } = providerOf(config, { search: [] });
        await expectEach(await renderBar({ dataProvider }), [['grid', { title_q: 'grid' }]]);
    });

    it('takes a choice whose name looks like a query', async () => {
        const fields = { kind: choicesFilter({ choices: ['Re: order', 'NOT FOUND'] }), title: textFilter() };
        await expectEach(await renderBar({ fields }), [
            ['re: order', { kind_eq: 'Re: order' }],
            ['NOT FOUND', { kind_eq: 'NOT FOUND' }],
        ]);
    });
});

describe('a query', () => {
    it('is applied as ordinary keys', async () => {
        await expectEach(await renderBar(), [
            ['views>10', { views_gt: 10 }],
            ['views=>10', { views_gte: 10 }],
            ['views>1 000', { views_gt: 1000 }],
            ['!state:paid', { state_neq: 'paid' }],
            ['-paid', { state_neq: 'paid' }],
            ['state:void -title:x', { state_eq: 'void', title_nq: 'x' }],
            ['State:cancelled,"In progress"', { state_eq_any: ['void', 'wip'] }],
            ['state:in progress', { state_eq: 'wip' }],
            ['state:can', { state_eq: 'void' }],
            ['views:1,000..2,000.5', { views_between: [1000, 2000.5] }],
            ['views:5,20', { views_eq_any: [5, 20] }],
            ['Paid at < last week', { paid_at_lt: 'last_week' }],
            ['customer:"north wind" urgent:no', { customer_id_eq: 1, urgent_eq: false }],
            ['customer_id:2', { customer_id_eq: 2 }],
            ['tags:red tags._count>1', { tags_inc: ['red'], 'tags._count_gt': 1 }],
            ['state:paid OR views>10', { _or: [{ state_eq: 'paid' }, { views_gt: 10 }] }],
            ['css views>1 grid -flex', { q: 'css grid', views_gt: 1, title_nq: 'flex' }],
        ]);
    });

    it('with a fault is underlined and explained, applies nothing and stays', async () => {
        await expectFaults(await renderBar(), [
            ['views>1 stat:paid', 'stat', 'Did you mean state?'],
            ['state:payed views>1', 'payed', 'Did you mean Paid?'],
            ['urgent:maybe state:pa', 'maybe', 'Yes, No'],
            ['views>1,5', '1,5', 'not a clear number'],
            ['views:100,200', '100,200', 'Write 100200, or 100, 200'],
            ['views:100 101 102', '100 101 102', 'or 100, 101, 102'],
            ['views:10-20', '10-20', 'type 10..20'],
            ['views:20..10', 'views:20..10', 'ends before it starts'],
            ['paid_at:2023-02-30', '2023-02-30', 'real date'],
            ['paid_at:last_2_hours', 'paid_at:last_2_hours', 'count in days'],
            ['title:a*', 'title:a*', 'It has title:…'],
            ['state:', 'state:', 'value is missing'],
            ['state:paid or void', 'or', 'Write OR'],
            ['title~grid', 'title~grid', 'not a condition'],
            ['(state:paid', '(', 'never closed'],
            ['customer:Twin', 'Twin', 'write its id: 2, 3'],
            ['customer:Nobody', 'Nobody', 'Nothing matches'],
        ]);
        expect(box()).toBeInvalid();
        expect(box()).toHaveAccessibleDescription(/Nothing matches/);
    });

    it('shows a fault before Enter only once the caret has left it, and offers to mend it', async () => {
        const { expectFilter } = await renderBar();
        type('views>1x');
        expect(box()).toBeValid();
        type('veiws>1');
        expect(await fault()).toEqual([expect.stringContaining('Did you mean views?'), 'veiws']);
        await choose('views>1');
        await expectFilter({ views_gt: 1 });
    });

    it('names a field by its label in a fault, and repeats the name that was typed', async () => {
        const fields = { total: numberFilter({ label: 'Amount' }), note: textFilter({ label: 'Remarks' }) };
        await expectFaults(await renderBar({ fields }), [
            ['total>=9', 'total>=9', 'Amount does not have this kind of test. It has total:…'],
            ['Amount>=9', 'Amount>=9', 'Amount does not have this kind of test. It has Amount:…'],
            ['Remarks:', 'Remarks:', 'missing in “Remarks:…”'],
            ['Amount:(1)', 'Amount:(1)', 'write Amount:a,b'],
            ['Amuont>9', 'Amuont', 'Did you mean Amount?'],
        ]);
    });

    it('offers to quote a label of several words', async () => {
        const view = await renderBar();
        await expectFaults(view, [
            ['-Paid at:today', 'Paid at', 'Did you mean "Paid at"?'],
            ['views>1 Paid at:2024-03-01', 'Paid at', 'Did you mean "Paid at"?'],
        ]);
        await choose('views>1 "Paid at":2024-03-01');
        await view.expectFilter({ views_gt: 1, paid_at_eq: '2024-03-01' });
    });

    it('is completed at the caret', async () => {
        const { expectFilter } = await renderBar();
        type('views>1 sta');
        await choose('State');
        expect([box().value, box().selectionStart]).toEqual(['views>1 state:', 14]);
        expect(suggestions().slice(0, 3)).toEqual(['Paid', 'Cancelled', 'In progress']);

        fireEvent.change(box(), {
            target: { value: 'state:in views>1', selectionStart: 8, selectionEnd: 8 },
        });
        await choose('In progress');
        expect([box().value, box().selectionStart]).toEqual(['state:"In progress" views>1', 19]);
        press('Enter');
        await expectFilter({ state_eq: 'wip', views_gt: 1 });
    });

    it('is completed by Tab, which applies nothing and else leaves the box', async () => {
        const { seen } = await renderBar();
        for (const [text, completed] of [
            ['views>1 sta', 'views>1 state:'],
            ['views>1 state:can', 'views>1 state:Cancelled'],
        ]) {
            type(text);
            expect([press('Tab'), box().value]).toEqual([false, completed]);
        }
        expect(press('Tab')).toBe(true);
        fireEvent.change(box(), {
            target: { value: 'state:can views>1', selectionStart: 9, selectionEnd: 9 },
        });
        press('Enter');
        await settle();
        expect([box().value, seen.list.filterValues]).toEqual(['state:Cancelled views>1', {}]);
    });

    it('keeps a whole value that is part of another, and offers a bare word as a choice', async () => {
        const fields = { ...config, state: choicesFilter({ choices: ['Paid', 'Partly paid'] }) };
        const { expectFilter } = await renderBar({ fields });
        type('customer:"North Wind" state:Paid');
        expect([highlighted(), press('Tab')]).toEqual(['customer:"North Wind" state:Paid', true]);
        type('views>1 partly');
        await choose('State: Partly paid');
        await expectFilter({ views_gt: 1, state_eq: 'Partly paid' });
    });

    it('that a field cannot take is told only of forms that it can', async () => {
        await expectFaults(await renderBar({ props: { groups: false } }), [
            ['-title:x', 'title:x', 'It has title:…, title=…, title!=…'],
        ]);
    });

    it('reads conditions on related rows', async () => {
        const fields = {
            lines: { type: 'relation', many: true },
            'lines.stars': numberFilter(),
            'lines.note': textFilter(),
        };
        const { dataProvider } = providerOf(
            fields,
            {},
            { posts: [{ id: 1, lines: [{ stars: 4, note: 'a' }] }] },
        );
        await expectEach(await renderBar({ fields, dataProvider }), [
            ['lines:(stars>3 note:a)', { 'lines._some': { stars_gt: 3, note_q: 'a' } }],
            ['-lines:()', { _and: [{ 'lines._none': {} }] }],
        ]);
    });

    it("is read and answered in the app's language", async () => {
        const i18nProvider = polyglotI18nProvider(() => de, 'de', undefined, { allowMissing: true });
        const view = await renderBar({ admin: { i18nProvider } });
        await expectFaults(view, [
            ['stat:paid', 'stat', 'Meinten Sie state?'],
            ['title:a oder title:b', 'oder', 'Schreiben Sie OR'],
        ]);
        await expectEach(view, [
            ['views>1.500,5', { views_gt: 1500.5 }],
            ['views:1,5', { views_eq: 1.5 }],
            ['paid_at:03.04.2024 urgent:ja', { paid_at_eq: '2024-04-03', urgent_eq: true }],
            ['gestern', { paid_at_within: 'yesterday' }],
        ]);
    });

    it('holds a provider that is not wrapped to the very operators of the config', async () => {
        const fields = {
            title: textFilter(),
            day: dateFilter(),
            views: numberFilter({ operators: ['gte', 'lte'] }),
        };
        const view = await renderBar({ fields, dataProvider: plainProvider() });
        await expectFaults(view, [
            ['-title:x', 'title:x', 'does not have this kind of test'],
            ['title:a OR title:b', 'title:a OR title:b', 'cannot combine'],
            ['title:a title:b', 'title:b', 'same field and operator'],
            ['day<today', 'day<today', 'fixed dates only'],
        ]);
        await expectEach(view, [['views:1..5', { views_gte: 1, views_lte: 5 }]]);
    });

    it("gives the backend's reason for an operator that the config has and the backend lacks", async () => {
        const fields = { state: choicesFilter({ label: 'Stage', choices: states }), views: numberFilter() };
        const dataProvider = withParamFilters(plainProvider(), { dialect: jsonServer, fields });
        await expectFaults(await renderBar({ fields, dataProvider }), [
            [
                'views>1 -state:Paid',
                'state:Paid',
                '“Stage” cannot be applied. The server cannot look for the opposite',
            ],
            ['no:views', 'no:views', 'does not have this kind of test'],
        ]);
    });

    it('takes no reading on Enter that leaves out some of the words', async () => {
        const fields = { title: textFilter(), views: numberFilter(), due: dateFilter({ operators: ['eq'] }) };
        const searches = [
            'views at least 10',
            'views 10k',
            'views greater than 10 and overdue',
            'due not today',
        ];
        await expectEach(await renderBar({ fields }), [
            ...searches.map(q => [q, { q }]),
            ['views greater than 10', { views_gt: 10 }],
        ]);
    });

    it('leaves the choice among such readings to the user, where the list has no search', async () => {
        await renderBar({ fields: { views: numberFilter() }, props: { searchField: 'title' } });
        type('views 10k');
        await waitFor(() => expect(suggestions()).toContain('Views equals 10,000'));
        expect(document.querySelector('.RaFilterBar input')).not.toHaveAttribute('aria-activedescendant');
    });

    it("runs the app's own checks", async () => {
        const fields = {
            email: textFilter({ schema: z.email('No address') }),
            views: numberFilter({ validate: maxValue(9) }),
        };
        await expectFaults(await renderBar({ fields }), [
            ['views>1 email=x', 'email=x', 'No address'],
            ['views>10', 'views>10', 'Must be 9 or less'],
        ]);
    });
});

describe('the name of a record', () => {
    const customers = [
        ...data.customers,
        { id: 4, name: '1' },
        { id: 5, name: 'Globex: EU' },
        { id: 6, name: 'Zoë "Z" Studio' },
    ];
    const renderWithCustomers = () =>
        renderBar({ dataProvider: providerOf(config, {}, { ...data, customers }).dataProvider });

    // FakeRest finds a record by any one word of a search.
    it('is not finished by Enter with a record that has only a part of the text', async () => {
        const view = await renderWithCustomers();
        for (const [text, message] of [
            ['customer:north views>10', 'Did you mean "North Wind"?'],
            ['customer:South Wind', 'Nothing matches'],
            ['customer:"South Wind"', 'Did you mean "North Wind"?'],
        ]) {
            type(text);
            await afterSearch();
            press('Enter');
            expect((await fault())[0], text).toContain(message);
        }
        type('customer south wind');
        await afterSearch();
        expect(highlighted()).toBe('Search for “customer south wind”');
        expect(view.seen.list.filterValues).toEqual({});
    });

    it('is shown with its id where two have it, and Enter takes neither', async () => {
        await renderWithCustomers();
        type('customer:Twin');
        await waitFor(() =>
            expect(suggestions()).toEqual(expect.arrayContaining(['Twin (#2)', 'Twin (#3)'])),
        );
        press('Enter');
        expect((await fault())[0]).toContain('write its id: 2, 3');
    });

    it("is not taken for another's id, nor an id for it", async () => {
        const { expectFilter } = await renderWithCustomers();
        type('customer:1');
        await waitFor(() => expect(suggestions()).toContain('1'));
        expect(highlighted()).toBe('customer:1');
        await choose('1');
        await expectFilter({ customer_id_eq: 4 });
        enter('customer:1');
        await expectFilter({ customer_id_eq: 1 });
    });

    it('may look like a query', async () => {
        await expectEach(await renderWithCustomers(), [
            ['Globex: EU', { customer_id_eq: 5 }],
            ['Zoë "Z" Studio', { customer_id_eq: 6 }],
        ]);
    });

    it('holds up neither Enter nor the next entry, and comes back if it was wrong', async () => {
        const { expectFilter } = await renderWithCustomers();
        enter('grid');
        press('v');
        expect(box()).toHaveValue('');
        enter('views>10');
        await expectFilter({ q: 'grid', views_gt: 10 });

        enter('customer:Nobody');
        press('s');
        type('s');
        expect(await fault()).toEqual([expect.stringContaining('Nothing matches'), 'Nobody']);
        expect(box()).toHaveValue('customer:Nobody s');
    });
});

describe('beside what the list has', () => {
    it.each([
        [{ state_eq: 'paid' }, '-paid', { state_neq: 'paid' }],
        [{ state_neq_any: ['paid', 'void'] }, 'paid', { state_eq: 'paid' }],
        [{ state_eq: 'paid', state_neq: 'void' }, '-paid', { state_neq_any: ['void', 'paid'] }],
        [
            { title_q: 'a', views_is_null: true },
            '-title:a has:views',
            { title_nq: 'a', views_not_null: true },
        ],
        [{ tags_inc: ['red'] }, '-red', { tags_ninc_any: ['red'] }],
        [{ state_eq_any: ['paid', 'void'] }, '-paid', { state_eq_any: ['paid', 'void'], state_neq: 'paid' }],
    ])('%j gives way to %s only if no row could meet both', async (filter, text, expected) => {
        const { expectFilter } = await renderBar({ filter });
        enter(text);
        await expectFilter(expected);
    });

    it('replaces a condition that the new one would contradict, and keeps all others', async () => {
        const kept = { status: 'tab', title_q: 'a' };
        const { expectFilter } = await renderBar({
            filter: { ...kept, state_eq_any: ['paid', 'wip'], views_gt: 20, tags_inc: ['red'] },
        });
        enter('state:void views>=10 views<99 tags:blue title:b title:a');
        await expectFilter({
            ...kept,
            state_eq: 'void',
            views_gte: 10,
            tags_inc: ['red', 'blue'],
            views_lt: 99,
            _and: [{ title_q: 'b' }],
        });
    });

    it('is never overridden by a permanent filter', async () => {
        const { seen } = await renderBar({ list: { filter: { views_gt: 10, q: 'x' } } });
        enter('views>25 fle');
        await waitFor(() => expect(seen.list.data.map(row => row.id)).toEqual([4]));
        expect(chips()).toEqual(['Views is greater than 25', 'Title contains fle']);
    });
});

it('never reveals a field that access control hides', async () => {
    const fields = {
        title: textFilter(),
        salary: numberFilter(),
        band: choicesFilter({ choices: ['Executive'], label: 'Pay band' }),
    };
    const authProvider = {
        checkAuth: async () => {},
        canAccess: async ({ resource }) => !/salary|band/.test(resource),
    };
    const presets = [{ label: 'Executives', filter: { band_eq: 'Executive' } }];
    const view = await renderBar({ fields, admin: { authProvider }, props: { checkAccess: true, presets } });
    await waitFor(() => view.store.setItem('posts.recentFilters', [{ salary_gt: 1 }, { title_q: 'a' }]));
    open();
    await waitFor(() => expect(suggestions()).toEqual(['Title contains a', 'Title']));
    for (const text of ['exec', 'sal', 'pay', 'has:', 'title:a ', 'salry>1', 'band:']) {
        type(text);
        press('ArrowDown');
        expect(document.body.textContent.replaceAll(text, ''), text).not.toMatch(
            /salary|Executive|Pay band/i,
        );
    }
    const messageFor = async name => {
        enter(`${name}>1`);
        return (await fault())[0].replace(name, '');
    };
    expect(await messageFor('salary')).toBe(await messageFor('xxxxxx'));
    expect(screen.queryByText(/salary/)).toBeNull();
});

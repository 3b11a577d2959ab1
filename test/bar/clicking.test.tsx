import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import { choicesFilter, FilterBar, numberFilter, StackedFiltersForm } from 'ra-stacked-filters';
import { de } from 'ra-stacked-filters/locales';
import { NumberInput } from 'react-admin';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { input, settle, type as typeInForm, user } from '../form/list.js';
import {
    box,
    chip,
    chips,
    choose,
    config,
    enter,
    highlighted,
    open,
    press,
    renderBar,
    states,
    suggestions,
    type,
} from './invoices.js';

afterEach(() => vi.unstubAllGlobals());

describe('with clicks', () => {
    it('ticks several choices without closing, and then lists them as recent', async () => {
        const { expectFilter } = await renderBar();
        open();
        await choose('State');
        await choose('Paid');
        await expectFilter({ state_eq: 'paid' });
        // Faster than react-admin writes list state.
        await choose('Cancelled');
        await choose('In progress');
        await expectFilter({ state_eq_any: ['paid', 'void', 'wip'] });
        await choose('Paid');
        await expectFilter({ state_eq_any: ['void', 'wip'] });
        press('Escape');
        expect(chips()).toEqual(['State is any of Cancelled, In progress']);

        fireEvent.click(screen.getByLabelText('Clear all'));
        await expectFilter({});
        open();
        expect(suggestions().slice(0, 2)).toEqual(['State is any of Cancelled, In progress', 'Title']);
        await choose('State is any of Cancelled, In progress');
        await expectFilter({ state_eq_any: ['void', 'wip'] });
    });

    it('picks one choice where the field takes no list', async () => {
        const fields = { state: choicesFilter({ choices: states, operators: ['eq'] }) };
        const { expectFilter } = await renderBar({ fields, filter: { state_eq: 'void' } });
        open();
        await choose('State');
        await choose('Paid');
        await expectFilter({ state_eq: 'paid' });
        await waitFor(() => expect(box()).toHaveAttribute('aria-expanded', 'false'));
    });

    it("lists a reference's records and a date's periods, and takes a number under an operator", async () => {
        const { expectFilter } = await renderBar();
        open();
        await choose('Customer');
        await choose('North Wind');
        await expectFilter({ customer_id_eq: 1 });
        press('Backspace');
        await choose('Paid at');
        await choose('Last 7 days');
        await expectFilter({ customer_id_eq: 1, paid_at_within: 'last_7_days' });
        open();
        await choose('Views');
        await choose('Is between');
        await waitFor(() => expect(screen.getByText('For a range, type 10..20')).toBeVisible());
        enter('1 - 1,500');
        await expectFilter({ customer_id_eq: 1, paid_at_within: 'last_7_days', views_between: [1, 1500] });
    });

    it('takes a pasted column as several values, and keeps the operator that was chosen', async () => {
        const { expectFilter } = await renderBar();
        const paste = () =>
            fireEvent.paste(box(), { clipboardData: { getData: () => '100\r\n101\r\n102\r\n' } });
        open();
        await choose('Views');
        await choose('Is none of');
        enter('100 101 102');
        await settle();
        expect(chips()).toEqual([]);
        type('');
        paste();
        press('Enter');
        await expectFilter({ views_neq_any: [100, 101, 102] });
        type('views:');
        paste();
        expect(box()).toHaveValue('views:100, 101, 102');
    });

    it('takes the operator after the value', async () => {
        const { expectFilter } = await renderBar();
        open();
        await choose('Views');
        type('7');
        press('ArrowUp');
        await choose('Is less than');
        await waitFor(() => expect(highlighted()).toBe('Views is less than 7'));
        press('Enter');
        await expectFilter({ views_lt: 7 });
    });

    it("shows an array's one item as ticked, and widens the list with a second", async () => {
        const { expectFilter } = await renderBar({ filter: { tags_inc: ['red'] } });
        open();
        await choose('Tags');
        await choose('blue');
        await expectFilter({ tags_inc_any: ['red', 'blue'] });
    });

    it("opens the form for a field with the app's own input", async () => {
        const fields = {
            price: { ...numberFilter(), input: ({ source }) => <NumberInput source={source} /> },
        };
        const { expectFilter } = await renderBar({ fields, filter: { q: 'a' } });
        open();
        await choose('Price');
        await user().type(await waitFor(() => input()), '7{Enter}');
        await expectFilter({ q: 'a', price_eq: 7 });
    });
});

describe('a chip', () => {
    it('of choices has its values and its operator changed in place', async () => {
        const { expectFilter } = await renderBar({ filter: { state_eq: 'paid', views_gt: 1 } });
        fireEvent.click(chip('State is Paid'));
        await choose('Cancelled');
        await expectFilter({ state_eq_any: ['paid', 'void'], views_gt: 1 });
        await choose('Is not');
        await expectFilter({ state_neq_any: ['paid', 'void'], views_gt: 1 });
        expect(
            screen.getByText('Cancelled', { selector: '[role=option] *' }).closest('[role=option]'),
        ).toHaveAttribute('aria-selected', 'true');
    });

    it('of a group opens the form, and that of a search goes back into the box', async () => {
        const { expectFilter } = await renderBar({
            filter: { _or: [{ views_gt: 1 }, { state_eq: 'paid' }], q: 'gri' },
        });
        expect(chips()).toEqual(['Views is greater than 1 or State is Paid', 'Search: gri']);
        fireEvent.click(chip('Search'));
        expect(box()).toHaveValue('gri');
        enter('paid');
        await expectFilter({ _or: [{ views_gt: 1 }, { state_eq: 'paid' }], q: 'paid' });
        fireEvent.click(chip('Views'));
        await typeInForm(await waitFor(() => input('Value', '1.1')), '2');
        press('Enter');
        await expectFilter({ _or: [{ views_gt: 2 }, { state_eq: 'paid' }], q: 'paid' });
    });

    it('of a search is removed when emptied, and gives back what was being typed', async () => {
        const { expectFilter } = await renderBar({ filter: { q: 'gri' } });
        type('views<100');
        fireEvent.click(chip('Search'));
        enter('');
        await expectFilter({});
        expect(box()).toHaveValue('views<100');
    });

    it('is reached by Backspace, and removed by a second press but not by a held key', async () => {
        const { expectFilter } = await renderBar({ filter: { views_gt: 1, state_eq: 'paid' } });
        act(() => box().focus());
        press('Backspace', { repeat: true });
        expect(box()).toHaveFocus();
        press('Backspace');
        expect(chip('State')).toHaveFocus();
        press('Backspace', { repeat: true });
        await settle();
        expect(chips()).toHaveLength(2);
        press('g');
        expect(box()).toHaveFocus();
        press('Backspace');
        press('Backspace');
        await expectFilter({ views_gt: 1 });
        expect(box()).toHaveFocus();
        await screen.findByText('Filter removed. 4 rows', { selector: '[role=status]' });
    });
});

it('shares its filter with the form', async () => {
    const children = (
        <>
            <FilterBar config={config} counts={false} />
            <StackedFiltersForm config={config} />
        </>
    );
    await renderBar({ children });
    enter('-title:x');
    await waitFor(() => expect(input()).toHaveValue('x'));
    await user().type(input(), 'y{Enter}');
    await waitFor(() => expect(chips()).toEqual(['Title does not contain xy']));
});

describe('the keyboard', () => {
    it('moves through the suggestions and round, and Escape closes them but keeps the text', async () => {
        await renderBar();
        type('paid');
        press('ArrowDown');
        expect(highlighted()).toMatch(/^Paid at/);
        press('ArrowUp');
        press('ArrowUp');
        expect(highlighted()).toBe('Title contains paid');
        press('Escape');
        expect([box().getAttribute('aria-expanded'), box().value]).toEqual(['false', 'paid']);
    });

    it('leaves the keys of a composition alone', async () => {
        const { seen } = await renderBar();
        type('paid');
        press('Enter', { isComposing: true });
        press('Enter', { keyCode: 229 });
        press('Escape', { isComposing: true });
        await settle();
        expect([seen.list.filterValues, box().getAttribute('aria-expanded')]).toEqual([{}, 'true']);
    });

    it.each([
        [undefined, { key: '/' }, false],
        ['mod+k', { key: 'k', ctrlKey: true }, true],
    ])('focuses it with the shortcut %s', async (shortcut, keys, worksInInputs) => {
        const children = (
            <>
                <input aria-label="Other" />
                <FilterBar config={config} counts={false} shortcut={shortcut} />
            </>
        );
        await renderBar({ children });
        fireEvent.keyDown(screen.getByLabelText('Other'), keys);
        expect(document.activeElement === box()).toBe(worksInInputs);
        fireEvent.keyDown(document.body, keys);
        expect(box()).toHaveFocus();
    });
});

describe('"Copy as text"', () => {
    async function copied() {
        const writeText = vi.fn();
        vi.stubGlobal('navigator', { userAgent: '', clipboard: { writeText } });
        await act(async () => fireEvent.click(screen.getByLabelText('Copy as text')));
        return writeText.mock.calls[0]?.[0];
    }

    it('gives a text that makes the same filter, for someone with another language too', async () => {
        const filter = {
            state_neq_any: ['paid', 'wip'],
            views_eq_any: [1, 5],
            views_lt: 1.234,
            customer_id_eq: 2,
            tags_inc: ['red', 'blue'],
            paid_at_within: 'last_7_days',
            _or: [{ title_q: 'a "b", c*' }, { urgent_eq: false, paid_at_gte: '2024-03-04' }],
            q: 'css grid',
        };
        const sender = await renderBar({ filter });
        const text = await copied();
        sender.unmount();
        const i18nProvider = polyglotI18nProvider(() => de, 'de', undefined, { allowMissing: true });
        const { expectFilter } = await renderBar({ admin: { i18nProvider } });
        enter(text);
        await expectFilter(filter);
    });

    it.each([[{ q: 'paid' }], [{ views_gt: 10, q: '200' }]])(
        'keeps the search of %j a search',
        async filter => {
            const { expectFilter } = await renderBar({ filter });
            const text = await copied();
            fireEvent.click(screen.getByLabelText('Clear all'));
            await expectFilter({});
            enter(text);
            await expectFilter(filter);
        },
    );

    it.each([[{ title: 'a' }], [{ views_near: 3 }], [{ distance: 5 }]])(
        'refuses %j, which text would change or lose',
        async more => {
            await renderBar({ filter: { views_gt: 1, ...more } });
            expect(await copied()).toBeUndefined();
        },
    );

    it('selects the text where the page has no clipboard', async () => {
        await renderBar({ filter: { state: 'paid', views_gt: 1 } });
        vi.stubGlobal('navigator', { userAgent: '' });
        fireEvent.click(screen.getByLabelText('Copy as text'));
        await waitFor(() =>
            expect([box().value, box().selectionStart, box().selectionEnd]).toEqual([
                'state:paid views>1',
                0,
                18,
            ]),
        );
    });
});

import { screen, waitFor } from '@testing-library/react';
import { numberFilter, StackedFiltersForm, textFilter } from 'ra-stacked-filters';
import { useState } from 'react';
import { maxValue, NumberInput, required, TextInput, useListContext } from 'react-admin';
import { describe, expect, it, vi } from 'vitest';
import { click, config, fill, input, operator, pick, renderList, row, settle, type, user } from './list.js';

const form = given => ({ children: <StackedFiltersForm config={given} /> });

describe('a row', () => {
    it('takes the first operator of its field, and the focus goes to the value', async () => {
        renderList();
        await user().click(input('Field'));
        await user().keyboard('vie{Enter}');
        expect(operator()).toHaveTextContent('Equals');
        expect(input()).toHaveFocus();
        expect(screen.queryByRole('alert')).toBeNull();
    });

    it('keeps its value through a change of operator, and clears it for another field', async () => {
        renderList({ filter: { title_eq: 'a' } });
        await pick(operator(), 'Contains');
        expect(input()).toHaveValue('a');
        await pick(operator(), 'Is any of');
        expect(row().getByText('a')).toBeVisible();
        await pick(operator(), 'Equals');
        expect(input()).toHaveValue('a');
        await type(input(), 'b');
        await fill('Author name');
        expect(input()).toHaveValue('');
    });
});

describe('Apply is blocked, and nothing typed is lost, by', () => {
    it.each([
        ['Title', '   ', 'Enter a value'],
        ['Views', '1,5', '“1,5” is not a clear number. Write it like 1234.5.'],
        ['Views', '$& %{x}', '“$& %{x}” is not a clear number.'],
        ['Title', 'x'.repeat(10_001), 'too long'],
    ])('%s with a bad value (%#)', async (field, text, message) => {
        const onFiltersApplied = vi.fn();
        const { seen } = renderList({
            children: <StackedFiltersForm config={config} onFiltersApplied={onFiltersApplied} />,
        });
        await fill(field, undefined, text);
        await click('Apply');
        expect(await row().findByRole('alert')).toHaveTextContent(message);
        expect(input()).toHaveValue(text);
        expect(input()).toBeInvalid();
        expect(input()).toHaveFocus();
        await settle();
        expect(seen.list.filterValues).toEqual({});
        expect(onFiltersApplied).not.toHaveBeenCalled();
    });

    it('the same field and operator twice, until one of them changes', async () => {
        const { expectFilter } = renderList({ filter: { title_q: 'a' } });
        await click('Add filter');
        await fill('Title', 'Contains', 'b', 2);
        await click('Apply');
        expect(await row(2).findByRole('alert')).toHaveTextContent('same field and operator');
        await pick(operator(), 'Starts with');
        await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
        await click('Apply');
        await expectFilter({ title_starts_with: 'a', title_q: 'b' });
    });

    it.each([
        [
            'a custom input',
            {
                input: ({ source }) => <NumberInput source={source} validate={maxValue(1000)} />,
                operators: [{ value: 'eq' }],
            },
            '1001',
        ],
        ['a builder', numberFilter({ validate: maxValue(1000) }), '1,001'],
    ])('the validate of %s', async (_name, views, text) => {
        const { seen, expectFilter } = renderList(form({ views }));
        await fill('Views', undefined, text);
        await click('Apply');
        await row().findByText('Must be 1000 or less');
        expect(seen.list.filterValues).toEqual({});
        await type(input(), '1000');
        await click('Apply');
        await expectFilter({ views_eq: 1000 });
    });

    it('the validate of a part of a custom input, but not once that input is gone', async () => {
        const Near = ({ source }) => (
            <>
                <TextInput source={`${source}.place`} label="Place" />
                <NumberInput source={`${source}.km`} label="Km" validate={required()} />
            </>
        );
        const { expectFilter } = renderList(
            form({
                city: textFilter({
                    operators: [{ value: 'near', label: 'Is near', input: Near, type: 'area' }, 'not_null'],
                }),
            }),
        );
        await fill('City');
        await type(input('Place'), ' Lyon ');
        await click('Apply');
        await row().findByText('Required');
        await type(row().getByLabelText(/Km/), '5');
        await click('Apply');
        await expectFilter({ city_near: { place: 'Lyon', km: 5 } });
        await user().clear(row().getByLabelText(/Km/));
        await pick(operator(), 'Has a value');
        await click('Apply');
        await expectFilter({ city_not_null: true });
    });
});

describe('a config written by hand', () => {
    const views = {
        label: 'Readers',
        defaultValue: 10,
        input: ({ source }) => <NumberInput source={source} />,
        operators: [
            { value: 'eq', label: 'Is' },
            { value: 'about', label: 'ra.action.search' },
            { value: 'not_about', label: 'Is far from', type: 'far', defaultValue: 99 },
        ],
    };

    it('has its labels, defaults and own suffixes', async () => {
        const { expectFilter } = renderList(form({ views }));
        await fill('Readers', 'Search');
        await click('Apply');
        await expectFilter({ views_about: 10 });
        await pick(operator(), 'Is far from');
        await click('Apply');
        await expectFilter({ views_not_about: 99 });
    });

    it('reads a key by its longest suffix, and a field name as that field', () => {
        renderList({
            ...form({ views, views_not: views, delta_q: numberFilter() }),
            filter: { views_not_about: 1, delta_q_gt: 2, delta_q: 3 },
        });
        expect(operator()).toHaveTextContent('Is far from');
        expect(input('Field', 2)).toHaveValue('Delta q');
        expect(screen.queryByLabelText('Filter 3')).toBeNull();
    });

    it('keeps the focus and the text when it is rebuilt on every render', async () => {
        function Inline() {
            const [count, setCount] = useState(0);
            useListContext();
            const title = {
                operators: [{ value: 'q' }],
                input: ({ source }) => <TextInput source={source} onChange={() => setCount(count + 1)} />,
            };
            return <StackedFiltersForm config={{ title }} />;
        }
        renderList({ children: <Inline /> });
        await fill('Title');
        await user().keyboard('abc');
        expect(input()).toHaveValue('abc');
    });

    it('shows a stored value on which its input throws', () => {
        const error = vi.spyOn(console, 'error').mockImplementation(() => {});
        const input = ({ source }) => <TextInput source={source} format={value => value.join()} />;
        renderList({
            ...form({ tags: { input, operators: [{ value: 'like' }] } }),
            filter: { tags_like: 5 },
        });
        expect(row().getByText('5')).toBeVisible();
        error.mockRestore();
    });
});

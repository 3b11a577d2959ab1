import { fireEvent, screen } from '@testing-library/react';
import {
    choicesFilter,
    FilterChips,
    numberFilter,
    referenceFilter,
    StackedFiltersForm,
    textFilter,
    timeFilter,
} from 'ra-stacked-filters';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { describe, expect, it } from 'vitest';
import { click, fill, input, operator, pick, renderList, settle, spyProvider } from './list.js';

const stages = ['new', 'paid', 'shipped'];

const config = {
    opens: timeFilter({ operators: 'all' }),
    stage: choicesFilter({ choices: stages, values: stages, operators: 'all' }),
    price: numberFilter({ scale: 2, storage: 'int4' }),
    note: textFilter(),
    memo: textFilter({ blank: true }),
};
const children = <StackedFiltersForm config={config} />;
const setTime = (label: string, value: string) => fireEvent.change(input(label), { target: { value } });

it("puts a column's properties on the definition, and keeps them from the input", async () => {
    const column = { storage: 'uuid', blank: true, reference: 'tags' };
    expect(referenceFilter(column)).toMatchObject({ ...column, built: { picker: { reference: 'tags' } } });
    expect(config.price).toMatchObject({ scale: 2, storage: 'int4' });

    const { container, expectFilter } = renderList({ children });
    await fill('Price', undefined, '19.99');
    expect(container.querySelector('[scale], [storage]')).toBeNull();
    await click('Apply');
    await expectFilter({ price_eq: 19.99 });
});

describe('timeFilter', () => {
    it('writes a time of day, with no date', async () => {
        const { expectFilter } = renderList({ children });
        await fill('Opens', 'Is at or before');
        setTime('Value', '09:30');
        await click('Apply');
        await expectFilter({ opens_lte: '09:30' });
    });

    it('shows stored seconds, and refuses a range that ends before it starts', async () => {
        renderList({ children, filter: { opens_between: ['9:30:45', '17:00'] } });
        expect(input('From')).toHaveValue('09:30:45');
        setTime('From', '22:00');
        await click('Apply');
        expect(await screen.findByText('The range ends before it starts.')).toBeVisible();
    });

    it("has a chip in the app's locale", () => {
        const { container } = renderList({
            children: <FilterChips config={config} />,
            filter: { opens_gt: '17:30', opens_lt: '18:00:05' },
        });
        const text = container.textContent.replace(/\s/g, ' ');
        expect(text).toContain('Opens is after 5:30 PM');
        expect(text).toContain('Opens is before 6:00:05 PM');
    });
});

describe('an enum with its values', () => {
    it('takes typed text for Contains', async () => {
        const { expectFilter } = renderList({ children });
        await fill('Stage', 'Contains', 'ip');
        await click('Apply');
        await expectFilter({ stage_q: 'ip' });
    });

    it('does not keep that text for a choice', async () => {
        renderList({ children, filter: { stage_q: 'ip' } });
        expect(input()).toHaveValue('ip');
        await pick(operator(), 'Equals');
        expect(input()).toHaveValue('');
    });

    it('offers no search without them', () => {
        const { operators } = choicesFilter({ choices: stages, operators: 'all' });
        expect(operators.map(({ value }) => value)).not.toContain('q');
    });
});

describe('a stored condition that list state would drop', () => {
    async function applyBeside(
        stored,
        dataProvider = withCriteriaFilters(spyProvider(), { fields: config }),
    ) {
        const list = renderList({ children, dataProvider, filter: { price_gt: 1, ...stored } });
        await settle();
        fireEvent.change(input(), { target: { value: '2' } });
        await click('Apply');
        return list;
    }

    it.each([{ note_neq: '' }, { note_eq_any: [] }, { _not: { note_eq: '' } }, { gone_neq: null }])(
        'survives Apply: %j',
        async stored => {
            const { expectFilter } = await applyBeside(stored);
            await expectFilter({ price_gt: 2, _and: [stored] });
        },
    );

    it('becomes a list of one where the provider knows no groups', async () => {
        const { expectFilter } = await applyBeside({ note_neq: '' }, spyProvider());
        await expectFilter({ price_gt: 2, note_neq_any: [''] });
    });

    it('is a null test on a field where blank is no value', async () => {
        const { expectFilter } = await applyBeside({ memo_neq: '' });
        await expectFilter({ price_gt: 2, memo_not_null: true });
    });
});

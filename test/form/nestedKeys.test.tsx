import { FilterChips, numberFilter, StackedFiltersForm, textFilter } from 'ra-stacked-filters';
import { expect, it } from 'vitest';
import { click, input, renderList, rowCount, type } from './list.js';

const config = {
    'book.pages': numberFilter(),
    author: textFilter(),
    'author.name': textFilter({ operators: 'all' }),
    'author_info.name': textFilter(),
};
const book = { book: { format: 'pdf', pages_gt: 10 } };
const form = <StackedFiltersForm config={config} />;

it('edits a condition that is nested beside a bare field, and leaves that field where it was', async () => {
    const { expectFilter } = renderList({ children: form, filter: book });
    expect(rowCount()).toBe(1);
    expect(input()).toHaveValue('10');
    await type(input(), '20');
    await click('Apply');
    await expectFilter({ book: { format: 'pdf' }, 'book.pages_gt': 20 });
});

it('removes such a condition with all the others', async () => {
    const { expectFilter } = renderList({ children: form, filter: book });
    await click('Remove all filters');
    await expectFilter({ book: { format: 'pdf' } });
});

it.each([
    [book, ['Book pages is greater than 10']],
    [{ book: { format: 'pdf', _or: [{ pages_lt: 5 }] } }, ['Book pages is less than 5']],
    [{ book: { format: 'pdf', weight_gt: 1 } }, ['Book weight is greater than 1']],
    [{ author_info: { name_q: 'zo' } }, ['Author info name contains zo']],
    [{ author: { name_eq: null } }, ['Author name has no value']],
    [{ book: { format: 'pdf' } }, []],
    [{ book: { format: 'hasura-raw-query', value: { _or: [{ pages: { _gt: 1 } }] } } }, []],
])('has a chip for each condition that a wrapper translates in %j', (filter, texts) => {
    renderList({ children: <FilterChips config={config} />, filter });
    const chips = [...document.querySelectorAll('.RaFilterChips-chip')];
    expect(chips.map(chip => chip.textContent.replace(/\s/g, ' '))).toEqual(texts);
});

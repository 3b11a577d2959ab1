import {
    booleanFilter,
    choicesArrayFilter,
    choicesFilter,
    dateFilter,
    dateTimeFilter,
    numberFilter,
    referenceArrayFilter,
    referenceFilter,
    StackedFiltersForm,
    textFilter,
    timeFilter,
} from 'ra-stacked-filters';
import type { ComponentProps } from 'react';
import { baselines, browsers } from './data/records.js';
import { products, sizes } from './data/products.js';
import { Example } from './examples/Example.js';

export default { title: 'Builders' };

const story = (props: Omit<ComponentProps<typeof Example>, 'children'>) => () => (
    <Example {...props}>
        <StackedFiltersForm config={props.config} />
    </Example>
);

export const Text = story({
    title: 'textFilter',
    note: 'Contains ignores case, and takes % and _ literally.',
    config: { name: textFilter() },
    filter: { name_q: 'grid' },
});

export const Numeric = story({
    title: 'numberFilter',
    note: "With operators: 'all', it also offers ranges and missing values.",
    config: { chrome_version: numberFilter({ operators: 'all', integer: true }) },
    filter: { chrome_version_between: [100, 110] },
});

export const Day = story({
    title: 'dateFilter',
    note: 'Type or paste a day, such as 7 March 2024. A feature with no date is neither before nor after any day.',
    config: { baseline_low_date: dateFilter() },
    filter: { baseline_low_date_gt: '2024-12-31' },
});

export const DayOfTimestamp = story({
    title: 'dateFilter on a timestamp',
    note: 'On a timestamp column, a day is that whole day in your time zone.',
    config: { first_shipped_at: dateFilter() },
    filter: { first_shipped_at_lt: '2004-01-01' },
});

export const DateTime = story({
    title: 'dateTimeFilter',
    note: 'The time is read in your time zone, and sent as an instant.',
    config: { first_shipped_at: dateTimeFilter() },
    filter: { first_shipped_at_gt: '2025-01-01T09:30' },
});

export const TimeOfDay = story({
    title: 'timeFilter',
    note: 'A time with no seconds is that whole minute.',
    rows: products,
    config: { ready_at: timeFilter({ operators: 'all' }) },
    filter: { ready_at_between: ['07:00', '09:30'] },
});

export const YesOrNo = story({
    title: 'booleanFilter',
    note: 'No is a value like any other.',
    config: { discouraged: booleanFilter() },
    filter: { discouraged_eq: true },
});

export const Choices = story({
    title: 'choicesFilter',
    note: 'For a column that holds one of a fixed set of values.',
    config: { baseline: choicesFilter({ choices: baselines }) },
    filter: { baseline_eq_any: ['low', 'limited'] },
});

export const ChoicesArray = story({
    title: 'choicesArrayFilter',
    note: 'For a column that holds several of a fixed set of values.',
    config: { browser_ids: choicesArrayFilter({ choices: browsers }) },
    filter: { browser_ids_ninc_any: ['chrome', 'edge'] },
});

export const Reference = story({
    title: 'referenceFilter',
    note: 'For a column that holds the id of another record.',
    config: { first_browser_id: referenceFilter({ reference: 'browsers' }) },
    filter: { first_browser_id_eq: 'firefox' },
});

export const ReferenceArray = story({
    title: 'referenceArrayFilter',
    note: 'For a column that holds the ids of other records.',
    config: {
        group_ids: referenceArrayFilter({ reference: 'groups', sort: { field: 'name', order: 'ASC' } }),
    },
    filter: { group_ids_inc_any: ['grid', 'flexbox'] },
});

export const Columns = story({
    title: 'Real columns',
    note: 'The price is stored in cents, the size is an enum, and the flour is a key inside JSON.',
    rows: products,
    config: {
        price: numberFilter({ scale: 2, storage: 'int4' }),
        size: choicesFilter({ choices: sizes, values: sizes, operators: 'all' }),
        note: textFilter({ blank: true, operators: 'all' }),
        recipe: { type: 'json' },
        'recipe.flour': textFilter({ label: 'Flour' }),
    },
    filter: { price_lt: 4.5, size_gt: 'small', 'recipe.flour_neq': 'Rye', note_is_null: true },
});

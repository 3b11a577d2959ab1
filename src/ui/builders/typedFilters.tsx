import { TextInput, type DateInputProps, type TextInputProps } from 'react-admin';
import type { FilterDefinition } from '../config/types.js';
import { ListInput } from '../inputs/ListInput.js';
import { LocaleNumberInput } from '../inputs/LocaleNumberInput.js';
import { LocaleDateInput } from '../inputs/LocaleDateInput.js';
import { LocaleTimeInput } from '../inputs/LocaleTimeInput.js';
import { PeriodInput } from '../inputs/PeriodInput.js';
import { buildFilter, type Blueprint, type OperatorsOf, type WithInputProps } from './buildFilter.js';

const multiple: Blueprint['multiple'] = props => <ListInput {...props} />;

/**
 * Filters a text field. Default operators: `eq`, `neq`, `q`, starting on `q`.
 *
 * @example
 * const config = { title: textFilter({ operators: ['q', 'starts_with'] }) };
 */
export const textFilter = (
    options: WithInputProps<OperatorsOf<'text'>, TextInputProps> = {},
): FilterDefinition =>
    buildFilter(
        {
            field: { type: 'text' },
            operators: ['eq', 'neq', 'q'],
            defaultOperator: 'q',
            single: props => <TextInput autoComplete="off" {...props} />,
            multiple,
        },
        options,
    );

/**
 * Filters a number field, reading what is typed in the app's locale. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { views: numberFilter({ integer: true, operators: ['gt', 'between'] }) };
 */
export const numberFilter = (
    options: WithInputProps<OperatorsOf<'number'>, TextInputProps> = {},
): FilterDefinition =>
    buildFilter(
        {
            field: { type: 'number' },
            operators: ['eq', 'neq', 'lt', 'gt'],
            single: props => <LocaleNumberInput {...props} />,
            multiple,
        },
        options,
    );

type DateOptions = WithInputProps<OperatorsOf<'date' | 'datetime'>, DateInputProps>;

const moments = (type: 'date' | 'datetime'): Blueprint => ({
    field: { type },
    operators: ['eq', 'neq', 'lt', 'gt'],
    single: props => <LocaleDateInput {...props} suggestsTime={type === 'datetime'} />,
    multiple,
    period: props => <PeriodInput {...props} />,
});

/**
 * Filters by day. On a timestamp column, that is the whole day. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { created_at: dateFilter({ operators: ['within', 'between'] }) };
 */
export const dateFilter = (options: DateOptions = {}): FilterDefinition =>
    buildFilter(moments('date'), options);

/**
 * Filters a timestamp to the minute. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { starts_at: dateTimeFilter() };
 */
export const dateTimeFilter = (options: DateOptions = {}): FilterDefinition =>
    buildFilter(moments('datetime'), options);

/**
 * Filters a time of day. A time with no seconds is its whole minute. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { opens_at: timeFilter({ operators: ['lte', 'between'] }) };
 */
export const timeFilter = (
    options: WithInputProps<OperatorsOf<'time'>, TextInputProps> = {},
): FilterDefinition =>
    buildFilter(
        {
            field: { type: 'time' },
            operators: ['eq', 'neq', 'lt', 'gt'],
            single: props => <LocaleTimeInput {...props} />,
            multiple,
        },
        options,
    );

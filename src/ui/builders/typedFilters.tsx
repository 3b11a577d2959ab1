import { DateInput, TextInput, TimeInput, type DateInputProps, type TextInputProps } from 'react-admin';
import type { FilterDefinition } from '../config/types.js';
import { ListInput } from '../inputs/ListInput.js';
import { LocaleNumberInput } from '../inputs/LocaleNumberInput.js';
import { MomentInput } from '../inputs/MomentInput.js';
import { PeriodInput } from '../inputs/PeriodInput.js';
import type { Field } from '../../core/fields.js';
import { readTimeOfDay } from '../../core/times.js';
import { buildFilter, type Blueprint, type OperatorsOf, type WithInputProps } from './buildFilter.js';

const multiple: Blueprint['multiple'] = props => <ListInput {...props} />;

/**
 * Filters a text field. Default operators: `eq`, `neq`, `q`.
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
            multiple: props => <ListInput {...props} isNumeric />,
        },
        options,
    );

type DateOptions = WithInputProps<OperatorsOf<'date' | 'datetime'>, DateInputProps>;

const moments = (type: 'date' | 'datetime', { type: column = type }: Field): Blueprint => ({
    field: { type },
    operators: ['eq', 'neq', 'lt', 'gt'],
    single: props =>
        column === 'date' ? (
            <DateInput {...props} />
        ) : (
            <MomentInput {...props} withTime={type === 'datetime'} />
        ),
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
    buildFilter(moments('date', options), options);

/**
 * Filters a timestamp to the minute. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { starts_at: dateTimeFilter() };
 */
export const dateTimeFilter = (options: DateOptions = {}): FilterDefinition =>
    buildFilter(moments('datetime', options), options);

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
            // Left to itself, the input would make today's date of a time.
            single: props => (
                <TimeInput format={time => readTimeOfDay(time) ?? ''} parse={time => time} {...props} />
            ),
            multiple,
        },
        options,
    );

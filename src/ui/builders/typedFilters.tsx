import { TextInput, type DateInputProps, type TextInputProps } from 'react-admin';
import type { FilterDefinition } from '../config/types.js';
import { DateListInput } from '../inputs/DateListInput.js';
import { ListInput } from '../inputs/ListInput.js';
import { LocaleNumberInput } from '../inputs/LocaleNumberInput.js';
import { LocaleDateInput } from '../inputs/LocaleDateInput.js';
import { LocaleTimeInput } from '../inputs/LocaleTimeInput.js';
import { PeriodInput } from '../inputs/PeriodInput.js';
import type { RelativeProps } from '../inputs/useRelative.js';
import { buildFilter, type Blueprint, type OperatorsOf, type WithInputProps } from './buildFilter.js';
import { sayingDates, sayingWords } from './wordings.js';

const multiple: Blueprint['multiple'] = props => <ListInput {...props} />;

/**
 * Filters a text field. Default operators: `eq`, `neq`, `q`, starting on `q`.
 *
 * @example
 * const config = { title: textFilter({ operators: ['q', 'starts_with'] }), name: textFilter({ words: true }) };
 */
export function textFilter(
    options: WithInputProps<OperatorsOf<'text'>, TextInputProps> = {},
): FilterDefinition {
    return sayingWords(
        buildFilter(
            {
                field: { type: 'text' },
                operators: ['eq', 'neq', 'q'],
                defaultOperator: 'q',
                single: props => <TextInput autoComplete="off" {...props} />,
                multiple,
            },
            options,
        ),
    );
}

/**
 * Filters a number field, reading what is typed in the app's locale. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { views: numberFilter({ integer: true, operators: ['gt', 'between'] }) };
 */
export function numberFilter(
    options: WithInputProps<OperatorsOf<'number'>, TextInputProps> = {},
): FilterDefinition {
    return buildFilter(
        {
            field: { type: 'number' },
            operators: ['eq', 'neq', 'lt', 'gt'],
            single: props => <LocaleNumberInput {...props} />,
            multiple,
        },
        options,
    );
}

type DateOptions = WithInputProps<
    OperatorsOf<'date' | 'datetime'>,
    DateInputProps & Pick<RelativeProps, 'relative'>
>;

const moments = (type: 'date' | 'datetime'): Blueprint => ({
    field: { type },
    operators: ['eq', 'neq', 'lt', 'gt'],
    single: props => <LocaleDateInput {...props} suggestsTime={type === 'datetime'} />,
    multiple: props => <DateListInput {...props} />,
    period: props => <PeriodInput {...props} />,
});

/**
 * Filters by day. On a timestamp column, that is the whole day. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { created_at: dateFilter({ operators: ['within', 'between'] }) };
 */
export function dateFilter(options: DateOptions = {}): FilterDefinition {
    return sayingDates(buildFilter(moments('date'), options));
}

/**
 * Filters a timestamp to the minute. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { starts_at: dateTimeFilter() };
 */
export function dateTimeFilter(options: DateOptions = {}): FilterDefinition {
    return sayingDates(buildFilter(moments('datetime'), options));
}

/**
 * Filters a time of day. A time with no seconds is its whole minute. Default operators: `eq`, `neq`, `lt`, `gt`.
 *
 * @example
 * const config = { opens_at: timeFilter({ operators: ['lte', 'between'] }) };
 */
export function timeFilter(
    options: WithInputProps<OperatorsOf<'time'>, TextInputProps> = {},
): FilterDefinition {
    return buildFilter(
        {
            field: { type: 'time' },
            operators: ['eq', 'neq', 'lt', 'gt'],
            single: props => <LocaleTimeInput {...props} />,
            multiple,
        },
        options,
    );
}

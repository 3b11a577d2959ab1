import { useMemo, type ReactElement } from 'react';
import { startingOperator } from '../config/operators.js';
import type { FilterDefinition } from '../config/types.js';
import { useText } from '../i18n/useText.js';
import { ChoicesInput, type ChoicesInputProps } from '../inputs/ChoicesInput.js';
import type { Field } from '../../core/fields.js';
import {
    buildFilter,
    type ArrayOperators,
    type Blueprint,
    type OperatorsOf,
    type WithInputProps,
} from './buildFilter.js';

/** The blueprint of a field whose values are picked with `Input`, from one value or from an array of them. */
export const picked = (field: Field, Input: (props: ChoicesInputProps) => ReactElement): Blueprint => ({
    field,
    operators: field.array ? ['inc', 'inc_any', 'ninc_any'] : ['eq', 'neq', 'eq_any', 'neq_any'],
    single: props => <Input {...props} />,
    multiple: props => <Input {...props} multiple />,
    isPicked: true,
});

type ChoicesProps = Omit<ChoicesInputProps, 'choices'> & { choices: readonly (object | string)[] };

/** With its `values`, an enum takes the text operators too. */
type WithValues = WithInputProps<OperatorsOf<'enum' | 'text'>, ChoicesProps> &
    Required<Pick<Field, 'values'>>;

/**
 * Filters a field that holds one of some choices. Default operators: `eq`, `neq`, `eq_any`, `neq_any`.
 *
 * @example
 * const config = { status: choicesFilter({ choices: [{ id: 'draft', name: 'Draft' }, { id: 'live', name: 'Live' }] }) };
 */
export const choicesFilter = (
    options: WithInputProps<OperatorsOf<'enum'>, ChoicesProps> | WithValues,
): FilterDefinition => buildFilter(picked({ type: 'enum' }, ChoicesInput), options);

/**
 * Filters an array of choices. Default operators: `inc`, `inc_any`, `ninc_any`.
 *
 * @example
 * const config = { sizes: choicesArrayFilter({ choices: ['S', 'M', 'L'] }) };
 */
export const choicesArrayFilter = (options: WithInputProps<ArrayOperators, ChoicesProps>): FilterDefinition =>
    buildFilter(picked({ type: 'enum', array: true }, ChoicesInput), options);

function YesNoInput(props: ChoicesInputProps): ReactElement {
    const text = useText();
    const choices = useMemo(
        () => [
            { id: true, name: text('yes') },
            { id: false, name: text('no') },
        ],
        [text],
    );
    return <ChoicesInput choices={choices} {...props} />;
}

/**
 * Filters a boolean field by "Yes" or "No", starting on "Yes". Default operator: `eq`.
 *
 * @example
 * const config = { published: booleanFilter() };
 */
export function booleanFilter(
    options: WithInputProps<OperatorsOf<'boolean'>, ChoicesInputProps> = {},
): FilterDefinition {
    const definition = buildFilter(
        { ...picked({ type: 'boolean' }, YesNoInput), operators: ['eq'] },
        options,
    );
    const startsSingle = startingOperator(definition, definition.operators ?? [])?.type === 'single';
    return { ...definition, defaultValue: options.defaultValue ?? (startsSingle || undefined) };
}

import type { ReactElement } from 'react';
import { labelOf, shapeOf } from '../config/operators.js';
import type { FilterDefinition, FilterInputProps, FilterOperator, Picker } from '../config/types.js';
import { useText } from '../i18n/useText.js';
import type { ValueInputProps } from '../inputs/valueInput.js';
import type { Field } from '../../core/fields.js';
import { FAMILIES, OPERATORS, takesOperator, type Operator } from '../../core/operators.js';

type Family<Name> = { [Each in Operator]: (typeof FAMILIES)[Each] extends Name ? Each : never }[Operator];

/** The operators of some families, besides those that every column takes. */
export type OperatorsOf<Name = never> = Exclude<Family<Name | 'equality' | 'inclusion' | 'null'>, 'gte_lt'>;

/** What every builder takes. */
export interface BuilderOptions<Suffix extends Operator> extends Field {
    /** In display order, or `'all'` for every operator of the field's type. An object adds one of your own. */
    operators?: readonly (Suffix | FilterOperator)[] | 'all';
    /** Text or a translation key. Default: `resources.<resource>.fields.<field>`. */
    label?: string;
    defaultValue?: unknown;
}

/** A builder's options: its own, and the props of its input. */
export type WithInputProps<Suffix extends Operator, Props> = BuilderOptions<Suffix> &
    Omit<Props, keyof BuilderOptions<Suffix> | 'source' | 'multiple' | 'children'>;

type Render = (props: ValueInputProps) => ReactElement;

/** What tells one builder from another. */
export interface Kind {
    field: Field;
    operators: Operator[];
    single: Render;
    multiple: Render;
    period?: Render;
    /** Whether values are picked from `choices` or a `reference` among the input's props. */
    isPicked?: boolean;
}

export function buildFilter(kind: Kind, options: BuilderOptions<Operator>): FilterDefinition {
    const { operators: asked, label, defaultValue, ...rest } = options;
    const { type, array, many, nullable, integer, serialize, path, ...inputProps } = rest;
    const given = Object.entries({ type, array, many, nullable, integer, serialize, path });
    const field: Field = {
        ...kind.field,
        ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    };

    const allowed = OPERATORS.filter(
        suffix => takesOperator(field, suffix) && suffix !== 'gte_lt' && (suffix !== 'within' || kind.period),
    );
    // On one value, "includes" would only repeat "equals".
    const hasMany = field.array || field.many || field.path?.includes('.');
    const offered =
        asked === 'all'
            ? allowed.filter(suffix => hasMany || FAMILIES[suffix] !== 'inclusion')
            : (asked ?? kind.operators.filter(suffix => allowed.includes(suffix)));

    function describe(operator: Operator | FilterOperator): FilterOperator {
        if (typeof operator !== 'string') return operator;
        if (!allowed.includes(operator)) {
            throw new Error(
                `A ${field.type} filter has no operator "${operator}". Use one of ${allowed.join(', ')}, or { value, label } for your own.`,
            );
        }
        return { value: operator, label: labelOf(field, operator), type: shapeOf(operator) };
    }

    const operators = offered.map(describe);
    return {
        ...field,
        label,
        defaultValue,
        operators,
        input: props => <ShapedInput {...props} kind={kind} inputProps={inputProps} operators={operators} />,
        built: {
            operators: allowed.map(describe),
            picker: kind.isPicked ? (inputProps as Picker) : undefined,
        },
    };
}

interface ShapedInputProps extends FilterInputProps {
    kind: Kind;
    inputProps: object;
    operators: FilterOperator[];
}

/** The builder's input for the shape of value that the operator takes. */
function ShapedInput({ source, operator, kind, inputProps, operators }: ShapedInputProps): ReactElement {
    const text = useText();
    const shape = operators.find(({ value }) => value === operator)?.type ?? shapeOf(operator);
    const props = { label: text('value'), helperText: false, size: 'small', ...inputProps, source };
    if (shape === 'multiple') return kind.multiple(props);
    if (shape === 'period' && kind.period) return kind.period(props);
    if (shape !== 'range') return kind.single(props);
    return (
        <>
            {kind.single({ ...props, source: `${source}.0`, label: text('from') })}
            {kind.single({ ...props, source: `${source}.1`, label: text('to') })}
        </>
    );
}

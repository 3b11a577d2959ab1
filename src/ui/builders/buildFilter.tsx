import type { ReactElement } from 'react';
import { TextInput } from 'react-admin';
import { labelOf, looksForText, shapeOf } from '../config/operators.js';
import type {
    FilterDefinition,
    FilterInputProps,
    FilterOperator,
    Picker,
    ValueSchema,
} from '../config/types.js';
import { useText } from '../i18n/useText.js';
import { RangeInput } from '../inputs/RangeInput.js';
import type { ValueInputProps } from '../inputs/valueInput.js';
import { fieldPropertiesOf, withDeclared, type Field } from '../../core/fields.js';
import { takesOperator, type ArrayFamily, type FamilyOf, type FieldType } from '../../core/fieldTypes.js';
import {
    OPERATOR_TRAITS,
    OPERATORS,
    type OfferedOperator,
    type Operator,
    type OperatorWith,
} from '../../core/operators.js';

/** The operators that a builder can offer for a type. */
export type OperatorsOf<Type extends FieldType> = OfferedOperator & OperatorWith<{ family: FamilyOf<Type> }>;

/** The operators that a builder can offer for an array column. */
export type ArrayOperators = OfferedOperator & OperatorWith<{ family: ArrayFamily }>;

/** What every builder takes. */
export interface BuilderOptions<Suffix extends Operator> extends Field {
    /** In display order, or `'all'` for every operator of the field's type. An object adds one of your own. */
    operators?: readonly (Suffix | FilterOperator)[] | 'all';
    /** The operator that a new row starts on, if the backend has it. Default: the first, or Contains for text. */
    defaultOperator?: Suffix | (string & {});
    /** Text or a translation key. Default: `resources.<resource>.fields.<field>`. */
    label?: string;
    defaultValue?: unknown;
    /** Checks each value that the user enters, such as `z.email()`. Any Standard Schema will do. */
    schema?: ValueSchema;
    /** On an array, whether to offer its count. It overrides the `related` prop of the components. */
    related?: boolean;
}

/** A builder's options: its own, and the props of its input. */
export type WithInputProps<Suffix extends Operator, Props> = BuilderOptions<Suffix> &
    Omit<Props, Exclude<keyof BuilderOptions<Suffix>, 'reference'> | 'source' | 'multiple' | 'children'>;

type Render = (props: ValueInputProps) => ReactElement;

/** What tells one builder from another. */
export interface Blueprint {
    field: Field;
    /** Those that it offers unless the app says otherwise. */
    operators: Operator[];
    /** Where a new row starts, unless the app lists its own operators. Default: the first. */
    defaultOperator?: Operator;
    single: Render;
    multiple: Render;
    period?: Render;
    /** Whether values are picked from `choices` or a `reference` among the input's props. */
    isPicked?: boolean;
}

/** A search among choices takes typed text. As a type of its own, that text is not kept for a choice. */
const PART_OF_A_CHOICE = 'search';

export function buildFilter(blueprint: Blueprint, options: BuilderOptions<Operator>): FilterDefinition {
    const {
        operators: asked,
        defaultOperator: askedDefault,
        label,
        defaultValue,
        schema,
        related,
        ...rest
    } = options;
    const fieldOptions = fieldPropertiesOf(rest);
    // A picker needs to know its `reference` as well.
    const isForInput = (name: string) =>
        !(name in fieldOptions) || (name === 'reference' && blueprint.isPicked);
    const inputProps = Object.fromEntries(Object.entries(rest).filter(([name]) => isForInput(name)));
    const field = withDeclared(blueprint.field, fieldOptions);

    const allowed = OPERATORS.filter(suffix => {
        const { isHidden, shape } = OPERATOR_TRAITS[suffix];
        const hasInput = shape !== 'period' || !!blueprint.period;
        return takesOperator(field, suffix) && !isHidden && hasInput;
    });
    // On one value, "includes" would only repeat "equals".
    const hasMany = field.array || field.many || field.path?.includes('.');
    const offered =
        asked === 'all'
            ? allowed.filter(suffix => hasMany || OPERATOR_TRAITS[suffix].family !== 'inclusion')
            : (asked ?? blueprint.operators.filter(suffix => allowed.includes(suffix)));

    function describe(operator: Operator | FilterOperator): FilterOperator {
        if (typeof operator !== 'string') return operator;
        if (!allowed.includes(operator)) {
            throw new Error(
                `A ${field.type} filter has no operator "${operator}". Use one of ${allowed.join(', ')}, or { value, label } for your own.`,
            );
        }
        const isTyped = blueprint.isPicked && (field.values || field.type === 'id') && looksForText(operator);
        const type = isTyped ? PART_OF_A_CHOICE : shapeOf(operator);
        return { value: operator, label: labelOf(field, operator), type };
    }

    const operators = offered.map(describe);
    const suffixes = operators.map(({ value }) => value);
    if (askedDefault !== undefined && !suffixes.includes(askedDefault)) {
        throw new Error(
            `The defaultOperator "${askedDefault}" is not among the operators: ${suffixes.join(', ')}.`,
        );
    }
    const defaultOperator = askedDefault ?? (Array.isArray(asked) ? undefined : blueprint.defaultOperator);
    const input: FilterDefinition['input'] = props => (
        <ShapedInput {...props} blueprint={blueprint} inputProps={inputProps} operators={operators} />
    );
    return {
        ...field,
        label,
        defaultValue,
        ...(schema && { schema }),
        ...(related !== undefined && { related }),
        operators,
        ...(defaultOperator && { defaultOperator }),
        input,
        built: {
            input,
            inputProps,
            operators: allowed.map(describe),
            picker: blueprint.isPicked ? (inputProps as Picker) : undefined,
        },
    };
}

interface ShapedInputProps extends FilterInputProps {
    blueprint: Blueprint;
    inputProps: object;
    operators: FilterOperator[];
}

/** The builder's input for the shape of value that the operator takes. */
function ShapedInput({ source, operator, blueprint, inputProps, operators }: ShapedInputProps): ReactElement {
    const text = useText();
    const shape = operators.find(({ value }) => value === operator)?.type ?? shapeOf(operator);
    const props = { label: text('value'), helperText: false, ...inputProps, source };
    if (shape === PART_OF_A_CHOICE) {
        return <TextInput source={source} label={text('value')} helperText={false} />;
    }
    if (shape === 'multiple') return blueprint.multiple(props);
    if (shape === 'period' && blueprint.period) return blueprint.period(props);
    if (shape === 'range') return <RangeInput props={props} renderEnd={blueprint.single} />;
    return blueprint.single(props);
}

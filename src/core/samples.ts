import { traitsOf, type FieldType } from './fieldTypes.js';
import { OPERATOR_TRAITS, type Operator, type ValueShape } from './operators.js';

/** A value that the operator takes on a field of this type, with which to ask whether a backend can answer it. */
export function sampleValue(type: FieldType | undefined, operator: Operator): unknown {
    const [low, high] = traitsOf({ type }).samples;
    const byShape: Record<ValueShape, unknown> = {
        single: low,
        multiple: [low, high],
        range: [low, high],
        period: 'this_week',
        none: true,
    };
    return byShape[OPERATOR_TRAITS[operator].shape];
}

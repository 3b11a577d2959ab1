import { withImplied, type Field } from './fields.js';
import { traitsOf } from './fieldTypes.js';
import { OPERATOR_TRAITS, type Operator, type ValueShape } from './operators.js';
import { storageOf } from './storages.js';

/** Two values in rising order that the column can hold. One that it cannot would never reach the backend. */
export function samplesOf(field: Field = {}): readonly [unknown, unknown] {
    if (field.values?.length) return [field.values[0], field.values.at(-1)];
    if (storageOf(field) !== 'uuid') return traitsOf(withImplied(field)).samples;
    return ['00000000-0000-4000-8000-000000000001', '00000000-0000-4000-8000-000000000002'];
}

/** A value that the operator takes on this field, with which to ask whether a backend can answer it. */
export function sampleValue(
    field: Field | undefined,
    operator: Operator,
    [low, high] = samplesOf(field),
): unknown {
    const byShape: Record<ValueShape, unknown> = {
        single: low,
        multiple: [low, high],
        range: [low, high],
        period: 'this_week',
        none: true,
    };
    return byShape[OPERATOR_TRAITS[operator].shape];
}

import type { FieldType } from './fields.js';
import { FAMILIES, type Operator } from './operators.js';

const SAMPLES: Partial<Record<FieldType, unknown[]>> = {
    text: ['a', 'b'],
    boolean: [false, true],
    date: ['2000-01-01', '2000-01-02'],
    datetime: ['2000-01-01', '2000-01-02'],
};

/** A value that the operator takes on a field of this type, with which to ask whether a backend can answer it. */
export function sampleValue(type: FieldType | undefined, operator: Operator): unknown {
    const family = FAMILIES[operator];
    if (family === 'null') return true;
    if (family === 'period') return 'this_week';
    const pair = SAMPLES[type ?? 'number'] ?? [1, 2];
    return family === 'inclusion' || /_any|between|gte_lt/.test(operator) ? pair : pair[0];
}

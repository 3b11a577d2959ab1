import * as z from 'zod/mini';
import { looksForText, typeOf } from '../config/operators.js';
import type { Row } from './items.js';
import type { Schema } from './valueSchema.js';

/** Runs the `schema` that the app gave a field. It can refuse a value, but never changes it. */
export function appSchema(row: Row, translate: (message: string) => string): Schema {
    const { schema } = row.definition;
    if (!schema) return z.unknown();
    const isList = typeOf(row.operator) === 'multiple';
    return z.unknown().check(
        z.superRefine(async (_value, context) => {
            for (const value of fieldValuesIn(row)) {
                const { issues } = await schema['~standard'].validate(value);
                if (!issues) continue;
                const message = translate(issues[0]?.message || 'stacked_filters.errors.invalid');
                if (isList) return context.addIssue(`${String(value)}: ${message}`);
                const path = Array.isArray(row.value) ? [row.value.indexOf(value)] : [];
                return context.addIssue({ code: 'custom', message, path });
            }
        }),
    );
}

/** What a row holds that stands for a value of its field, which is what a `schema` describes. */
function fieldValuesIn({ definition, operator, value }: Row): unknown[] {
    // "Contains gmail" names no whole address. But where a field can only be searched, its schema is for that text.
    const canOnlyBeSearched = definition.operators?.every(
        each => looksForText(each.value) || typeOf(each) === 'none',
    );
    if (looksForText(operator.value) && !canOnlyBeSearched) return [];
    switch (typeOf(operator)) {
        case 'single':
            return [value];
        case 'multiple':
        case 'range':
            return [value].flat().filter(item => item !== null);
        default:
            return [];
    }
}

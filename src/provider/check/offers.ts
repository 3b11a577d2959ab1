import { listedField, mayHaveMany } from '../../core/fields.js';
import { takesOperator } from '../../core/fieldTypes.js';
import { OPERATOR_TRAITS, OPERATORS } from '../../core/operators.js';
import type { Column } from './columns.js';
import type { OfferedField } from './types.js';

/** The suffixes that a field offers: those that a form's config lists, or else those of `operators: 'all'`. */
export function offeredSuffixes({ field, type }: Column, fields: Record<string, OfferedField>): string[] {
    const isFormConfig = Object.values(fields).some(each => each.operators);
    if (isFormConfig) {
        const { operators = [] } = listedField(fields, field.name) as OfferedField;
        return operators.map(operator => (typeof operator === 'string' ? operator : operator.value));
    }
    return OPERATORS.filter(operator => {
        const { isHidden, family } = OPERATOR_TRAITS[operator];
        const repeatsEquality = family === 'inclusion' && !mayHaveMany(field);
        const suitsType = takesOperator(field, operator) && takesOperator({ ...field, type }, operator);
        return suitsType && !isHidden && !repeatsEquality;
    });
}

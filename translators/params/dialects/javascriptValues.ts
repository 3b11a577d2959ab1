import { isIdentifier } from '../../../src/core/fieldTypes.js';
import { isBound } from '../../../src/core/bounds.js';
import { decimalsOfSecond, isLongNumber } from '../../../src/translate/precision.js';
import { TOO_MANY_DIGITS, type Reason } from '../../../src/translate/refuse.js';
import type { Demand } from '../dialect.js';

/** Why a server that compares JSON values with JavaScript's operators would get a demand wrong, if it would. */
export function comparisonFault({ field, operator, values }: Demand): Reason | undefined {
    if (field.serialize) return undefined;
    const hasLongNumber = values.some(value => isLongNumber({ field }, value));
    const isFineTime = field.type === 'datetime' && values.some(value => decimalsOfSecond(String(value)) > 3);
    if (hasLongNumber || isFineTime) return TOO_MANY_DIGITS;
    if (isIdentifier(field) && (isBound(operator) || operator === 'between')) {
        return [
            'order ids or choices, which it may hold as text',
            'Declare the field `integer` if it holds numbers.',
        ];
    }
    return undefined;
}

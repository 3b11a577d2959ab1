import { isIdentifier, isNumeric } from '../../../src/core/fieldTypes.js';
import { isBound } from '../../../src/core/bounds.js';
import { decimalsOfSecond } from '../../../src/translate/precision.js';
import type { Reason } from '../../../src/translate/refuse.js';
import type { Demand } from '../dialect.js';

/** Why a server that compares JSON values with JavaScript's operators would get a demand wrong, if it would. */
export function comparisonFault({ field, operator, values }: Demand): Reason | undefined {
    if (field.serialize) return undefined;
    // A number comes as text only where a double would round it.
    const isLongNumber = isNumeric(field) && values.some(value => typeof value === 'string');
    const isFineTime = field.type === 'datetime' && values.some(value => decimalsOfSecond(String(value)) > 3);
    if (isLongNumber || isFineTime) return ['hold so many digits', 'Use fewer.'];
    if (isIdentifier(field) && (isBound(operator) || operator === 'between')) {
        return [
            'order ids or choices, which it may hold as text',
            'Declare the field `integer` if it holds numbers.',
        ];
    }
    return undefined;
}

import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { keysOf, type Key } from '../../conformance/keysOf.js';

function isNegated({ operator, value, groups }: Key): boolean {
    const isNegative = operator.endsWith('null')
        ? (operator === 'is_null') === value
        : operator.startsWith('n');
    return isNegative !== (groups.filter(group => group === '_not').length % 2 === 1);
}

/** A search that could end in the padding of `code`, whose width the shared fields do not give. */
export const meetsPadding = (filter: Filter, options: TranslateOptions): boolean =>
    keysOf(filter, options).some(({ field, operator, value }) => {
        const endsInSpace = ['q', 'nq', 'starts_with'].includes(operator) && String(value).endsWith(' ');
        return field === 'code' && (operator === 'ends_with' || endsInSpace);
    });

/** A condition on JSON that selects the rows with no value, or has a part that does. */
export const needsJsonNull = (filter: Filter, options: TranslateOptions): boolean =>
    keysOf(filter, options).some(key => {
        const listsNull = key.operator.endsWith('eq_any') && (key.value as unknown[]).includes(null);
        return /^(meta|labels)/.test(key.field) && (listsNull || isNegated(key));
    });

/** A range of numbers inside JSON, under a negation. */
export const negatesJsonRange = (filter: Filter, options: TranslateOptions): boolean =>
    keysOf(filter, options).some(
        key => key.field === 'meta.size' && /^([lg]t|n?between)/.test(key.operator) && isNegated(key),
    );

import { filterError, type FilterError } from '../../core/errors.js';
import { listedField } from '../../core/fields.js';
import { isOneWord } from '../../core/words.js';
import { looksForText } from '../config/operators.js';
import { keyOf, type Row } from './items.js';
import type { Allowed } from './listState.js';

/** A wrapper searches as its own `fields` say. Where only the form has `words` or `ignoreAccents`, rows would be missed. */
export function unheededSearch(row: Row, { capabilities }: Allowed): FilterError | undefined {
    const { field, definition, operator, value } = row;
    const key = keyOf(row);
    const isTranslated =
        capabilities && 'declared' in capabilities && !capabilities.isPassthrough?.(key, value);
    if (!isTranslated || !looksForText(operator.value)) return undefined;

    const declared = listedField(capabilities.declared, field);
    const hasWords = ['q', 'nq'].includes(operator.value) && !isOneWord(String(value));
    const needed = hasWords ? (['words', 'ignoreAccents'] as const) : (['ignoreAccents'] as const);
    const missing = needed.find(property => definition[property] && !declared?.[property]);
    const reason = `the data provider does not know of \`${missing}\`. Give its wrapper the form's config as \`fields\`.`;
    return missing && filterError('unsupported', key, reason, 'setup');
}

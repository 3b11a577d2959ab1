import { listedField } from './fields.js';
import type { Operator } from './operators.js';
import type { TranslateOptions } from './options.js';
import { impliedOperator, lastSegmentOf, prefixOf, type ConditionEntry } from './syntax/entries.js';

type Fields = TranslateOptions['fields'];

/** `row` is the prefix of the related row that the key is about, or `''` for the record. */
export const isBareSearch = (key: string, row: string, fields: Fields): boolean =>
    key === `${row}q` && !listedField(fields, key);

/** The field and the operator that a key stands for, which a bare field and `ids` leave unsaid. */
export function readKey(
    { key, field, suffix, value }: ConditionEntry,
    fields: Fields,
): { name: string; operator: Operator } {
    const isIds = lastSegmentOf(key) === 'ids' && !listedField(fields, key);
    const implied = isIds ? 'eq_any' : impliedOperator(value);
    return {
        name: isIds ? `${prefixOf(key)}id` : field,
        // A translator's vocabulary has none of the app's own suffixes, so any suffix is an operator.
        operator: (suffix as Operator | undefined) ?? implied,
    };
}

import { FilterError, quote } from '../core/errors.js';
import { comparisonFor } from '../core/evaluator/storedValues.js';
import { listedField } from '../core/fields.js';
import type { TranslateOptions } from '../core/options.js';
import type { Condition } from '../core/tree.js';
import type { Row } from './types.js';

/** Refuses a condition that the fetched records cannot answer, and that would select none of them or all. */
export function checkRecords(rows: Row[], condition: Condition, options: TranslateOptions): void {
    const { key, field, operator } = condition;
    const values = fetchedValues(rows, condition, options);
    if (field.path !== 'id' || operator === 'not_null' || !values.length) return;
    // A provider may put something else in `id` than the server holds there, as API Platform's puts an IRI.
    const { read } = comparisonFor(field, options.timeZone);
    if (values.every(value => read(value) === undefined)) {
        const reason = `the fetched records have ids such as ${quote(values[0])}, which do not suit its type.`;
        throw new FilterError('unsupported', key, `${reason} Check \`fields\`.`);
    }
}

/**
 * A field that was not fetched would pass for empty, as where a provider gives a relation only its id, or only the
 * server knows a key. An optional column that `fields` lists may be missing, since many APIs leave it out when null.
 */
function fetchedValues(rows: Row[], { key, field }: Condition, { fields }: TranslateOptions): unknown[] {
    const isListed = !!listedField(fields, field.name);
    const mayBeMissing = isListed && !field.relations.length && field.nullable !== false;
    let owners: unknown[] = rows;
    for (const step of field.path.split('.')) {
        const values = owners.map(owner => (owner as Row)[step]);
        if (!mayBeMissing && values.length && values.every(value => value === undefined)) {
            const ifOptional = isListed ? '' : ' list it in `fields` if records may lack it,';
            const wayOut = `Have the provider fetch it,${ifOptional} or name the key in \`passthrough\` if the server knows it.`;
            const reason = `the fetched records do not include ${quote(field.path)}. ${wayOut}`;
            throw new FilterError('unsupported', key, reason);
        }
        owners = values.flat().filter(value => value != null);
    }
    return owners;
}

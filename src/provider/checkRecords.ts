import { scopesOf } from '../core/columns/scopes.js';
import { readMoment } from '../core/dates.js';
import { filterError, quote } from '../core/errors.js';
import { comparisonFor } from '../core/evaluator/storedValues.js';
import { listedField } from '../core/fields.js';
import { OPERATOR_TRAITS } from '../core/operators.js';
import type { TranslateOptions } from '../core/options.js';
import { isRelative } from '../core/periods.js';
import { howToCount } from '../core/syntax/entries.js';
import { conditionsOf, type Condition, type MeaningTree } from '../core/tree.js';
import type { Row } from './types.js';

type Subject = Pick<Condition, 'key' | 'field'>;

/** A filter's conditions, then those of each scope that they lead to, under the key that does. */
export function conditionsWithScopes(tree: MeaningTree, options: TranslateOptions): Condition[] {
    const scopes = scopesOf(options);
    const conditions = conditionsOf(tree);
    for (const { key, field } of conditions) {
        for (const { path } of field.relations) {
            const scope = scopes.get(path);
            scopes.delete(path);
            if (scope) conditions.push(...conditionsOf(scope).map(each => ({ ...each, key })));
        }
    }
    return conditions;
}

/** Refuses a condition that the fetched records cannot answer, and that would select none of them or all. */
export function checkRecords(rows: Row[], condition: Condition, options: TranslateOptions): void {
    const { key, field } = condition;
    if (field.counted) return checkIsCountable(rows, { key, field: field.counted }, options);
    const values = fetchedValues(rows, condition, options)
        .flat()
        .filter(value => value != null);
    const operand = comparedValueOf(condition);
    if (!field.type && isRelative(operand) && values.length && values.every(readMoment)) {
        const reason = `${quote(operand)} would be compared as text. Give the field its \`type\` in \`fields\`.`;
        throw filterError('unsupported', key, reason, 'setup');
    }
    // With no type, the text '100' is never equal to a number or above one. And a provider may put something else in
    // `id` than the server holds there, as API Platform's puts an IRI.
    const isInDoubt = (!field.type && !field.serialize) || field.path === 'id';
    if (!isInDoubt || field.jsonPath || operand === undefined || !values.length) return;
    const { read } = comparisonFor(field, options.timeZone);
    if (!values.some(value => typeof read(value) === typeof read(operand))) {
        const reason = `${quote(operand)} cannot be compared with the records' values, such as ${quote(values[0])}.`;
        throw filterError(
            'unsupported',
            key,
            `${reason} Give the field its \`type\` in \`fields\`.`,
            'setup',
        );
    }
}

/** A provider may give a link or a total in place of the rows, which would pass for none. */
function checkIsCountable(rows: Row[], subject: Subject, options: TranslateOptions): void {
    const other = fetchedValues(rows, subject, options).find(value => value != null && !Array.isArray(value));
    if (other === undefined || subject.field.jsonPath) return;
    const reason = `the fetched records hold ${quote(other)} in ${quote(subject.field.path)}, and no list to count.`;
    throw filterError('unsupported', subject.key, `${reason} Have the provider fetch the list.`, 'setup');
}

/** One of the values that a condition compares the records' with. A search reads any value as text. */
function comparedValueOf({ operator, value }: Condition): unknown {
    if (operator === 'range') return Object.values(value)[0];
    const { family } = OPERATOR_TRAITS[operator];
    return family === 'text' || family === 'null' ? undefined : [value].flat()[0];
}

/**
 * A field that was not fetched would pass for empty, as where a provider gives a relation only its id, or only the
 * server knows a key. An optional column that `fields` lists may be missing, since many APIs leave it out when null.
 */
function fetchedValues(rows: Row[], { key, field }: Subject, { fields }: TranslateOptions): unknown[] {
    const isListed = !!field.jsonPath || !!listedField(fields, field.name);
    const mayBeMissing = isListed && !field.relations.length && field.nullable !== false;
    let values: unknown[] = rows;
    // Inside JSON, a missing key is no value.
    const steps = field.path.split('.').slice(0, field.relations.length + 1);
    for (const step of steps) {
        const owners = values.flat().filter(value => value != null);
        values = owners.map(owner => (owner as Row)[step]);
        if (!mayBeMissing && values.length && values.every(value => value === undefined)) {
            const ifOptional = isListed ? '' : ' list it in `fields` if records may lack it,';
            const wayOut = `Have the provider fetch it,${ifOptional} or name the key in \`passthrough\` if the server knows it.`;
            const reason = `the fetched records do not include ${quote(field.path)}. ${wayOut}${howToCount(field.name)}`;
            throw filterError('unsupported', key, reason, 'setup');
        }
    }
    return values;
}

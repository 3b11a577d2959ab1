import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { filterError, quote, type FilterError } from '../../src/core/errors.js';
import { isTemporal } from '../../src/core/fieldTypes.js';
import type { Source } from './clause.js';

/** An error of PostgREST that a filter can cause. */
export interface Fault {
    code: string;
    message: string;
    /** The column's type, where the message tells it. */
    type?: string;
    isEnum: boolean;
}

// Class 22 is a value that does not fit, 42883 and 42725 an operator that the type lacks, and 42704 a list of arrays.
// 42703 is an unknown column, and PostgREST's own two are an unknown and an ambiguous relation.
const CODES = /^(22...|42883|42725|42704|42703|PGRST20[01])$/;

// The messages are in the server's language. In another one, a key is still blamed, though nothing is learned.
const TYPE =
    /^invalid input \w+ for (?:type|enum) ([^:]+)|^operator does not exist: (.+) \S+ unknown$|" is out of range for type ([\w ]+)$/;

/** react-admin's `HttpError` has the response in `body`. */
export function faultOf(error: unknown): Fault | undefined {
    const { code, message } = (error as { body?: Record<string, unknown> } | undefined)?.body ?? {};
    if (typeof code !== 'string' || typeof message !== 'string' || !CODES.test(code)) return undefined;
    const type = TYPE.exec(message)?.slice(1).find(Boolean);
    return { code, message, type, isEnum: message.startsWith('invalid input value for enum') };
}

/** What `fields` would have to say of the field. */
function propertyFor(
    { field, operator }: SerializedCondition,
    { type = '', message, isEnum }: Fault,
): string {
    const wantsArray = field.array || operator === 'inc' || operator === 'inc_any';
    if (isEnum) return 'its `values`';
    if (type.startsWith('json') && !field.jsonPath) return "`storage: 'jsonb'`";
    if (!wantsArray && /\[\]$|^malformed array/.test(type || message)) return '`array: true`';
    if (isTemporal(field) && /int/.test(type)) return "`storage: 'unix_seconds'` or `'unix_millis'`";
    return 'its `type` and `storage`';
}

/** Why this part of a filter fails, and what to declare. */
export function explain({ key, resources, condition }: Source, fault: Fault): FilterError {
    const { code, type } = fault;
    if (code.startsWith('PGRST') || !condition) {
        const reason = `PostgREST has no single relation ${quote(resources.join('.'))}.`;
        const wayOut = "In `fields`, give the relation its `path`, or a JSON column `type: 'json'`.";
        return filterError('unknown_field', key, `${reason} ${wayOut}`, 'setup');
    }
    const { field } = condition;
    if (code === '42703') {
        const reason = `there is no column ${quote(field.column)}.`;
        if (key === 'q')
            return filterError('unsupported', key, `${reason} Name the fields in \`search\`.`, 'no_search');
        return filterError(
            'unknown_field',
            key,
            `${reason} Check the key, or the field's \`path\`.`,
            'unknown_field',
        );
    }
    if (field.jsonPath && type === 'json') {
        const reason = 'PostgREST cannot tell the types of values in a json column. Make it a jsonb column.';
        return filterError('unsupported', key, reason, 'json');
    }
    const isValue = code.startsWith('22');
    const reason = `the column${type ? `, of type ${type},` : ''} cannot take this ${isValue ? 'value' : 'operator'}.`;
    const wayOut = `In \`fields\`, give ${quote(field.name)} ${propertyFor(condition, fault)}.`;
    return filterError(
        isValue ? 'invalid_value' : 'unsupported',
        key,
        `${reason} ${wayOut}`,
        isValue ? 'invalid_value' : 'operator',
    );
}

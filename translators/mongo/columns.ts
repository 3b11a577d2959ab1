import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { allOf, anyOf, NO_ARRAY, notEmpty, type Query } from './query.js';

export const pathOf = ({ column, jsonPath = [] }: ResolvedField): string => [column, ...jsonPath].join('.');

/** MongoDB opens each list that a path meets. Inside JSON, a path ends at one. */
export function throughObjects(field: ResolvedField, query: Query): Query {
    const keys = field.jsonPath ?? [];
    const owners = keys.map((_key, index) => pathOf({ ...field, jsonPath: keys.slice(0, index) }));
    return allOf([...owners.map(owner => ({ [owner]: NO_ARRAY })), query]);
}

/** The field's value, or an item of its array, passes one of these sets of operators. */
export function passesAny({ field, operator }: SerializedCondition, tests: Query[]): Query {
    const path = pathOf(field);
    const isItem = operator === 'inc' || operator === 'inc_any';

    function passes(test: Query): Query {
        const operators = Object.keys(test);
        if (isItem && (field.jsonPath || operators.length > 1)) return { [path]: { $elemMatch: test } };
        // What `serialize` returns must not be read as an operator.
        const isBare = operators.join() === '$eq' && !field.serialize;
        return { [path]: isBare ? test.$eq : test };
    }

    const query = anyOf(tests.map(passes));
    return throughObjects(field, field.jsonPath && !isItem ? allOf([query, { [path]: NO_ARRAY }]) : query);
}

export function hasValue({ field }: SerializedCondition): Query {
    const path = pathOf(field);
    const isNotNull = { [path]: { $ne: null } };
    // To `$ne`, a list with a null in it is null.
    return field.jsonPath
        ? throughObjects(field, anyOf([isNotNull, { [path]: { $type: 'array' } }]))
        : isNotNull;
}

export function hasItems({ field }: Pick<SerializedCondition, 'field'>): Query {
    const path = pathOf(field);
    // An object may have a key named 0.
    return field.jsonPath
        ? throughObjects(field, { [path]: { $type: 'array' }, ...notEmpty(path) })
        : notEmpty(path);
}

import { isIdentifier, isTemporal } from '../../src/core/fieldTypes.js';
import { valuesOf } from '../../src/core/tree.js';
import { refuse } from '../../src/translate/refuse.js';
import { chain } from './chain.js';
import type { Dialect, Subject } from './dialect.js';

/** The subject with its array as the column, wherever in a document that is. */
export function asList(dialect: Dialect, subject: Subject): Subject {
    const { jsonPath } = subject.field;
    return jsonPath ? { ...subject, column: dialect.json(subject, jsonPath).array } : subject;
}

/** Whether an array has any item, or holds those of the condition. */
export function testArray(dialect: Dialect, subject: Subject): string {
    const { key, field, operator } = subject;
    const { jsonPath, storage } = field;
    const list = asList(dialect, subject);
    if (operator === 'not_null') return dialect.notEmpty(list);

    // Items are compared as they are written, and these have many spellings.
    const isText = !!jsonPath || !dialect.hasOwnTypes;
    const isMoment = !!jsonPath && !field.serialize && (isTemporal(field) || field.type === 'time');
    if (isMoment || (isText && (storage === 'citext' || storage === 'char'))) {
        refuse('SQL', key, 'json', `compare the ${isMoment ? field.type : storage} items of a JSON array`);
    }

    const inBothCases = (value: unknown) => [value, String(value).toUpperCase()];
    const isUuid = isText && storage === 'uuid';
    const holdsAny = (values: unknown[]) =>
        dialect.holds(list, isUuid ? values.flatMap(inBothCases) : values, false);
    const values = valuesOf(subject);
    if (operator === 'inc_any') return holdsAny(values);
    // One array may spell each of its ids in another way.
    const isOneByOne = isUuid || (!!jsonPath && isIdentifier(field));
    if (!isOneByOne) return dialect.holds(list, values, true);
    return chain(
        ' AND ',
        values.map(value => holdsAny([value])),
    );
}

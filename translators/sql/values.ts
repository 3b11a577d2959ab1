import { boundsOf } from '../../src/core/bounds.js';
import { valuesOf } from '../../src/core/tree.js';
import { SIGNS } from './chain.js';
import { anyOf, type Dialect, type Subject } from './dialect.js';
import { needsReading, testMoment } from './moments.js';
import { testTime } from './times.js';

/** A comparison or a search, on a column or on a value that was read from JSON. */
export function testValue(dialect: Dialect, subject: Subject): string {
    const { field } = subject;
    if (needsReading(dialect, field)) return testMoment(dialect, subject);
    if (dialect.hasOwnTypes && !field.jsonPath) return testPlainly(dialect, subject);
    if (field.type === 'time' && !field.serialize) return testTime(dialect, subject);
    return testAsText(dialect, subject);
}

function testPlainly(dialect: Dialect, subject: Subject): string {
    const { operator } = subject;
    switch (operator) {
        case 'range':
            return boundsOf(subject.value)
                .map(([bound, limit]) => dialect.compare(subject, SIGNS[bound], limit))
                .join(' AND ');
        case 'q':
        case 'starts_with':
        case 'ends_with': {
            const [atStart, atEnd] = [operator === 'starts_with', operator === 'ends_with'];
            return dialect.search(subject, { text: subject.value, atStart, atEnd });
        }
        default:
            return dialect.oneOf(subject, valuesOf(subject));
    }
}

/** Makes ordinary text behave as a citext or a uuid would. */
function testAsText(dialect: Dialect, subject: Subject): string {
    const { column, field, operator } = subject;
    const values = valuesOf(subject);
    const isEquality = operator === 'eq' || operator === 'eq_any';
    const isText = values.every(value => typeof value === 'string');

    if (isText && field.storage === 'citext' && isEquality) {
        return anyOf(values.map(text => dialect.search(subject, { text, atStart: true, atEnd: true })));
    }
    if (isText && field.storage === 'uuid') {
        if (!isEquality || field.jsonPath)
            return testPlainly(dialect, { ...subject, column: `LOWER(${column})` });
        // An index finds a uuid in either of the cases in which they are printed.
        return dialect.oneOf(subject, [...values, ...values.map(uuid => uuid.toUpperCase())]);
    }
    return testPlainly(dialect, subject);
}

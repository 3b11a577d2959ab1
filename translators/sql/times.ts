import { boundsOf, type Bound } from '../../src/core/bounds.js';
import { valuesOf, type Bounds } from '../../src/core/tree.js';
import { SIGNS } from './chain.js';
import { anyOf, type Dialect, type Subject } from './dialect.js';

/** A time of day, as a regular expression that PostgreSQL and MySQL read alike. */
export const TIME_OF_DAY = '([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]{1,9})?)?';

/** As text, every spelling of a time lies between its shortest, `09:30`, and its longest, `09:30:00.000000`. */
function spellingFor(bound: Bound, time: string): string {
    const longest = time + '00:00:00.000000'.slice(time.length);
    const isAbove = bound === 'gt' || bound === 'lte';
    return isAbove ? longest : longest.replace(/(:00)?\.0+$|0+$/, '');
}

/** A comparison that is right for a column of times, and for one of text. */
export function testTime(dialect: Dialect, subject: Subject): string {
    const column = subject.field.jsonPath ? dialect.timeIn(subject) : subject.column;
    const within = (bounds: Bounds<unknown>) =>
        boundsOf(bounds)
            .map(
                ([bound, time]) =>
                    `${column} ${SIGNS[bound]} ${subject.bind(spellingFor(bound, time as string))}`,
            )
            .join(' AND ');
    if (subject.operator === 'range') return within(subject.value);
    return anyOf(valuesOf(subject).map(time => within({ gte: time, lte: time })));
}

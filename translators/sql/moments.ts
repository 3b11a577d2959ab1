import { BOUNDS, boundsOf, type Bound } from '../../src/core/bounds.js';
import { DAY, formatDay, formatInstant, toInstant, toWall } from '../../src/core/dates.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { valuesOf, type Bounds } from '../../src/core/tree.js';
import { SIGNS } from './chain.js';
import { anyOf, type Dialect, type Subject } from './dialect.js';

/** No zone is further from UTC. */
const WIDEST_OFFSET = 14 * 3_600_000;

/** Whether the column may hold days or instants, or holds them in a form that does not sort. */
export function needsReading(dialect: Dialect, field: ResolvedField): boolean {
    if (field.serialize) return false;
    if (field.type === 'date') return dialect.days ? field.storage === 'text' : field.storage !== 'date';
    return field.type === 'datetime' && (!!field.jsonPath || dialect.hidesInstants(field));
}

/** Reads each stored value as a day or an instant, whichever it is. A day starts at its midnight in `timeZone`. */
export function testMoment(dialect: Dialect, subject: Subject): string {
    if (subject.operator === 'range') return within(dialect, subject, subject.value);
    return anyOf(valuesOf(subject).map(value => within(dialect, subject, { gte: value, lte: value })));
}

function within(dialect: Dialect, subject: Subject, bounds: Bounds<unknown>): string {
    const { column, field, timeZone } = subject;
    const stored = dialect.instantIn(subject);
    const indexed: string[] = [];
    const exact = boundsOf(bounds as Bounds<string>).map(([bound, limit]) => {
        const [forDays, forInstants] = (field.type === 'date' ? limitsAtDay : limitsAtInstant)(
            limit,
            timeZone,
        );
        if (!field.jsonPath) indexed.push(...roughly(subject, bound, forInstants));
        const instant = dialect.instant(subject, forInstants);
        if (forDays === forInstants) return `${stored} ${SIGNS[bound]} ${instant}`;
        const day = dialect.instant(subject, forDays);
        return `${stored} ${SIGNS[bound]} CASE WHEN length(${column}) = 10 THEN ${day} ELSE ${instant} END`;
    });
    // Text that spells no date is still a value, which a negation selects.
    return [...indexed, `(${exact.join(' AND ')}) IS TRUE`].join(' AND ');
}

type Limits = [forDays: string, forInstants: string];

function limitsAtDay(day: string, timeZone: string | undefined): Limits {
    const midnight = Date.parse(day);
    return [formatInstant(midnight), formatInstant(toInstant(midnight, timeZone))];
}

function limitsAtInstant(instant: string, timeZone: string | undefined): Limits {
    const day = formatDay(toWall(Date.parse(instant), timeZone));
    const [midnight, start] = limitsAtDay(day, timeZone);
    // Any later time of that day lies between it and the next.
    return [instant === start ? midnight : `${day}T12:00:00.000Z`, instant];
}

/** A bound on the bare column, which an index can serve. It is wide enough for a time that is written in any zone. */
function roughly({ column, bind }: Subject, bound: Bound, instant: string): string[] {
    const time = Date.parse(instant);
    if (BOUNDS[bound].side === 'lower') return [`${column} >= ${bind(formatDay(time - WIDEST_OFFSET))}`];
    const day = formatDay(time + WIDEST_OFFSET + DAY);
    return day === '9999-12-31' ? [] : [`${column} < ${bind(day)}`];
}

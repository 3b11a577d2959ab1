import { BOUNDS, isBound } from '../../src/core/bounds.js';
import { valuesAt, type Row } from '../../src/schema/graphql/sampleRows.js';
import type { Constraint } from '../../src/translate/flat/constraints.js';
import { cannot } from './server.js';

// To the server, only a Date or its `toISOString()` is a time. Any other spelling is a String, and is compared as text.

export interface Sampled {
    /** Some rows of the resource, where the wrapper has read them. */
    sampledRows?: Row[];
}

/** Writes the times of a constraint so that they sort among the stored texts as the times do. */
export function asStoredText(constraint: Constraint, rows: Row[]): Constraint[] {
    const { field, values } = constraint;
    if (field.serialize || values[0] === null) return [constraint];
    if (field.type === 'time') return timeOfDay(constraint);
    const stored = field.type === 'datetime' ? valuesAt(rows, field.column) : [];
    const texts = stored.filter(value => typeof value === 'string');
    return [texts.length ? instant(constraint, texts) : constraint];
}

const refuse = (constraint: Constraint, wayOut: string): never =>
    cannot(constraint, 'operator', 'compare times in the way that this field may spell them', wayOut);

/** A record may hold `09:30:00` as `09:30`. */
function timeOfDay(constraint: Constraint): Constraint[] {
    const { operator, values } = constraint;
    const hasTwoSpellings = values.some(value => /^.{5}:00$/.test(String(value)));
    if (!hasTwoSpellings || operator === 'gt' || operator === 'lte') return [constraint];
    const short = { ...constraint, values: [String(values[0]).slice(0, 5)] };
    if (isBound(operator)) return [short];
    if (operator !== 'eq_any' || values.length > 1) refuse(constraint, 'Use another operator.');
    return [
        { ...short, operator: 'gte' },
        { ...constraint, operator: 'lte' },
    ];
}

/** How an instant in UTC is written. `length` is that of all before the zone. */
interface Spelling {
    separator: string;
    length: number;
    zone: string;
}

const IN_UTC = /^(.{10}([T ])[\d:.]+)(Z|\+00:00|)$/;

const UP_TO_SECONDS = '2024-03-10T14:30:00'.length;

const USE_ISO = 'Store each as its `toISOString()`.';

function instant(constraint: Constraint, stored: string[]): Constraint {
    const { operator, values } = constraint;
    const spellings = stored.map((text): Spelling => {
        const [, time, separator, zone] = IN_UTC.exec(text) ?? refuse(constraint, USE_ISO);
        return { separator, length: time.length, zone };
    });
    const [first] = spellings;
    if (spellings.some(each => each.separator !== first.separator)) refuse(constraint, USE_ISO);
    const isUniform = spellings.every(each => each.length === first.length && each.zone === first.zone);
    // Of all the spellings of one instant, this one sorts first. So it serves `gte` and `lt`.
    const earliest = {
        length: Math.min(UP_TO_SECONDS, ...spellings.map(each => each.length)),
        zone: spellings.every(each => each.zone) ? '+00:00' : '',
    };
    const { length, zone } = isUniform ? first : earliest;

    const inFull = values.map(value =>
        String(value).slice(0, -1).replace('T', first.separator).padEnd(length, '0'),
    );
    const spelled = { ...constraint, values: inFull.map(text => text.slice(0, length) + zone) };
    const isCut = inFull.some(text => /[1-9]/.test(text.slice(length)));
    if (!isCut && (isUniform || operator === 'gte' || operator === 'lt')) return spelled;
    if (!isUniform || !isBound(operator)) return refuse(constraint, USE_ISO);
    // No stored time lies between the bound and what is left of it.
    return { ...spelled, operator: BOUNDS[operator].side === 'lower' ? 'gt' : 'lte' };
}

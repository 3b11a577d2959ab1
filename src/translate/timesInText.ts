import { BOUNDS, type Bound } from '../core/bounds.js';
import { isWholeMinute } from '../core/times.js';

/** The ways in which text may hold a time of day, in the order that they sort in: `09:30`, `09:30:00` and so on. */
export function spellingsOfTime(time: string): string[] {
    const [seconds, decimals = ''] = (isWholeMinute(time) ? `${time}:00` : time).split('.');
    const full = `${seconds}.${decimals.padEnd(6, '0')}`;
    // Whole minutes, whole seconds, milliseconds, microseconds, and as PostgreSQL prints it.
    const lengths = [-10, -7, -3, full.length, full.replace(/\.?0*$/, '').length];
    const exact = lengths.filter(length => !/[1-9]/.test(full.slice(length)));
    return [...new Set(exact.map(length => full.slice(0, length)))].sort();
}

/** Of the sorted forms of one value, the one at which a bound treats them all alike. */
export function formForBound<Form>(bound: Bound, forms: Form[]): Form {
    const { side, isInclusive } = BOUNDS[bound];
    return (side === 'lower') === isInclusive ? forms[0] : forms[forms.length - 1];
}

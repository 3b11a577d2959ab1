import { OPERATOR_TRAITS } from '../../core/operators.js';
import type { Filter } from '../../core/options.js';
import { refuse } from '../refuse.js';
import type { Constraint } from './constraints.js';

/**
 * Writes each constraint under the key that `keyOf` gives it, which sees an `eq_any` of one value as an `eq`.
 * Two that need the same key are refused, since one would overwrite the other. `backend` is its name in messages.
 */
export function writeFlatKeys(
    backend: string,
    constraints: Constraint[],
    keyOf: (constraint: Constraint) => string,
): Filter {
    const written = new Map<string, unknown>();
    for (const constraint of constraints.map(simplified)) {
        const { operator, values } = constraint;
        const key = keyOf(constraint);
        if (written.has(key)) refuseClash(backend, constraint.key);
        written.set(key, OPERATOR_TRAITS[operator].shape === 'multiple' ? values : values[0]);
    }
    return Object.fromEntries(written);
}

export const refuseClash = (backend: string, key: string): never =>
    refuse(backend, key, 'combination', 'combine these conditions on one field', 'Keep one of them.');

const simplified = (constraint: Constraint): Constraint =>
    constraint.operator === 'eq_any' && constraint.values.length === 1
        ? { ...constraint, operator: 'eq' }
        : constraint;

import { oppositeOf, type Operator } from '../../core/operators.js';
import { splitKey } from '../../core/syntax/splitKey.js';
import { findOperator } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { NO_ID, type Row } from '../state/items.js';
import type { Allowed } from '../state/listState.js';
import { offeredOperators } from '../state/offers.js';
import { vocabularyWithSuffixes } from '../state/readFilter.js';

const known = /* @__PURE__ */ new WeakMap<Allowed, Map<string, FilterOperator[]>>();

/** As `offeredOperators`, but kept, since each is a trial translation and the bar asks at every keystroke. */
export function operatorsOf(allowed: Allowed, field: string, within = ''): FilterOperator[] {
    const byField = known.get(allowed) ?? new Map<string, FilterOperator[]>();
    known.set(allowed, byField);
    const key = `${within} ${field}`;
    if (!byField.has(key)) {
        byField.set(
            key,
            Object.hasOwn(allowed.config, field) ? offeredOperators(allowed, field, within) : [],
        );
    }
    return byField.get(key)!;
}

export const offeredAs = (
    allowed: Allowed,
    field: string,
    suffix: string,
    within = '',
): FilterOperator | undefined => operatorsOf(allowed, field, within).find(({ value }) => value === suffix);

/** Whether the form could say this: with that operator, or with its opposite under "Match none". */
export function allowsKey(allowed: Allowed, field: string, suffix: Operator, within = ''): boolean {
    const { config, groups, capabilities } = allowed;
    // Beside a column named `delta_q`, that key cannot search in `delta`.
    if (splitKey(`${field}_${suffix}`, vocabularyWithSuffixes(config)).field !== field) return false;
    if (offeredAs(allowed, field, suffix, within)) return true;
    const opposite = groups && oppositeOf(suffix);
    if (!opposite || !offeredAs(allowed, field, opposite, within)) return false;
    return !!findOperator(config[field], suffix) && !!capabilities?.supports(field, suffix);
}

export const newRow = (
    { config }: Allowed,
    field: string,
    operator: FilterOperator,
    value: unknown,
): Row => ({
    kind: 'row',
    id: NO_ID,
    slot: NO_ID,
    field,
    definition: config[field],
    operator,
    value,
});

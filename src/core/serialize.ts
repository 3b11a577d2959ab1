import { boundsOf } from './bounds.js';
import { invalidValue } from './errors.js';
import type { Condition, Primitive } from './tree.js';

/** A condition whose values have been through the field's `serialize`, and so can be anything. */
export type SerializedCondition<P extends Primitive = Primitive> = Condition<P, unknown>;

export function serializeCondition(condition: Condition): SerializedCondition {
    const { key, field } = condition;
    if (!field.serialize) return condition;

    function serialize(value: unknown): unknown {
        const stored = field.serialize?.(value);
        // Prisma would drop a condition on undefined, and others would make it a null test.
        if (stored == null) throw invalidValue(key, value, 'a value that `serialize` knows');
        return stored;
    }

    switch (condition.operator) {
        case 'not_null':
            return condition;
        case 'eq':
            return { ...condition, value: serialize(condition.value) };
        case 'range': {
            const bounds = boundsOf(condition.value).map(([bound, limit]) => [bound, serialize(limit)]);
            return { ...condition, value: Object.fromEntries(bounds) };
        }
        case 'eq_any':
        case 'inc':
        case 'inc_any':
            return { ...condition, value: condition.value.map(serialize) };
        case 'q':
        case 'starts_with':
        case 'ends_with':
            return { ...condition, value: String(serialize(condition.value)) };
    }
}

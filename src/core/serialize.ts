import { invalidValue } from './errors.js';
import type { Condition, Primitive } from './tree.js';

/** A condition whose values have been through the field's `serialize`, and so can be anything. */
export type SerializedCondition<P extends Primitive = Primitive> = Condition<P, unknown>;

export function serializeCondition(condition: Condition): SerializedCondition {
    const given = condition.field.serialize;
    if (!given) return condition;
    // Prisma would drop a condition on undefined, and others would make it a null test.
    const serialize = (value: unknown): unknown => {
        const stored = given(value);
        if (stored == null) throw invalidValue(condition.key, value, 'a value that `serialize` knows');
        return stored;
    };
    switch (condition.operator) {
        case 'not_null':
            return condition;
        case 'eq':
            return { ...condition, value: serialize(condition.value) };
        case 'range': {
            const bounds = Object.entries(condition.value).map(([bound, value]) => [bound, serialize(value)]);
            return { ...condition, value: Object.fromEntries(bounds) };
        }
        case 'eq_any':
        case 'inc':
        case 'inc_any':
            return { ...condition, value: condition.value.map(value => serialize(value)) };
        default:
            return { ...condition, value: String(serialize(condition.value)) };
    }
}

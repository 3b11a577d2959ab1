import type { TranslateOptions } from '../options.js';
import type { SerializedCondition } from '../serialize.js';
import { orderFor, readerFor } from './comparables.js';

export type Predicate = (record: object) => boolean;

type Test = (value: unknown) => boolean;

export function compileCondition(condition: SerializedCondition, { timeZone }: TranslateOptions): Predicate {
    const { field } = condition;
    const read = readerFor(field, timeZone);
    const some = (test: Test) => field.path.split('.').reduceRight(step, test) as Predicate;
    const among = (items: unknown[]) => {
        const wanted = new Set(items.map(read));
        wanted.delete(undefined);
        return some(value => wanted.has(read(value)));
    };
    switch (condition.operator) {
        case 'not_null':
            return some(() => true);
        case 'eq':
            return among([condition.value]);
        case 'eq_any':
        case 'inc_any':
            return among(condition.value);
        case 'inc': {
            const each = condition.value.map(item => among([item]));
            return record => each.every(has => has(record));
        }
        case 'range': {
            const order = orderFor(field);
            const { gt, gte, lt, lte } = condition.value;
            const [from, to] = [gt ?? gte, lt ?? lte].map(limit =>
                limit === undefined ? null : read(limit)!,
            );
            // An order is a whole number or a difference of doubles, so no other lies between 0 and this.
            const [least, most] = [
                gt === undefined ? 0 : Number.MIN_VALUE,
                lt === undefined ? 0 : -Number.MIN_VALUE,
            ];
            return some(raw => {
                const value = read(raw);
                return (
                    value !== undefined &&
                    (from === null || order(value, from) >= least) &&
                    (to === null || order(value, to) <= most)
                );
            });
        }
        default: {
            const { operator } = condition;
            const text = condition.value.toLowerCase();
            return some(value => {
                if (typeof value === 'object') return false;
                const lower = String(value).toLowerCase();
                if (operator === 'q') return lower.includes(text);
                return operator === 'starts_with' ? lower.startsWith(text) : lower.endsWith(text);
            });
        }
    }
}

/** The same name as a key of an object, which reads faster than a slice of a path. */
export const interned = (name: string): string => Object.keys({ [name]: 0 })[0];

/** Whether some value under a name passes the test. */
function step(test: Test, name: string): Test {
    const key = interned(name);
    function some(value: unknown): boolean {
        if (!Array.isArray(value)) {
            // A function is inherited, like `toString`, and no data.
            return value != null && typeof value !== 'function' && test(value);
        }
        for (let index = 0; index < value.length; index++) if (some(value[index])) return true;
        return false;
    }
    return record => typeof record === 'object' && some((record as Record<string, unknown>)[key]);
}

import type { Backend } from '../../src/translate/backend.js';
import type { SerializedCondition } from '../../src/core/serialize.js';
import type { RicherKey } from './dialect.js';
import { refuse, SERVER, type Scalar, type Test } from './tests.js';

/** Tests that are ANDed, or `false` for no row. A key holds one value, so keys are only chosen at the end. */
type Tests = Test[] | false;

const OPPOSITES = { gt: 'lte', gte: 'lt', lt: 'gte', lte: 'gt' } as const;

function test(condition: SerializedCondition, operator: Test['operator'], values: unknown[]): Test[] {
    const { key, field } = condition;
    return [{ key, field, operator, values: values.map(value => scalar(condition, value)) }];
}

function scalar(condition: SerializedCondition, value: unknown): Scalar {
    const { type, integer } = condition.field;
    // The provider would make a null test of '' on a number, and true of 'false' on a boolean.
    if (!type && (value === '' || value === 'false')) refuse(condition, 'read this without a `type`');
    const tooPrecise =
        typeof value === 'string' && (type === 'number' || (type === 'datetime' && /\.\d{4}/.test(value)));
    if (tooPrecise || (type === 'number' && integer && typeof value === 'number' && value !== (value | 0))) {
        refuse(condition, 'hold so many digits');
    }
    return value instanceof Date ? value.toJSON() : (value as Scalar);
}

/** The spelling of an operator that the stock server lacks. */
const richer = (richerKey: RicherKey, operator: Test['operator']) => (condition: SerializedCondition) => {
    const key = richerKey(condition.field, operator);
    return key ? [{ ...test(condition, operator, [condition.value].flat())[0], richer: key }] : undefined;
};

export const backend = (richerKey: RicherKey): Backend<Tests> => ({
    name: SERVER,
    and: parts => !parts.includes(false) && (parts as Test[][]).flat(),
    // Choices on one column may yet come down to one value, or to `ids`.
    or(parts) {
        const possible = parts.filter(part => part !== false);
        if (possible.some(part => !part.length)) return [];
        if (possible.length < 2) return possible[0] ?? false;
        const [[first]] = possible;
        const isChoice = ([{ operator, field }, other]: Test[]) =>
            !other && operator === 'eq_any' && field.column === first.field.column;
        return possible.every(isChoice)
            ? [{ ...first, values: possible.flatMap(([{ values }]) => values) }]
            : undefined;
    },
    operators: {
        eq: condition => test(condition, 'eq_any', [condition.value]),
        eq_any: condition => test(condition, 'eq_any', condition.value),
        range: condition =>
            Object.entries(condition.value).flatMap(([bound, value]) =>
                test(condition, bound as Test['operator'], [value]),
            ),
        not_null: condition => (condition.field.nullable === false ? [] : test(condition, 'neq', [null])),
        inc: condition => test(condition, 'inc', condition.value),
        // The stock server's `q` looks in every column at once, numbers and ids included.
        q: richer(richerKey, 'q'),
        starts_with: richer(richerKey, 'starts_with'),
        ends_with: richer(richerKey, 'ends_with'),
        inc_any: richer(richerKey, 'inc_any'),
        not_empty: null,
    },
    negated: {
        eq(condition) {
            const { field, value } = condition;
            if (richerKey(field, 'neq')) return test(condition, 'neq', [value]);
            // Where the data holds Date objects, `_neq` compares them by identity and keeps every row.
            if (field.type === 'datetime' || value instanceof Date) return undefined;
            if (typeof value !== 'boolean') return test(condition, 'neq', [value]);
            return test(condition, 'eq_any', field.nullable === false ? [!value] : [!value, null]);
        },
        range(condition) {
            const [[bound, value], other] = Object.entries(condition.value);
            if (other || condition.field.nullable !== false) return undefined;
            return test(condition, OPPOSITES[bound as keyof typeof OPPOSITES], [value]);
        },
        not_null: condition => test(condition, 'eq_any', [null]),
        eq_any: richer(richerKey, 'neq_any'),
        q: richer(richerKey, 'nq'),
        inc_any: richer(richerKey, 'ninc_any'),
    },
});

import type { Filter } from '../../src/model/options.js';
import type { Backend, Translator } from '../core/backend.js';
import { defineTranslator } from '../core/defineTranslator.js';
import type { SerializedCondition } from '../core/serialize.js';
import { filterObject } from './filterObject.js';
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

const backend: Backend<Tests> = {
    name: SERVER,
    and: parts => !parts.includes(false) && (parts as Test[][]).flat(),
    // Choices on one column may yet come down to one value, or to `ids`.
    or(parts) {
        const possible = parts.filter(part => part !== false);
        if (possible.some(part => !part.length)) return [];
        if (possible.length < 2) return possible[0] ?? false;
        const [[first]] = possible;
        const isChoice = ([{ operator, field }, other]: Test[]) =>
            !other && operator === 'in' && field.column === first.field.column;
        return possible.every(isChoice)
            ? [{ ...first, values: possible.flatMap(([{ values }]) => values) }]
            : undefined;
    },
    operators: {
        eq: condition => test(condition, 'in', [condition.value]),
        eq_any: condition => test(condition, 'in', condition.value),
        range: condition =>
            Object.entries(condition.value).flatMap(([bound, value]) =>
                test(condition, bound as Test['operator'], [value]),
            ),
        not_null: condition => (condition.field.nullable === false ? [] : test(condition, 'neq', [null])),
        inc: condition => test(condition, 'has', condition.value),
        // The server's `q` looks in every column at once, numbers and ids included.
        q: null,
        starts_with: null,
        ends_with: null,
        inc_any: null,
        not_empty: null,
    },
    negated: {
        eq(condition) {
            const { field, value } = condition;
            // Where the data holds Date objects, `_neq` compares them by identity and keeps every row.
            if (field.type === 'datetime' || value instanceof Date) return undefined;
            if (typeof value !== 'boolean') return test(condition, 'neq', [value]);
            return test(condition, 'in', field.nullable === false ? [!value] : [!value, null]);
        },
        range(condition) {
            const [[bound, value], other] = Object.entries(condition.value);
            if (other || condition.field.nullable !== false) return undefined;
            return test(condition, OPPOSITES[bound as keyof typeof OPPOSITES], [value]);
        },
        not_null: condition => test(condition, 'in', [null]),
    },
};

const toTests = /* @__PURE__ */ defineTranslator(backend);

/**
 * Translates a filter to the `filter` argument of a stock json-graphql-server. What that server cannot answer
 * exactly, such as a text search on one field, is `unsupported`.
 *
 * @example
 * toSimpleGraphql({ views_between: [10, 20] }); // { views_gte: 10, views_lte: 20 }
 */
export const toSimpleGraphql: Translator<Filter> = (filter, options) => {
    const tests = toTests(filter, options);
    return (tests && filterObject(tests)) || { ids: [] };
};

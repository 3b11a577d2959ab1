import { boundsOf } from '../../src/core/bounds.js';
import { FilterError } from '../../src/core/errors.js';
import { isIdentifier } from '../../src/core/fieldTypes.js';
import { readNumber } from '../../src/core/numbers.js';
import type { Backend, Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import type { TextCondition } from '../../src/translate/like.js';
import { mergeParts } from '../../src/translate/mergeParts.js';
import { isLongNumber, withDates } from '../../src/translate/precision.js';
import { regexPattern } from '../../src/translate/regex.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';

type Query = Record<string, unknown>;

const at = ({ field }: SerializedCondition, test: unknown): Query => ({ [field.column]: test });

const notEmpty = (name: string): Query => ({ [`${name}.0`]: { $exists: true } });

function operand(condition: SerializedCondition, value: unknown): unknown {
    if (!isLongNumber(condition, value)) return withDates(condition, value);
    const reason = 'a double would round this. Have `serialize` make it a Long or a Decimal128.';
    throw new FilterError('unsupported', condition.key, reason);
}

/** What the value may be stored as. MongoDB converts nothing, yet the id 1 equals the id '1'. */
function forms(condition: SerializedCondition, value: unknown): unknown[] {
    const { field } = condition;
    const number = isIdentifier(field) && !field.serialize ? readNumber(value) : undefined;
    const isPlainNumber = typeof number === 'number' && String(number) === String(value);
    return isPlainNumber ? [number, String(number)] : [operand(condition, value)];
}

function oneOf(condition: SerializedCondition, values: unknown[]): Query {
    const all = values.flatMap(value => forms(condition, value));
    if (all.length > 1) return at(condition, { $in: all });
    // What `serialize` returns must not be read as an operator.
    return at(condition, condition.field.serialize ? { $eq: all[0] } : all[0]);
}

// In PCRE, `$` also matches before a final newline.
const search = (condition: TextCondition): Query =>
    at(condition, { $regex: regexPattern(condition, '$(?!\\n)'), $options: 'i' });

/** The same query about an embedded document. */
const under = (name: string, query: Query): Query =>
    Object.fromEntries(
        Object.entries(query).map(([key, test]) =>
            Array.isArray(test)
                ? [key, (test as Query[]).map(part => under(name, part))]
                : [`${name}.${key}`, test],
        ),
    );

/** Through a list, a dotted path could meet two tests with two elements, and `$ne` would be about them all. */
const needsOneElement = (query: Query): boolean =>
    Object.entries(query).some(([key, test]) => {
        const isGroup = key.startsWith('$');
        const operators = Object.keys(test as Query);
        const hasTwoBounds = operators.includes('$gte') && operators.length > 1;
        return isGroup || hasTwoBounds || operators.includes('$ne');
    });

const mongo: Backend<Query> = {
    name: 'MongoDB',
    and: parts => mergeParts('$and', parts),
    // An empty `$or` is an error.
    or: parts => (parts.length ? { $or: parts } : { _id: { $in: [] } }),
    not: part => ({ $nor: [part] }),
    related({ name, path, many }, part, key) {
        const list = part ? { [name]: { $elemMatch: part } } : notEmpty(name);
        if (many) return list;
        const single = part ? under(name, part) : { [name]: { $ne: null } };
        if (many === false || (part && !needsOneElement(part))) return single;
        // Each such step doubles the query.
        if (path.split('.').length > 5) {
            throw new FilterError('too_large', key, 'so long a path needs its relations in `fields`.');
        }
        // `fields` does not say which it is, so it may be a list, or else a single document.
        return { $or: [list, { $and: [{ $nor: [notEmpty(name), { [name]: { $size: 0 } }] }, single] }] };
    },
    operators: {
        eq: condition => oneOf(condition, [condition.value]),
        eq_any: condition => oneOf(condition, condition.value),
        range(condition) {
            const tests = boundsOf(condition.value).map(([bound, limit]) => [
                `$${bound}`,
                operand(condition, limit),
            ]);
            return at(condition, Object.fromEntries(tests));
        },
        q: search,
        starts_with: search,
        ends_with: search,
        not_null: condition => at(condition, { $ne: null }),
        inc(condition) {
            const items = condition.value.map(value => forms(condition, value));
            if (items.length === 1) return oneOf(condition, condition.value);
            return items.some(item => item.length > 1)
                ? { $and: condition.value.map(value => oneOf(condition, [value])) }
                : at(condition, { $all: items.flat() });
        },
        inc_any: condition => oneOf(condition, condition.value),
        not_empty: ({ field }) => notEmpty(field.column),
    },
    negated: { not_null: condition => at(condition, null) },
};

/**
 * Translates a filter to a MongoDB query document.
 *
 * @example
 * toMongo({ views_gt: 10 }); // { views: { $gt: 10 } }
 */
export const toMongo: Translator<Record<string, unknown>> = /* @__PURE__ */ defineTranslator(mongo);

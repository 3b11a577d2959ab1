import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isIdentifier } from '../../src/core/fieldTypes.js';
import { valuesOf } from '../../src/core/tree.js';
import type { BuiltInBackend, Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import type { TextCondition } from '../../src/translate/like.js';
import { checkSize } from './checkSize.js';
import { hasItems, hasValue, passesAny } from './columns.js';
import { count } from './counts.js';
import { search } from './patterns.js';
import { allOf, type Query } from './query.js';
import { related } from './relations.js';
import { equalityTests, rangeTests } from './valueTests.js';

const equalsAny = (condition: SerializedCondition): Query =>
    passesAny(condition, equalityTests(condition, valuesOf(condition)));

const hasText = (condition: TextCondition): Query => passesAny(condition, [search(condition)]);

function holdsEvery(condition: SerializedCondition<'inc'>): Query {
    const { field, value } = condition;
    const items = value.map(item => equalityTests(condition, [item]));
    const arePlain = items.every(tests => tests.length === 1 && '$eq' in tests[0]);
    if (items.length === 1 || field.jsonPath || !arePlain)
        return allOf(items.map(tests => passesAny(condition, tests)));
    return { [field.column]: { $all: items.map(([test]) => test.$eq) } };
}

function isInRange(condition: SerializedCondition<'range'>): Query | undefined {
    const { field } = condition;
    // An id in JSON may be a number in text, which would be ordered as text.
    const hasNoOrder = field.jsonPath && isIdentifier(field) && field.storage !== 'uuid';
    return hasNoOrder ? undefined : passesAny(condition, rangeTests(condition));
}

const mongo: BuiltInBackend<Query> = {
    name: 'MongoDB',
    and: allOf,
    // An empty `$or` is an error.
    or: parts => (parts.length ? { $or: parts } : { _id: { $in: [] } }),
    not: part => ({ $nor: [part] }),
    related,
    sameRow: true,
    count,
    ignoresAccents: true,
    storages: ['citext', 'char', 'uuid', 'json'],
    dayFormat: 'midnight',
    operators: {
        eq: equalsAny,
        eq_any: equalsAny,
        range: isInRange,
        q: hasText,
        starts_with: hasText,
        ends_with: hasText,
        not_null: hasValue,
        inc: holdsEvery,
        inc_any: equalsAny,
        not_empty: hasItems,
    },
    negated: { not_null: ({ field }) => (field.jsonPath ? undefined : { [field.column]: null }) },
};

const translate = /* @__PURE__ */ defineTranslator(mongo);

/**
 * Translates a filter to a MongoDB query document.
 *
 * @example
 * toMongo({ views_gt: 10 }); // { views: { $gt: 10 } }
 */
export const toMongo: Translator<Record<string, unknown>> = (filter, options) => {
    const query = translate(filter, options);
    checkSize(query);
    return query;
};

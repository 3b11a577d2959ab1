import type { DayRange, SerializedCondition, StoredTree } from '../../src/core/columns/storedTree.js';
import { filterError } from '../../src/core/errors.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { counter } from '../../src/core/limits.js';
import { storageOf } from '../../src/core/storages.js';
import { condition as conditionOn } from '../../src/core/tree.js';
import type { BuiltInBackend } from '../../src/translate/backend.js';
import { asList, testArray } from './arrays.js';
import { chain } from './chain.js';
import { isWithin } from './counts.js';
import type { Dialect, Subject } from './dialect.js';
import { testJson } from './json.js';
import { needsReading } from './moments.js';
import { namesFor } from './names.js';
import type { SqlOptions } from './options.js';
import { subqueries, withFewJoins } from './subqueries.js';
import { testValue } from './values.js';
import { wordPatterns } from './wordPatterns.js';

function storageIn(dialect: Dialect, field: ResolvedField): string | undefined {
    // Text can spell a day or an instant. With no storage, the field's days arrive as ranges, which suit both.
    const isSpelled = storageOf(field) === 'text' || storageOf(field) === 'json';
    if (field.type === 'date' && isSpelled && !field.array) return '';
    return field.storage && dialect.storageNamed(field.storage.toLowerCase().trim());
}

/** A range stays as it is where `testMoment` will spell it. */
function daysIn(dialect: Dialect, range: DayRange, timeZone: string | undefined): StoredTree {
    // After `storageIn`, a storage that we know is text or JSON.
    const isSpelled = !!range.field.jsonPath || !!storageOf(range.field);
    const days = { ...range, field: { ...range.field, storage: isSpelled ? 'text' : undefined } };
    return dialect.days && !isSpelled ? dialect.days(days, timeZone) : days;
}

function testOf({ field, operator }: SerializedCondition): typeof testValue {
    if (operator === 'inc' || operator === 'inc_any' || operator === 'not_null') return testArray;
    return field.jsonPath ? testJson : testValue;
}

export function sqlBackend(
    dialect: Dialect,
    bind: Subject['bind'],
    options: SqlOptions,
): BuiltInBackend<string> {
    const { nativeCollation, timeZone } = options;
    const names = namesFor(dialect.quote, options);

    const subjectOf = (condition: SerializedCondition): Subject => ({
        ...condition,
        column: names.columnOf(condition.field),
        bind,
        nativeCollation,
        timeZone,
    });

    const withPattern = dialect.prefersRegex ? wordPatterns() : undefined;
    let reading = 0;
    const countComparisons = counter('comparisons');

    const test = (condition: SerializedCondition): string =>
        withinLimits(condition, testOf(condition)(dialect, subjectOf(withPattern?.(condition) ?? condition)));

    function withinLimits({ key, field }: Pick<SerializedCondition, 'key' | 'field'>, sql: string): string {
        if (dialect.costOf) countComparisons(key, dialect.costOf(sql));
        if (field.jsonPath || needsReading(dialect, field)) reading += sql.length;
        if (reading > (dialect.maxReading ?? Infinity)) {
            throw filterError(
                'too_large',
                key,
                'too many tests inside JSON, or of dates in text. Use fewer.',
                'too_many_conditions',
            );
        }
        return sql;
    }

    function hasValue(condition: SerializedCondition, isNegated: boolean): string {
        const subject = subjectOf(condition);
        const { jsonPath } = condition.field;
        if (!jsonPath) return `${subject.column} IS ${isNegated ? 'NULL' : 'NOT NULL'}`;
        const { exists } = dialect.json(subject, jsonPath);
        return isNegated ? `NOT (${exists})` : exists;
    }

    const acrossRelations = subqueries(names, bind, options);

    return {
        name: 'SQL',
        and: parts => chain(' AND ', withFewJoins(parts)) || 'TRUE',
        // Always in parentheses, so that no result can escape an AND beside it.
        or: parts => (parts.length ? `(${chain(' OR ', parts)})` : 'FALSE'),
        not: part => `NOT (${part})`,
        nullIsUnknown: true,
        ...acrossRelations,
        count(count, scope) {
            if (!count.field.array) return acrossRelations.count(count, scope);
            const list = asList(dialect, subjectOf(conditionOn(count, 'not_null', true)));
            return withinLimits(count, isWithin(dialect.lengthOf(list), count, bind));
        },
        ignoresAccents: true,
        storages: ['citext', 'char', 'uuid', 'json'],
        storageOf: field => storageIn(dialect, field),
        days: (range, zone) => daysIn(dialect, range, zone),
        operators: {
            eq: test,
            eq_any: test,
            range: test,
            q: test,
            starts_with: test,
            ends_with: test,
            not_null: condition => hasValue(condition, false),
            inc: test,
            inc_any: test,
            not_empty: test,
        },
        negated: { not_null: condition => hasValue(condition, true) },
    };
}

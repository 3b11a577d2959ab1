import { boundsOf } from '../../src/core/bounds.js';
import type { BuiltInBackend } from '../../src/translate/backend.js';
import type { TextCondition } from '../../src/translate/like.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { chain, SIGNS } from './chain.js';
import type { Dialect, Subject } from './dialect.js';
import { namesFor } from './names.js';
import type { SqlOptions } from './options.js';
import { subqueries, withFewJoins } from './subqueries.js';

export function sqlBackend(
    dialect: Dialect,
    bind: Subject['bind'],
    options: SqlOptions,
): BuiltInBackend<string> {
    const { table, nativeCollation } = options;
    const names = namesFor(dialect.quote, table);
    const columnOf = ({ field }: SerializedCondition) =>
        names.qualify(names.aliasAt(field.relations.length), field.column);
    const subject = <Condition extends SerializedCondition>(condition: Condition): Subject<Condition> => ({
        ...condition,
        column: columnOf(condition),
        bind,
        nativeCollation,
    });
    const search = (condition: TextCondition) => dialect.search(subject(condition));

    return {
        name: 'SQL',
        and: parts => chain(' AND ', withFewJoins(parts)) || 'TRUE',
        // Always in parentheses, so that no result can escape an AND beside it.
        or: parts => (parts.length ? `(${chain(' OR ', parts)})` : 'FALSE'),
        not: part => `NOT (${part})`,
        nullIsUnknown: true,
        ...subqueries(names, bind, options),
        operators: {
            eq: condition => dialect.oneOf(subject(condition), [condition.value]),
            eq_any: condition => dialect.oneOf(subject(condition), condition.value),
            range: condition =>
                boundsOf(condition.value)
                    .map(([bound, value]) => dialect.compare(subject(condition), SIGNS[bound], value))
                    .join(' AND '),
            q: search,
            starts_with: search,
            ends_with: search,
            not_null: condition => `${columnOf(condition)} IS NOT NULL`,
            inc: condition => dialect.holds(subject(condition), condition.value, true),
            inc_any: condition => dialect.holds(subject(condition), condition.value, false),
            not_empty: condition => dialect.notEmpty(columnOf(condition)),
        },
        negated: { not_null: condition => `${columnOf(condition)} IS NULL` },
    };
}

import { boundsOf, type Bound } from '../../src/core/bounds.js';
import { FilterError } from '../../src/core/errors.js';
import type { Backend } from '../../src/translate/backend.js';
import type { TextCondition } from '../../src/translate/like.js';
import type { SerializedCondition } from '../../src/core/serialize.js';
import type { Dialect, Subject } from './dialect.js';
import type { SqlOptions } from './options.js';

const SIGNS: Record<Bound, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

/** SQLite refuses an expression over 1,000 deep, and a flat chain is as deep as it is long. */
function chain(word: string, parts: string[]): string {
    if (parts.length <= 16) return parts.join(word);
    const half = Math.floor(parts.length / 2);
    return `(${chain(word, parts.slice(0, half))})${word}(${chain(word, parts.slice(half))})`;
}

/** A planner makes a join of each ANDed EXISTS, and takes minutes to order a thousand. IS TRUE stops that. */
function withFewJoins(parts: string[]): string[] {
    const subqueries = parts.join().split('EXISTS (').length - 1;
    if (subqueries <= 16) return parts;
    return parts.map(part => (part.includes('EXISTS (') ? `(${part}) IS TRUE` : part));
}

export function sqlBackend(
    dialect: Dialect,
    bind: Subject['bind'],
    { table, relations = {}, nativeCollation }: SqlOptions,
): Backend<string> {
    const mark = dialect.quote;
    const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
    const quotePath = (path: string) => path.split('.').map(quote).join('.');
    /** Each depth has its own alias, so a table can be related to itself. */
    const aliasAt = (depth: number) => (depth ? `_r${depth}` : table);
    const qualify = (alias: string | undefined, name: string) =>
        (alias ? `${quotePath(alias)}.` : '') + quote(name);
    const columnOf = ({ field }: SerializedCondition) =>
        qualify(aliasAt(field.relations.length), field.column);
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
        related({ path }, part, key) {
            const joins = Object.hasOwn(relations, path) ? [relations[path]].flat() : [];
            if (!table || !joins.length) {
                throw new FilterError(
                    'unsupported',
                    key,
                    `SQL needs \`table\`, and "${path}" in \`relations\`.`,
                );
            }
            const depth = path.split('.').length;
            // The last hop reaches the related table itself. Any before it are join tables.
            const aliases = joins.map((_join, hop) =>
                hop === joins.length - 1 ? `${aliasAt(depth)}` : `${aliasAt(depth)}_${hop + 1}`,
            );
            return joins.reduceRight((inner, join, hop) => {
                const outer = aliases[hop - 1] ?? aliasAt(depth - 1);
                const tests = Object.entries(join.on).map(
                    ([from, to]) => `${qualify(aliases[hop], to)} = ${qualify(outer, from)}`,
                );
                if (!tests.length) throw new TypeError(`The join of "${path}" needs a column in \`on\`.`);
                const where = tests.concat(inner ?? []).join(' AND ');
                return `EXISTS (SELECT 1 FROM ${quotePath(join.table)} AS ${quote(aliases[hop])} WHERE ${where})`;
            }, part);
        },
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

import { FilterError } from '../../src/core/errors.js';
import type { BuiltInBackend } from '../../src/translate/backend.js';
import type { Names } from './names.js';
import type { SqlOptions } from './options.js';

/** A planner makes a join of each ANDed EXISTS, and takes minutes to order a thousand. IS TRUE stops that. */
export function withFewJoins(parts: string[]): string[] {
    const subqueries = parts.join().split('EXISTS (').length - 1;
    if (subqueries <= 16) return parts;
    return parts.map(part => (part.includes('EXISTS (') ? `(${part}) IS TRUE` : part));
}

export function subqueries(
    { quote, quotePath, aliasAt, qualify }: Names,
    { table, relations = {} }: SqlOptions,
): Pick<BuiltInBackend<string>, 'related' | 'hasSubqueries'> {
    return {
        hasSubqueries: true,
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
    };
}

import { filterError } from '../../src/core/errors.js';
import type { Relation } from '../../src/core/fields.js';
import { unlistedIn } from '../../src/core/unlisted.js';
import type { BuiltInBackend } from '../../src/translate/backend.js';
import { countAll, countEach, countEachUpTo } from './counts.js';
import { foldDays } from './foldDays.js';
import { foldRelated, joinConditions, type Hop } from './foldRelated.js';
import type { Names } from './names.js';
import type { SqlListOptions, SqlOptions } from './options.js';

/** A planner makes a join of each ANDed EXISTS, and can take long to order dozens. IS TRUE stops that. */
export function withFewJoins(parts: string[]): string[] {
    const subqueries = parts.join().split('EXISTS (').length - 1;
    if (subqueries <= 16) return parts;
    return parts.map(part => (part.includes('EXISTS (') ? `(${part}) IS TRUE` : part));
}

/** Gives the tables on the way across one relation. */
export function hopsFor(names: Names, options: SqlOptions): (relation: Relation, key: string) => Hop[] {
    const { table, relations = {} } = options;
    const { quote, quotePath, aliasAt, qualify } = names;

    return ({ path }, key) => {
        const joins = Object.hasOwn(relations, path)
            ? [relations[path]].flat()
            : (unlistedIn(options)?.joinsAt(path) ?? []);
        if (!table || !joins.length) {
            throw filterError(
                'unsupported',
                key,
                `SQL needs \`table\`, and "${path}" in \`relations\`.`,
                'setup',
            );
        }
        const depth = path.split('.').length;
        // The last hop reaches the related table itself. Any before it are join tables.
        const aliases = joins.map((_join, hop) =>
            hop === joins.length - 1 ? `${aliasAt(depth)}` : `${aliasAt(depth)}_${hop + 1}`,
        );
        return joins.map((join, hop) => {
            const outer = aliases[hop - 1] ?? aliasAt(depth - 1);
            const links = Object.entries(join.on).map(([from, to]) => ({
                here: qualify(aliases[hop], to),
                before: qualify(outer, from),
            }));
            if (!links.length) throw new TypeError(`The join of "${path}" needs a column in \`on\`.`);
            return {
                table: `${quotePath(join.table)} AS ${quote(aliases[hop])}`,
                links,
                indexed: join.indexed,
            };
        });
    };
}

export function subqueries(
    names: Names,
    bind: (value: unknown) => string,
    options: SqlListOptions,
): Required<Pick<BuiltInBackend<string>, 'related' | 'sameRow' | 'count' | 'hasSubqueries' | 'fold'>> {
    const { dialect = 'postgres' } = options;
    const hopsOf = hopsFor(names, options);
    const isPostgres = dialect === 'postgres';
    /** Whether other conditions may leave few records to count for. Every group is folded before anything is written. */
    let isNarrowed = options.scope !== undefined;

    return {
        hasSubqueries: true,
        sameRow: true,
        count({ key, field, ...range }, part) {
            const hops = hopsOf(field.relations.at(-1)!, key);
            const scope = part ? [part] : [];
            if (!isPostgres) return countEach(hops, scope, range, bind);
            // PostgreSQL chooses between no two of these itself, and gives a foreign key no index of its own.
            const isForFew = isNarrowed || field.relations.length > 1;
            if (!hops[0].indexed || !isForFew) return countAll(hops, scope, range, bind);
            return (range.max === undefined ? countEachUpTo : countEach)(hops, scope, range, bind);
        },
        related: (relation, part, key) =>
            hopsOf(relation, key).reduceRight((inner, hop) => {
                const tests = joinConditions(hop);
                return `EXISTS (SELECT 1 FROM ${hop.table} WHERE ${tests.concat(inner ?? []).join(' AND ')})`;
            }, part),
        fold(kind, members) {
            isNarrowed ||= kind === 'and';
            const folded = foldRelated(kind, members, { names, hopsOf, isPostgres });
            return isPostgres && kind === 'or' ? foldDays(folded, names, bind) : folded;
        },
    };
}

import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { Relation } from '../../src/core/fields.js';
import { isNumeric } from '../../src/core/fieldTypes.js';
import { checkLimit } from '../../src/core/limits.js';
import { readNumber } from '../../src/core/numbers.js';
import { group, not, type Group } from '../../src/core/tree.js';
import { FEW, type OwnSubquery, type QueryTree } from '../../src/translate/subqueries.js';
import { chain } from './chain.js';
import type { Names } from './names.js';

type Tree = QueryTree<string>;

/** A table on the way to related rows, with the columns that tie it to the table before it. */
export interface Hop {
    table: string;
    links: { here: string; before: string }[];
    indexed?: boolean;
}

export const joinConditions = (hop: Hop): string[] =>
    hop.links.map(({ here, before }) => `${here} = ${before}`);

interface Surroundings {
    names: Names;
    hopsOf: (relation: Relation, key: string) => Hop[];
    isPostgres: boolean;
}

/** "Some row at the end of these relations passes `test`", where the rows on the way pass their `scopes`. */
interface Demand {
    member: Tree;
    key: string;
    relations: Relation[];
    scopes: Tree[];
    test: Tree;
}

/** Many demands that may each be met by another related row, as `inc` makes, become one subquery that groups those rows. */
export function foldRelated(kind: Group['kind'], members: Tree[], surroundings: Surroundings): Tree[] {
    if (members.length <= FEW) return members;
    // "No row is A, or no row is B" is the negation of such demands.
    const asRequired = (member: Tree): Tree => (kind === 'and' ? member : not(member));
    const byPath = new Map<string, Demand[]>();
    const others: Tree[] = [];
    for (const member of members) {
        const demand = demandOf(asRequired(member), member);
        const path = demand?.relations.at(-1)!.path;
        if (!demand || !path) others.push(member);
        else if (byPath.has(path)) byPath.get(path)!.push(demand);
        else byPath.set(path, [demand]);
    }
    const folded = [...byPath.values()].flatMap(demands =>
        demands.length > FEW ? [asRequired(allMet(demands, surroundings))] : demands.map(each => each.member),
    );
    return [...others, ...folded];
}

function demandOf(node: Tree, member: Tree): Demand | undefined {
    if (node.kind !== 'related' || !node.child) return undefined;
    // A relation's scope stands in front of the condition itself, as do the other conditions of a `_some`.
    const parts = node.child.kind === 'and' ? node.child.children : [node.child];
    const [scopes, test] = [parts.slice(0, -1), parts.at(-1)!];
    const inner = demandOf(test, member) ?? { member, key: node.key, relations: [], scopes: [], test };
    return { ...inner, relations: [node.relation, ...inner.relations], scopes: [...scopes, ...inner.scopes] };
}

/**
 * The record's related rows that pass `tests`, taken as a group, satisfy `having`. The subquery is not correlated, so it
 * runs once, whether or not the foreign key has an index.
 */
export function inGroups(hops: Hop[], tests: string[], having: string): string {
    const [first, ...rest] = hops;
    const where = [...rest.flatMap(joinConditions), ...tests];
    const keys = first.links.map(({ here }) => here);
    const groups = [
        `SELECT ${keys.map((column, index) => `${column} AS _k${index}`).join(', ')}`,
        `FROM ${hops.map(hop => hop.table).join(', ')}`,
        ...(where.length ? [`WHERE ${where.join(' AND ')}`] : []),
        `GROUP BY ${keys.join(', ')} HAVING ${having}`,
    ];
    const ties = first.links.map(({ before }, index) => `_g._k${index} = ${before}`);
    return `EXISTS (SELECT 1 FROM (${groups.join(' ')}) AS _g WHERE ${ties.join(' AND ')})`;
}

function allMet(demands: Demand[], { names, hopsOf, isPostgres }: Surroundings): OwnSubquery<string> {
    const [{ key, relations }] = demands;
    const shared = demands[0].scopes.filter(scope => demands.every(each => each.scopes.includes(scope)));
    const tests = demands.map(({ scopes, test }) =>
        group('and', [...scopes.filter(scope => !shared.includes(scope)), test]),
    );
    const list = asCountableList(tests, isPostgres);
    if (!list)
        checkLimit(isPostgres ? 'tests of one relation' : 'conditions on one relation', tests.length, key);

    function write(spell: (tree: Tree) => string): string {
        const hops = relations.flatMap(relation => hopsOf(relation, key));
        const where = [...shared.map(spell), ...(list ? [spell(list)] : [])];
        const having = list
            ? `COUNT(DISTINCT ${names.columnOf(list.field)}) = ${list.value.length}`
            : chain(
                  ' AND ',
                  tests.map(test => `MAX(CASE WHEN ${spell(test)} THEN 1 END) = 1`),
              );
        return inGroups(hops, where, having);
    }

    return { kind: 'subquery', key, parts: [...shared, ...tests], write };
}

const isEquality = (test: Tree): test is SerializedCondition<'eq'> =>
    test.kind === 'condition' && test.operator === 'eq';

/** The tests as one list, if they are equalities on one column whose values the database tells apart as we do. */
function asCountableList(tests: Tree[], isPostgres: boolean): SerializedCondition<'eq_any'> | undefined {
    if (!tests.every(isEquality)) return undefined;
    const { field } = tests[0];
    // Elsewhere DISTINCT follows the column's collation.
    const isExact = (isPostgres || isNumeric(field)) && !field.jsonPath;
    if (!isExact || tests.some(test => test.field.path !== field.path)) return undefined;
    const values = [...new Set(tests.map(test => test.value))];
    // To a column that is not plain text, '01' may be 1 and 'A' may be 'a'.
    const isPlainText = field.type === 'text' && field.storage !== 'citext';
    const loosely = new Set(
        values.map(value => (isPlainText ? value : String(readNumber(value) ?? value).toLowerCase())),
    );
    return loosely.size === values.length ? { ...tests[0], operator: 'eq_any', value: values } : undefined;
}

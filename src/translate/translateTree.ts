import type { Count, Related, SerializedCondition, Storing } from '../core/columns/storedTree.js';
import { toStoredTree } from '../core/columns/toStoredTree.js';
import type { TranslateOptions } from '../core/options.js';
import { condition, opposite, type MeaningTree, type Group, type Primitive } from '../core/tree.js';
import type { BuiltInBackend, Spelling, Spellings } from './backend.js';
import { checkStorage } from './checkStorage.js';
import {
    kindOf,
    NO_ACCENTS,
    NO_CHOICE,
    NO_COUNT,
    NO_EMPTY_CHOICE,
    NO_LIST,
    NO_NULL_GUARD,
    NO_SAME_ROW,
    refuse,
    refuseOperator,
    type Reason,
} from './refuse.js';
import { withFewSubqueries, type OwnSubquery, type QueryTree } from './subqueries.js';

/** Writes a filter's meaning in a backend's spellings. Negation, NULL rows and relations are dealt with here. */
export function translateTree<Query>(
    tree: MeaningTree,
    backend: BuiltInBackend<Query>,
    options: TranslateOptions,
    storing: Storing = backend,
): Query {
    const { name } = backend;

    /** Pushes negation down to the conditions, the only place where NULL can be told from false. */
    function visit(node: QueryTree<Query>, isNegated: boolean): Query {
        if (node.kind === 'not') return visit(node.child, !isNegated);
        if (node.kind === 'related' || node.kind === 'subquery') return exists(node, isNegated);
        if (node.kind === 'count') return count(node, isNegated);
        if (node.kind !== 'condition') {
            const parts = node.children.map(child => visit(child, isNegated));
            return join(isNegated ? opposite(node.kind) : node.kind, parts, firstKey(node));
        }
        checkStorage(node, backend);
        if (node.pattern !== undefined && !backend.ignoresAccents)
            refuse(name, node.key, 'accents', ...NO_ACCENTS);
        if (node.operator === 'range' && node.field.array) {
            refuse(name, node.key, 'operator', 'look for a whole day or minute in an array');
        }
        return isNegated ? complement(node) : testColumn(node, false);
    }

    function join(kind: Group['kind'], parts: Query[], key: string, reason?: Reason): Query {
        if (parts.length === 1) return parts[0];
        const why = reason ?? (parts.length ? NO_CHOICE : NO_EMPTY_CHOICE);
        return backend[kind]?.(parts) ?? refuse(name, key, kindOf(why, 'or'), ...why);
    }

    /** A relation is an EXISTS, which is never unknown. So its negation goes outside, and needs no NULL guard. */
    function exists(node: Related<QueryTree<Query>> | OwnSubquery<Query>, isNegated: boolean): Query {
        const query = node.kind === 'related' ? acrossRelation(node) : node.write(part => visit(part, false));
        if (!isNegated) return query;
        return backend.not?.(query) ?? refuse(name, node.key, 'negation', 'negate across a relation');
    }

    function acrossRelation({ key, relation, child, isSameRow }: Related<QueryTree<Query>>): Query {
        if (isSameRow && !backend.sameRow) refuse(name, key, 'same_row', ...NO_SAME_ROW);
        const part = child && visit(child, false);
        return (
            backend.related?.(relation, part, key) ??
            refuse(name, key, 'relation', 'filter across a relation')
        );
    }

    function count({ key, field, min, max, scope }: Count<QueryTree<Query>>, isNegated: boolean): Query {
        const hasItems = condition({ key, field }, 'not_null', true);
        if (min === 1 && max === undefined) return visit(hasItems, isNegated);
        checkStorage(hasItems, backend);
        const query = backend.count?.({ key, field, min, max }, scope && visit(scope, false));
        if (query === undefined) refuse(name, key, 'count', ...NO_COUNT);
        return isNegated ? (backend.not?.(query) ?? refuse(name, key, 'count', ...NO_COUNT)) : query;
    }

    /** Exactly the rows that a condition leaves out, those whose column is NULL included. */
    function complement(leaf: SerializedCondition): Query {
        const { key, field } = leaf;
        const query = testColumn(leaf, true);
        const dropsNull =
            backend.nullIsUnknown && field.nullable !== false && spellingOf(leaf) !== 'not_null';
        if (!dropsNull) return query;
        // On an array, `not_null` would ask for items. Here it is the column itself that matters.
        const guarded = { ...field, array: false };
        if (backend.guardsWholeColumn && guarded.jsonPath) guarded.jsonPath = undefined;
        const isNotNull = condition({ key, field: guarded }, 'not_null', true);
        return join('or', [query, testColumn(isNotNull, true)], key, NO_NULL_GUARD);
    }

    function testColumn(leaf: SerializedCondition, isNegated: boolean): Query {
        const query = spell(leaf, isNegated);
        if (query !== undefined) return query;
        const alternatives = oneByOne(leaf) ?? refuseCondition(leaf);
        const parts = alternatives.map(each => testColumn(each, isNegated));
        return join(isNegated ? 'and' : 'or', parts, leaf.key, NO_LIST);
    }

    const refuseCondition = ({ key, pattern }: SerializedCondition): never =>
        pattern === undefined ? refuseOperator(name, key) : refuse(name, key, 'accents', ...NO_ACCENTS);

    /** Undefined where the backend has no spelling for it. */
    function spell(leaf: SerializedCondition, isNegated: boolean): Query | undefined {
        const spellings = isNegated ? backend.negated : backend.operators;
        const spelling = spellings?.[spellingOf(leaf)] as Spelling<Query, Primitive> | null | undefined;
        const query = spelling?.(leaf);
        if (query !== undefined || !isNegated) return query;
        const positive = spell(leaf, false);
        return positive === undefined ? undefined : backend.not?.(positive);
    }

    const stored = toStoredTree(tree, options, storing);
    return visit(backend.hasSubqueries ? withFewSubqueries(stored, backend.fold) : stored, false);
}

/** A condition on any of a list, as one condition for each item. Undefined for any other condition. */
function oneByOne(leaf: SerializedCondition): SerializedCondition[] | undefined {
    if (leaf.operator === 'eq_any') return leaf.value.map(value => ({ ...leaf, operator: 'eq', value }));
    if (leaf.operator !== 'inc_any') return undefined;
    return leaf.value.map(value => ({ ...leaf, operator: 'inc', value: [value] }));
}

const spellingOf = ({ operator, field }: SerializedCondition): keyof Spellings<unknown> =>
    operator === 'not_null' && field.array ? 'not_empty' : operator;

function firstKey<Query>(tree: QueryTree<Query>): string {
    if ('key' in tree) return tree.key;
    if (tree.kind === 'not') return firstKey(tree.child);
    return tree.children.length ? firstKey(tree.children[0]) : '';
}

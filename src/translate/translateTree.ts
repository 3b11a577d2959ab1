import { OPERATOR_TRAITS } from '../core/operators.js';
import { serializeCondition, type SerializedCondition } from '../core/serialize.js';
import {
    condition,
    opposite,
    type Condition,
    type FilterTree,
    type Group,
    type Primitive,
} from '../core/tree.js';
import type { Backend, Spelling, Spellings } from './backend.js';
import {
    NO_CHOICE,
    NO_EMPTY_CHOICE,
    NO_LIST,
    NO_NULL_GUARD,
    refuse,
    refuseOperator,
    type Reason,
} from './refuse.js';

/** Writes a filter's meaning in a backend's spellings. Negation, NULL rows and relations are dealt with here. */
export function translateTree<Query>(tree: FilterTree, backend: Backend<Query>): Query {
    const { name } = backend;

    /** Pushes negation down to the conditions, the only place where NULL can be told from false. */
    function visit(node: FilterTree, isNegated: boolean): Query {
        if (node.kind === 'not') return visit(node.child, !isNegated);
        if (node.kind !== 'condition') {
            const parts = node.children.map(child => visit(child, isNegated));
            return join(isNegated ? opposite(node.kind) : node.kind, parts, firstKey(node));
        }
        const leaf = forColumn(node, name);
        if (leaf.kind !== 'condition') return visit(leaf, isNegated);
        if (leaf.field.relations.length) return acrossRelations(leaf, isNegated);
        return isNegated ? complement(leaf) : testColumn(leaf, false);
    }

    function join(kind: Group['kind'], parts: Query[], key: string, reason?: Reason): Query {
        if (parts.length === 1) return parts[0];
        const [what, wayOut] = reason ?? (parts.length ? NO_CHOICE : NO_EMPTY_CHOICE);
        return backend[kind]?.(parts) ?? refuse(name, key, what, wayOut);
    }

    /** A relation is an EXISTS, which is never unknown. So its negation goes outside, and needs no NULL guard. */
    function acrossRelations(leaf: Condition, isNegated: boolean): Query {
        const { key, field } = leaf;
        const innermost = field.type === 'relation' ? undefined : testColumn(leaf, false);
        const query = field.relations.reduceRight(
            (part, relation) =>
                backend.related?.(relation, part, key) ?? refuse(name, key, 'filter across a relation'),
            innermost,
        )!;
        if (!isNegated) return query;
        return backend.not?.(query) ?? refuse(name, key, 'negate across a relation');
    }

    /** Exactly the rows that a condition leaves out, those whose column is NULL included. */
    function complement(leaf: Condition): Query {
        const { key, field } = leaf;
        const query = testColumn(leaf, true);
        const dropsNull =
            backend.nullIsUnknown && field.nullable !== false && spellingOf(leaf) !== 'not_null';
        if (!dropsNull) return query;
        // On an array, `not_null` would ask for items. Here it is the column itself that matters.
        const isNotNull = condition({ key, field: { ...field, array: false } }, 'not_null', true);
        return join('or', [query, testColumn(isNotNull, true)], key, NO_NULL_GUARD);
    }

    function testColumn(leaf: Condition, isNegated: boolean): Query {
        const query = spell(serializeCondition(leaf), isNegated);
        if (query !== undefined) return query;
        const alternatives = oneByOne(leaf) ?? refuseOperator(name, leaf.key);
        const parts = alternatives.map(each => testColumn(each, isNegated));
        return join(isNegated ? 'and' : 'or', parts, leaf.key, NO_LIST);
    }

    /** Undefined where the backend has no spelling for it. */
    function spell(leaf: SerializedCondition, isNegated: boolean): Query | undefined {
        const spellings = isNegated ? backend.negated : backend.operators;
        const spelling = spellings?.[spellingOf(leaf)] as Spelling<Query, Primitive> | null | undefined;
        const query = spelling?.(leaf);
        if (query !== undefined || !isNegated) return query;
        const positive = spell(leaf, false);
        return positive === undefined ? undefined : backend.not?.(positive);
    }

    return visit(tree, false);
}

/** Says a condition in the primitives of its kind of column: `inc` for an array, and `eq` for any other. */
function forColumn(leaf: Condition, backend: string): FilterTree {
    const { key, field } = leaf;
    const isRelated = field.relations.length > 0;
    // With nothing declared, `tags_inc` is about an array and `tags.id_inc` about related rows.
    const isInclusion = leaf.operator !== 'range' && OPERATOR_TRAITS[leaf.operator].family === 'inclusion';
    const isArray = field.array ?? (!field.type && !isRelated && isInclusion);

    switch (leaf.operator) {
        case 'inc':
            // Unless they are all in one array, each item may be found in another row.
            if (leaf.value.length > 1 && (isRelated || !isArray)) {
                return { kind: 'and', children: leaf.value.map(value => condition(leaf, 'inc', [value])) };
            }
            return isArray ? leaf : condition(leaf, 'eq', leaf.value[0]);
        case 'inc_any':
            return isArray ? leaf : condition(leaf, 'eq_any', leaf.value);
        case 'eq':
            return isArray ? condition(leaf, 'inc', [leaf.value]) : leaf;
        case 'eq_any':
            return isArray ? condition(leaf, 'inc_any', leaf.value) : leaf;
        case 'range':
            return isArray ? refuse(backend, key, 'look for a whole day or minute in an array') : leaf;
        default:
            return leaf;
    }
}

/** A condition on any of a list, as one condition for each item. Undefined for any other condition. */
function oneByOne(leaf: Condition): Condition[] | undefined {
    if (leaf.operator === 'eq_any') return leaf.value.map(value => condition(leaf, 'eq', value));
    if (leaf.operator === 'inc_any') return leaf.value.map(value => condition(leaf, 'inc', [value]));
    return undefined;
}

const spellingOf = ({ operator, field }: SerializedCondition): keyof Spellings<unknown> =>
    operator === 'not_null' && field.array ? 'not_empty' : operator;

function firstKey(tree: FilterTree): string {
    if (tree.kind === 'condition') return tree.key;
    if (tree.kind === 'not') return firstKey(tree.child);
    return tree.children.length ? firstKey(tree.children[0]) : '';
}

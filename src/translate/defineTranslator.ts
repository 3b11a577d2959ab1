import { FilterError } from '../core/errors.js';
import type { TranslateOptions } from '../core/options.js';
import { parseFilter } from '../core/parseFilter.js';
import { condition, opposite, type Condition, type FilterTree, type Group } from '../core/tree.js';
import type { Backend, Spelling, Spellings, Translator } from './backend.js';
import { serializeCondition } from '../core/serialize.js';

/**
 * Makes a translator from a backend's spellings of the primitives. Parsing, days, negation, NULL rows and
 * relations are dealt with here. Pass a function where the spellings depend on the options.
 *
 * @example
 * const toQuery = defineTranslator<object>({
 *     name: 'My API',
 *     and: parts => ({ and: parts }),
 *     operators: {
 *         eq: ({ field, value }) => ({ [field.column]: { eq: value } }),
 *         eq_any: null, range: null, q: null, starts_with: null, ends_with: null,
 *         not_null: null, inc: null, inc_any: null, not_empty: null,
 *     },
 * });
 */
export const defineTranslator =
    <Query, Options extends TranslateOptions = TranslateOptions>(
        backend: Backend<Query> | ((options?: Options) => Backend<Query>),
    ): Translator<Query, Options> =>
    (filter, options) =>
        translateTree(
            parseFilter(filter, options),
            typeof backend === 'function' ? backend(options) : backend,
        );

export function translateTree<Query>(tree: FilterTree, backend: Backend<Query>): Query {
    function refuse(key: string, what: string): never {
        throw new FilterError('unsupported', key, `${backend.name} cannot ${what}. Change or remove it.`);
    }

    function join(kind: Group['kind'], parts: Query[], key: string): Query {
        if (parts.length === 1) return parts[0];
        return backend[kind]?.(parts) ?? refuse(key, parts.length ? 'match any of several' : 'match no row');
    }

    /** Pushes negation down to the conditions, the only place where NULL can be told from false. */
    function visit(node: FilterTree, negated: boolean): Query {
        if (node.kind === 'not') return visit(node.child, !negated);
        if (node.kind === 'condition') {
            const plain = forColumn(node);
            return plain.kind === 'condition' ? across(plain, negated) : visit(plain, negated);
        }
        const parts = node.children.map(child => visit(child, negated));
        return join(negated ? opposite(node.kind) : node.kind, parts, firstKey(node));
    }

    /** A relation is an EXISTS, which is never unknown, so its negation goes outside and needs no guard. */
    function across(leaf: Condition, negated: boolean): Query {
        const { key, field } = leaf;
        if (!field.relations.length) return negated ? complement(leaf) : test(leaf, false);
        const query = field.relations.reduceRight(
            (part, relation) =>
                backend.related?.(relation, part, key) ?? refuse(key, 'filter across a relation'),
            field.type === 'relation' ? undefined : test(leaf, false),
        )!;
        return negated ? (backend.not?.(query) ?? refuse(key, 'negate across a relation')) : query;
    }

    function complement(leaf: Condition): Query {
        const query = test(leaf, true);
        if (!backend.nullIsUnknown || leaf.field.nullable === false || spellingOf(leaf) === 'not_null') {
            return query;
        }
        const isNull = test(
            condition({ ...leaf, field: { ...leaf.field, array: false } }, 'not_null', true),
            true,
        );
        return join('or', [query, isNull], leaf.key);
    }

    function test(leaf: Condition, negated: boolean): Query {
        const name = spellingOf(leaf);
        const serialized = serializeCondition(leaf);
        const spell = (table?: Partial<Spellings<Query>>) =>
            (table?.[name] as Spelling<Query, Condition['operator']> | null | undefined)?.(serialized);
        let query = spell(negated ? backend.negated : backend.operators);
        if (negated && query === undefined) {
            const positive = spell(backend.operators);
            query = positive === undefined ? undefined : backend.not?.(positive);
        }
        if (query !== undefined) return query;
        if (leaf.operator !== 'eq_any' && leaf.operator !== 'inc_any') {
            return refuse(leaf.key, 'answer this operator on this field');
        }
        const parts = leaf.value.map(value =>
            test(name === 'eq_any' ? condition(leaf, 'eq', value) : condition(leaf, 'inc', [value]), negated),
        );
        return join(negated ? 'and' : 'or', parts, leaf.key);
    }

    /** Says a condition in the primitives of its kind of column: `inc` for arrays, `eq` for the others. */
    function forColumn(leaf: Condition): FilterTree {
        const { field } = leaf;
        // With nothing declared, `tags_inc` is about an array and `tags.id_inc` about related rows.
        const isArray =
            field.array ?? (!field.type && !field.relations.length && leaf.operator.startsWith('inc'));
        if (leaf.operator === 'inc' && leaf.value.length > 1 && (!isArray || field.relations.length)) {
            return { kind: 'and', children: leaf.value.map(value => condition(leaf, 'inc', [value])) };
        }
        if (!isArray) {
            if (leaf.operator === 'inc') return condition(leaf, 'eq', leaf.value[0]);
            return leaf.operator === 'inc_any' ? condition(leaf, 'eq_any', leaf.value) : leaf;
        }
        if (leaf.operator === 'range') refuse(leaf.key, 'look for a whole day or minute in an array');
        if (leaf.operator === 'eq') return condition(leaf, 'inc', [leaf.value]);
        return leaf.operator === 'eq_any' ? condition(leaf, 'inc_any', leaf.value) : leaf;
    }

    return visit(tree, false);
}

const spellingOf = ({ operator, field }: Condition): keyof Spellings<unknown> =>
    operator === 'not_null' && field.array ? 'not_empty' : operator;

function firstKey(tree: FilterTree | undefined): string {
    if (!tree || tree.kind === 'condition') return tree?.key ?? '';
    return firstKey(tree.kind === 'not' ? tree.child : tree.children[0]);
}

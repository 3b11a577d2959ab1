import { countRanges } from '../../src/core/columns/countRanges.js';
import { scopesOf } from '../../src/core/columns/scopes.js';
import { quote } from '../../src/core/errors.js';
import type { ResolvedField } from '../../src/core/fields.js';
import type { TranslateOptions } from '../../src/core/options.js';
import { endsInQuantifier } from '../../src/core/syntax/entries.js';
import {
    condition,
    group,
    isConstant,
    mapFields,
    not,
    type Condition,
    type MeaningTree,
    type SameRow,
} from '../../src/core/tree.js';
import { refuse } from '../../src/translate/refuse.js';
import type { Dialect } from './dialect.js';

/**
 * A flat key names a path as it would a column. Behind a to-one relation, that column is NULL where there is no row.
 * No relation is left in the result, so the scopes are applied here.
 */
export function withFlatPaths(tree: MeaningTree, dialect: Dialect, options: TranslateOptions): MeaningTree {
    const scopes = scopesOf(options);

    /** The scopes of the first `depth` relations are dealt with already. */
    function visit(node: MeaningTree, depth: number): MeaningTree {
        if (node.kind === 'not') return not(visit(node.child, depth));
        if (node.kind === 'some') return sameRow(node, depth);
        if (node.kind !== 'condition') {
            const children = node.children.map(child => visit(child, depth));
            return group(node.kind, children);
        }
        const { key, field } = node;
        if (field.counted) return count(node, field.counted, depth);
        const parts: MeaningTree[] = [flattened(node, dialect)];
        for (const [index, { path }] of field.relations.entries()) {
            const scope = index >= depth && scopes.get(path);
            if (!scope) continue;
            // Under keys of their own, the scope and the condition could each be met by another related row.
            if (field.relations.slice(0, index + 1).some(relation => relation.many)) {
                refuse(dialect.name, key, 'relation', 'keep a to-many relation to its scope', OWN_FIELD);
            }
            parts.push(visit(underKey(scope, key), index + 1));
        }
        return group('and', parts);
    }

    /** Each key finds a related row of its own. That is the same row where there is only one key, or only one row. */
    function sameRow(node: SameRow, depth: number): MeaningTree {
        const { key, field, child } = node;
        if (!dialect.takesSameRow) refuse(dialect.name, key, 'same_row', 'test one and the same related row');
        const hasRow = condition(node, 'not_null', true);
        if (isConstant(child)) return visit(hasRow, depth);
        if (isOneTest(child)) return visit(child, depth);
        if (isToMany(field)) {
            const wayOut = dialect.crossesToMany ? 'Keep one positive condition on it.' : OWN_FIELD;
            refuse(
                dialect.name,
                key,
                'same_row',
                'ask this of one and the same row of a to-many relation',
                wayOut,
            );
        }
        // Words keep to one row, and take an undeclared relation for to-one as any path does. `_some` suggests a list.
        if (field.relations.at(-1)!.many === undefined && endsInQuantifier(key)) {
            const wayOut = "If it has, list it in `fields` with `type: 'relation'`.";
            refuse(
                dialect.name,
                key,
                'setup',
                `tell whether a record has only one ${quote(field.name)}`,
                wayOut,
            );
        }
        if (needsRow(child)) return visit(child, depth);
        return group('and', [visit(hasRow, depth), visit(child, field.relations.length)]);
    }

    /** Some servers can tell whether an array is empty. */
    function count(leaf: Condition, counted: ResolvedField, depth: number): MeaningTree {
        const hasAny = () => visit(condition({ key: leaf.key, field: counted }, 'not_null', true), depth);
        const tests = countRanges(leaf).map(([min, max]): MeaningTree => {
            if (min === 0 && max === Infinity) return group('and', []);
            if (min === 1 && max === Infinity) return hasAny();
            if (max === 0 && !isToMany(counted)) return not(hasAny());
            return refuse(dialect.name, leaf.key, 'count', 'count related rows or items');
        });
        return group('or', tests);
    }

    return visit(tree, 0);
}

const OWN_FIELD = 'Use a field of the record itself.';

const isToMany = ({ relations }: ResolvedField): boolean => relations.some(relation => relation.many);

/** Outside `_some` it means the same, which `inc` of several values does not: there each finds its own row. */
const isOneTest = (tree: MeaningTree): boolean =>
    tree.kind === 'condition' && needsRow(tree) && (tree.operator !== 'inc' || tree.value.length === 1);

/** Whether it has no negation and no count, either of which may hold where there is no related row. */
function needsRow(tree: MeaningTree): boolean {
    if ('children' in tree) return tree.children.every(needsRow);
    return tree.kind !== 'not' && !tree.field.counted;
}

function flattened(leaf: Condition, dialect: Dialect): Condition {
    const { key, field } = leaf;
    const flat = { ...field, relations: [], column: field.path };
    if (!field.relations.length) return { ...leaf, field: { ...flat, many: false } };
    const many = isToMany(field);
    if (many && (!dialect.crossesToMany || field.type === 'relation')) {
        refuse(dialect.name, key, 'relation', 'filter across a to-many relation', OWN_FIELD);
    }
    const nullable = many ? field.nullable : true;
    const array = field.jsonPath ? field.array : !!field.array;
    return { ...leaf, field: { ...flat, many, nullable, array } };
}

/** The form shows a refusal on the row that has its key, and a scope has no row. */
const underKey = (tree: MeaningTree, key: string): MeaningTree => mapFields(tree, () => ({ key }));

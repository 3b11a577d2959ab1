import { filterError, quote } from './errors.js';
import type { ResolvedField } from './fields.js';
import { endsInQuantifier, ownerOf, type Quantifier } from './syntax/entries.js';
import { group, isConstant, not, type MeaningTree } from './tree.js';

interface Subject {
    key: string;
    field: ResolvedField;
}

const some = ({ key, field }: Subject, child: MeaningTree): MeaningTree =>
    isConstant(child) && child.kind === 'or' ? child : { kind: 'some', key, field, child };

/** Whether some, none or all of the rows of a relation satisfy a filter. All three are said with "some". */
export function quantified(quantifier: Quantifier, relation: Subject, given: MeaningTree): MeaningTree {
    const filter = aboutOneRow(given, relation.field);
    if (quantifier === 'every') return not(some(relation, not(filter)));
    return quantifier === 'none' ? not(some(relation, filter)) : some(relation, filter);
}

/** Checks that every condition is about a row of the relation, which a field's `path` need not be. */
function aboutOneRow(tree: MeaningTree, relation: ResolvedField): MeaningTree {
    if (tree.kind === 'not') return not(aboutOneRow(tree.child, relation));
    if ('children' in tree) {
        const children = tree.children.map(child => aboutOneRow(child, relation));
        return group(tree.kind, children);
    }
    const { key, field } = tree;
    const isUnder = field.relations[relation.relations.length - 1]?.path === relation.path;
    if (isUnder && field.path !== relation.path) return tree;
    // The words of a search were kept to one row already.
    if (isUnder && tree.kind === 'some' && !endsInQuantifier(key)) return tree.child;
    const reason = `this is about no single row of ${quote(relation.name)}. Use it outside that relation.`;
    throw filterError('unsupported', key, reason, 'same_row');
}

/** Several conditions on one field, which one and the same value has to meet. */
export function onOneValue({ key, field }: Subject, conditions: MeaningTree): MeaningTree {
    const { relations } = field;
    const isOneValue = relations.every(relation => relation.many === false);
    if (isOneValue || conditions.kind !== 'and' || isConstant(conditions)) return conditions;
    const { name: column, path, many } = relations.at(-1)!;
    // A key inside JSON has the name of its column between it and the relation.
    const owner = (field.jsonPath ?? []).reduce(name => ownerOf(name), field.name);
    const name = ownerOf(owner);
    return some({ key, field: { name, type: 'relation', many, path, relations, column } }, conditions);
}

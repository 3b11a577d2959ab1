import { BOUNDS, boundsOf } from '../core/bounds.js';
import { isNumeric, isTemporal } from '../core/fieldTypes.js';
import { withoutPadding } from '../core/storages.js';
import {
    condition,
    group,
    isConstant,
    not,
    opposite,
    type Bounds,
    type Condition,
    type MeaningTree,
    type SameRow,
    type Value,
} from '../core/tree.js';

/**
 * What a backend can be asked in place of a filter that it cannot answer: conditions that every selected row meets,
 * as narrow as `canAnswer` allows. They are ANDed, and with none all rows are read.
 */
export function supersetOf(tree: MeaningTree, canAnswer: (tree: MeaningTree) => boolean): MeaningTree[] {
    function visit(node: MeaningTree): MeaningTree[] {
        if (canAnswer(node)) return [node];
        switch (node.kind) {
            case 'condition':
                return looser(node).flatMap(visit);
            case 'some':
                return inAnyRows(node).flatMap(visit);
            case 'not':
                return looserNegation(node.child).flatMap(visit);
            case 'and':
                return node.children.flatMap(visit);
            case 'or':
                return visitChoice(node.children);
        }
    }

    function visitChoice(branches: MeaningTree[]): MeaningTree[] {
        const widened = branches.map(visit);
        const choice = group(
            'or',
            widened.map(parts => group('and', parts)),
        );
        if (widened.every(parts => parts.length > 0) && canAnswer(choice)) return [choice];
        return onSharedFields(branches).flatMap(conditions => {
            const onField = group('or', conditions);
            return canAnswer(onField) ? [onField] : visit(around(conditions));
        });
    }

    return visit(tree);
}

/** What one related row satisfies, some do. That holds for no negation, which would then be about all of them. */
function inAnyRows(node: SameRow): MeaningTree[] {
    function withoutNegations(tree: MeaningTree): MeaningTree {
        if (tree.kind === 'not') return group('and', []);
        return 'children' in tree ? group(tree.kind, tree.children.map(withoutNegations)) : tree;
    }
    if (isConstant(node.child)) return [];
    const child = withoutNegations(node.child);
    if (isConstant(child)) return [{ ...node, child }];
    return child.kind === 'and' ? child.children : [child];
}

/** The next looser conditions. Following them always ends, at "has a value". */
function looser(leaf: Condition): MeaningTree[] {
    const hasValue = condition(leaf, 'not_null', true);
    const isPlainText = leaf.field.type === 'text' && !leaf.field.serialize;
    switch (leaf.operator) {
        case 'eq': {
            // On a char column, 'AB ' is equal to 'AB'.
            const start = isPlainText && withoutPadding(String(leaf.value));
            return [start ? condition(leaf, 'starts_with', start) : around([leaf])];
        }
        case 'eq_any':
            return [leaf.value.length === 1 ? condition(leaf, 'eq', leaf.value[0]) : around([leaf])];
        case 'range': {
            const bounds = boundsOf(leaf.value);
            if (bounds.length > 1)
                return bounds.map(([bound, to]) => condition(leaf, 'range', { [bound]: to }));
            const { gt, gte, lt } = leaf.value;
            // Some backends cannot count, but can tell whether there is any.
            if (leaf.field.counted && Number(gt ?? gte) >= 1 && gte !== 1)
                return [condition(leaf, 'range', { gte: 1 })];
            if (gt !== undefined) return [condition(leaf, 'range', { gte: gt })];
            return [lt === undefined ? hasValue : condition(leaf, 'range', { lte: lt })];
        }
        case 'starts_with':
        case 'ends_with':
            return [isPlainText ? condition(leaf, 'q', leaf.value) : hasValue];
        case 'q': {
            const word = longestPlainWord(leaf.value);
            return [isPlainText && word && word !== leaf.value ? condition(leaf, 'q', word) : hasValue];
        }
        case 'inc':
            if (leaf.value.length === 1) return [condition(leaf, 'inc_any', leaf.value)];
            return leaf.value.map(item => condition(leaf, 'inc', [item]));
        case 'inc_any':
            return [hasValue];
        case 'not_null':
            return [];
    }
}

function looserNegation(tree: MeaningTree): MeaningTree[] {
    if (tree.kind === 'not') return [tree.child];
    if (tree.kind === 'some') return [];
    if (tree.kind !== 'condition') return [group(opposite(tree.kind), tree.children.map(not))];
    if (tree.operator === 'eq_any') return tree.value.map(value => not(condition(tree, 'eq', value)));
    // A row with no value, with several, or with JSON of another type can fail both a bound and its opposite.
    const { nullable, blank, array, relations, jsonPath } = tree.field;
    const hasOneValue = nullable === false && !blank && !array && !relations.length && !jsonPath;
    if (tree.operator !== 'range' || !hasOneValue) return [];
    const outside = boundsOf(tree.value).map(([bound, limit]) =>
        condition(tree, 'range', { [BOUNDS[bound].opposite]: limit }),
    );
    return [group('or', outside)];
}

/** No server takes ASCII letters and digits for a pattern, trims them, or fails to fold their case. */
const longestPlainWord = (text: string): string =>
    text.split(/[^A-Za-z0-9]+/).reduce((longest, word) => (word.length > longest.length ? word : longest));

/** For each field that every branch of an `or` tests, one condition from each branch. */
function onSharedFields(branches: MeaningTree[]): Condition[][] {
    const required = branches.map(branch =>
        (branch.kind === 'and' ? branch.children : [branch]).filter(node => node.kind === 'condition'),
    );
    const names = new Set(required[0]?.map(({ field }) => field.name));
    return [...names]
        .map(name => required.flatMap(all => all.find(({ field }) => field.name === name) ?? []))
        .filter(conditions => conditions.length === branches.length);
}

/** One condition that holds wherever any of these, all on one field, does. */
function around(conditions: Condition[]): Condition {
    const [first] = conditions;
    const meanings = new Set(conditions.map(({ operator, value }) => JSON.stringify([operator, value])));
    if (conditions.length > 1 && meanings.size === 1) return first;

    const ends = conditions.flatMap(endsOf);
    const lowers = ordered(first, ends, 'gte');
    const uppers = ordered(first, ends, 'lte');
    const range: Bounds = { ...(lowers && { gte: lowers[0] }), ...(uppers && { lte: uppers.at(-1) }) };
    return lowers || uppers ? condition(first, 'range', range) : condition(first, 'not_null', true);
}

/** The stretches in which a condition's values lie. */
function endsOf(leaf: Condition): Bounds[] {
    if (leaf.operator === 'range') {
        const { gt, gte = gt, lt, lte = lt } = leaf.value;
        return [{ gte, lte }];
    }
    if (leaf.operator !== 'eq' && leaf.operator !== 'eq_any') return [{}];
    return [leaf.value].flat().map(value => ({ gte: value, lte: value }));
}

/** One end of each stretch, in rising order. Undefined where an end is open, or the order is not sure. */
function ordered({ field }: Condition, ends: Bounds[], end: 'gte' | 'lte'): Value[] | undefined {
    const values = ends.map(each => each[end]);
    // A bound on `values` counts by its place among them.
    if (field.serialize || (field.values && field.type !== 'number')) return undefined;
    if (isNumeric(field) && values.every(value => typeof value === 'number')) {
        return values.sort((a, b) => a - b);
    }
    // Days and instants sort as text, if they have as many digits.
    const isText = values.every((value): value is string => typeof value === 'string');
    const sortsAsText = isTemporal(field) && isText && values.every(text => text.length === values[0].length);
    return sortsAsText ? values.sort() : undefined;
}

import type { Filter } from '../../core/options.js';
import { conjoin, type Pair } from '../../core/syntax/conjoin.js';
import { keyOf, MATCHES, type Group, type Item, type Row } from './items.js';

/** Turns items into filter keys, around the keys that are `taken` by a permanent filter or another UI. */
export function writeFilter(items: Item[], taken: string[] = []): Filter {
    const pairs = items.flatMap(item => pairsOf(item, ''));
    return conjoin(pairs, taken);
}

/** The keys and values that an item ANDs. Inside a relation, the keys go without its `prefix`. */
function pairsOf(item: Item, prefix: string): Pair[] {
    const relative = ([key, value]: Pair): Pair => [key.slice(prefix.length), value];
    switch (item.kind) {
        case 'blank':
            return [];
        case 'flagged':
            return item.key === undefined ? [] : [relative([item.key, item.value])];
        case 'row':
            return pairsOfRow(item).map(relative);
        case 'group':
            return pairsOfGroup(item, prefix);
    }
}

function pairsOfRow(row: Row): Pair[] {
    if (!row.where) return row.origin ? Object.entries(row.origin) : [[keyOf(row), row.value]];
    const inner = pairsOfGroup(row.where, `${row.field}.`);
    // With nothing to meet, "At least one" and "None" ask whether there is any. "All" asks nothing.
    const asksNothing = inner.length === 0 && row.operator.value === '_every';
    return asksNothing ? [] : [[keyOf(row), conjoin(inner, [])]];
}

/** A group that changes nothing, such as one of a single row, dissolves. */
function pairsOfGroup({ match, items }: Group, prefix: string): Pair[] {
    const { joins, isNegated } = MATCHES[match];
    const members = items.map(item => pairsOf(item, prefix)).filter(member => member.length > 0);
    const isChoice = joins === 'or' && members.length > 1;
    const pairs: Pair[] = isChoice ? [['_or', members.map(member => conjoin(member, []))]] : members.flat();
    return isNegated && pairs.length > 0 ? [['_not', conjoin(pairs, [])]] : pairs;
}

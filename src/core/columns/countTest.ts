import type { Relation } from '../fields.js';
import { group, not, type Condition } from '../tree.js';
import { columnOf } from './columnTest.js';
import { countRanges, type CountRange } from './countRanges.js';
import type { StoredTree, Storing } from './storedTree.js';

interface Surroundings {
    /** How many relations have been crossed already. */
    depth: number;
    storing: Storing;
    scopeOf: (relation: Relation) => StoredTree | undefined;
    /** Some row of the relation is in its scope, and passes the test. */
    someRow: (relation: Relation, test: StoredTree) => StoredTree;
}

const everyRow = (): StoredTree => group('and', []);

/** What a condition on a count asks. A backend gets only counts from 1 up, so it need not tell "none" from NULL. */
export function countTest(leaf: Condition, { depth, storing, scopeOf, someRow }: Surroundings): StoredTree {
    const { key } = leaf;
    const counted = leaf.field.counted!;
    const ranges = countRanges(leaf);

    function within([min, max]: CountRange): StoredTree {
        if (min === 0) return max === Infinity ? everyRow() : not(within([max + 1, Infinity]));
        const range = { min, ...(max < Infinity && { max }) };
        if (counted.array) return { kind: 'count', key, field: columnOf(counted, storing), ...range };
        const relation = counted.relations.at(-1)!;
        if (min === 1 && max === Infinity) return someRow(relation, everyRow());
        return { kind: 'count', key, field: counted, ...range, scope: scopeOf(relation) };
    }

    /** With no row on the way there is nothing to count, and that makes 0. */
    function through(test: StoredTree, relation: Relation): StoredTree {
        const takesZero = ranges[0]?.[0] === 0;
        if (!takesZero) return someRow(relation, test);
        if (relation.many === false) return not(someRow(relation, not(test)));
        return group('or', [someRow(relation, test), not(someRow(relation, everyRow()))]);
    }

    const onTheWay = counted.relations.slice(depth, counted.array ? undefined : -1);
    return onTheWay.reduceRight(through, group('or', ranges.map(within)));
}

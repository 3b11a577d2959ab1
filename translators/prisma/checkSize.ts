import { conditionsOf, type Condition, type FilterTree } from '../../src/core/tree.js';
import { refuse } from '../../src/translate/refuse.js';

// Prisma binds at most 32,767 values in a PostgreSQL statement, and the wrapper sends each value three times.
const MAX_VALUES = 10_500;

const countValues = ({ operator, value }: Condition): number =>
    operator === 'range' ? Object.keys(value).length : [value].flat().length;

/** Refuses a filter with more values than one statement can take, at the key that passes the limit. */
export function checkSize(tree: FilterTree): void {
    let count = 0;
    for (const condition of conditionsOf(tree)) {
        count += countValues(condition);
        if (count <= MAX_VALUES) continue;
        refuse(
            'Prisma',
            condition.key,
            `take more than ${MAX_VALUES} values through this provider`,
            'Use fewer.',
        );
    }
}

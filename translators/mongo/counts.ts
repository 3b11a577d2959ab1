import type { Count } from '../../src/core/columns/storedTree.js';
import { refuse } from '../../src/translate/refuse.js';
import { hasItems, pathOf, throughObjects } from './columns.js';
import { allOf, anyOf, type Query } from './query.js';

// `$size` takes no range. The usual stand-in, that `tags.1` exists, also holds where an item has a key named 1.
// So a few sizes are listed. More take `$expr`, which cannot stand inside `$elemMatch`.
const FEW_SIZES = 5;
const MAX_SIZES = 100;

type CountRange = Pick<Count, 'key' | 'field' | 'min' | 'max'>;

/** An array, or a list of embedded documents, has from `min` to `max` members. */
export function count(range: CountRange, scope: Query | undefined): Query {
    const { key, field, min, max } = range;
    if (scope)
        refuse('MongoDB', key, 'count', 'count the rows in a scope', 'Ask whether there is any, or none.');
    // With no `max`, these are the sizes that are too small.
    const [first, last] = max === undefined ? [1, min - 1] : [min, max];
    const length = last - first + 1;
    const isOfRecord = field.relations.length === (field.array ? 0 : 1);
    if (isOfRecord && length > FEW_SIZES) return throughObjects(field, computedSize(range));
    if (length > MAX_SIZES) {
        refuse(
            'MongoDB',
            key,
            'count',
            `count past ${MAX_SIZES} inside a related row`,
            'Use a smaller number.',
        );
    }
    const sizes = Array.from({ length }, (_, index) => ({ [pathOf(field)]: { $size: first + index } }));
    if (max === undefined) return allOf([hasItems(range), { $nor: sizes }]);
    return throughObjects(field, anyOf(sizes));
}

function computedSize({ field, min, max }: CountRange): Query {
    const list = `$${pathOf(field)}`;
    const size = { $size: { $cond: [{ $isArray: list }, list, []] } };
    const isEnough = { $gte: [size, min] };
    return { $expr: max === undefined ? isEnough : { $and: [isEnough, { $lte: [size, max] }] } };
}

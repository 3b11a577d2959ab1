import { isPeriod } from '../../core/periods.js';
import { typeOf } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { isEmpty } from './values.js';

/** A change to an operator whose value has another shape. */
export interface OperatorChange {
    from: FilterOperator;
    to: FilterOperator;
    entered: unknown;
    /** The last value that the row held in each shape. */
    earlier: Record<string, unknown>;
}

/** The end of a range that a bound stands for. */
const endOf = ({ value }: FilterOperator): 0 | 1 => (value === 'lt' || value === 'lte' ? 1 : 0);

const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The one value that the row says, if it says one. Of a longer list, none is picked for the user. */
function oneValue({ from, to, entered, earlier }: OperatorChange): unknown {
    const items = itemsOf(entered);
    switch (typeOf(from)) {
        case 'single':
            return entered;
        case 'period':
            return isPeriod(entered) ? entered : undefined;
        case 'multiple':
            return items.length === 1 ? items[0] : items.find(item => item === earlier.single);
        case 'range':
            return items[endOf(to)] ?? items[1 - endOf(to)];
        default:
            return undefined;
    }
}

/** The row's value in the shape of its new operator. Undefined where it has nothing to carry over. */
export function carriedValue(change: OperatorChange): unknown {
    const shape = typeOf(change.to);
    const before = change.earlier[shape];
    const one = oneValue(change);
    if (shape === 'period') return isPeriod(one) ? one : before;
    if (isEmpty(one)) return shape === 'single' && itemsOf(change.entered).length > 1 ? undefined : before;
    if (shape === 'single') return one;
    // The value came from that list or range, and goes back to it whole.
    if (itemsOf(before).includes(one)) return before;
    if (shape === 'multiple') return [one];
    if (shape !== 'range') return before;
    // From its first day to its last, a period selects what it did.
    if (typeOf(change.from) === 'period') return [one, one];
    const [from = null, to = null] = itemsOf(before);
    return endOf(change.from) === 0 ? [one, to] : [from, one];
}

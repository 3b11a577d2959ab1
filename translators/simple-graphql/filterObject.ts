import { isBound } from '../../src/core/bounds.js';
import type { Filter } from '../../src/core/options.js';
import type { Members } from '../../src/schema/graphql/readSchema.js';
import { NO_ROW, type Constraint, type Constraints } from '../../src/translate/flat/constraints.js';
import { mergeConstraints } from '../../src/translate/flat/mergeConstraints.js';
import { writeFlatKeys } from '../../src/translate/flat/writeFlatKeys.js';
import { NO_LIST, refuseOperator } from '../../src/translate/refuse.js';
import { hasStockSuffix, type RicherKey } from './dialect.js';
import { withExactText } from './looseEquality.js';
import { repaired } from './repairs.js';
import { cannot, isIdColumn, SERVER } from './server.js';

/** The server looks for these anywhere in a key, in this order. */
const STOCK_SUFFIXES = ['_neq', '_lte', '_gte', '_lt', '_gt'];

/** The server's `filter` argument. `offered` holds the keys that it has, where a schema tells. */
export function filterObject(given: Constraints, richerKey: RicherKey, offered?: Members): Filter {
    const columns = given === NO_ROW ? NO_ROW : mergeConstraints(given);
    if (columns === NO_ROW) return { ids: [] };
    const constraints = columns.flatMap(repaired).flatMap(each => withExactText(each, richerKey, offered));

    /** No server's own any-of is trusted with a null. */
    const needsIds = ({ field, operator, values }: Constraint): boolean =>
        operator === 'eq_any' && values.length > 1 && (!richerKey(field, operator) || values.includes(null));

    /** The stock server takes a list of values only under `ids`, which turns off every other key. */
    function checkIds(list: Constraint): void {
        const hasIds = list.field.column === 'id' && (!offered || offered.ids);
        if (!hasIds) cannot(list, 'list', ...NO_LIST);
        if (constraints.length > 1)
            cannot(list, 'combination', 'combine a list of ids with other conditions');
    }

    const filter = writeFlatKeys(SERVER, constraints, constraint => {
        if (!needsIds(constraint)) {
            return richerKey(constraint.field, constraint.operator) ?? stockKey(constraint, offered);
        }
        checkIds(constraint);
        return 'ids';
    });
    const list = constraints.find(needsIds);
    return list ? { ids: list.values.filter(id => id !== null) } : filter;
}

function stockKey(constraint: Constraint, offered?: Members): string {
    const { field, operator } = constraint;
    const suffix = hasStockSuffix(operator) ? `_${operator}` : undefined;
    const key = field.column + (suffix ?? '');
    const isMisread =
        STOCK_SUFFIXES.find(each => key.includes(each)) !== suffix || key === 'q' || key === 'ids';
    if (isMisread) cannot(constraint, 'setup', 'read this field name');
    const exists = offered ? !!offered[key] : isOnStockServer(constraint);
    if (!exists) refuseOperator(SERVER, constraint.key);
    return key;
}

/** A boolean has only its bare key. An id has `_neq` too, but no bounds and no lists. */
function isOnStockServer({ field, operator, values }: Constraint): boolean {
    const isBoolean = field.type === 'boolean' || typeof values[0] === 'boolean';
    if (isBoolean && hasStockSuffix(operator)) return false;
    return !isIdColumn(field) || !(isBound(operator) || operator === 'inc');
}

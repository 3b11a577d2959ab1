import { isUnixTime } from '../../src/core/columns/placeValue.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { isNumeric, isTemporal } from '../../src/core/fieldTypes.js';
import type { Where } from './options.js';

export function nullTest({ column, nullable, type }: ResolvedField, isNull: boolean): Where {
    if (nullable !== false) return { [column]: { [isNull ? 'equals' : 'not']: null } };
    // Prisma rejects null on a required column, so these say "never" and "always" without it.
    if (type !== 'boolean') return { [column]: { [isNull ? 'in' : 'notIn']: [] } };
    return { [isNull ? 'AND' : 'OR']: [{ [column]: true }, { [column]: false }] };
}

/**
 * A range that every value passes, such as `qty_lt: 40000` on a smallint, arrives as `not_null`.
 * It must work as any other range does, on a column that may be required.
 */
export function isWholeRange({ key, field, operator }: SerializedCondition): boolean {
    const isRange = operator === 'not_null' && /_([lg]te?|n?between)$/.test(key);
    return isRange && field.nullable === undefined && !field.jsonPath && someValueOf(field) !== undefined;
}

export function wholeRange(field: ResolvedField): Where {
    const value = someValueOf(field);
    return { OR: [{ [field.column]: { lt: value } }, { [field.column]: { gte: value } }] };
}

function someValueOf(field: ResolvedField): unknown {
    if (field.storage === 'text') return '';
    if (isNumeric(field) || isUnixTime(field)) return 0;
    return isTemporal(field) || field.type === 'time' ? new Date(0) : undefined;
}

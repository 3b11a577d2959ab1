import type { Count } from '../../src/core/columns/storedTree.js';
import { inGroups, joinConditions, type Hop } from './foldRelated.js';

export type CountRange = Pick<Count, 'min' | 'max'>;

type Bind = (value: unknown) => string;

export function isWithin(count: string, { min, max }: CountRange, bind: Bind): string {
    if (max === undefined) return `${count} >= ${bind(min)}`;
    return min === max ? `${count} = ${bind(min)}` : `${count} BETWEEN ${bind(min)} AND ${bind(max)}`;
}

/** The related rows of one record. `scope` is what they must satisfy. */
const rowsOfRecord = (hops: Hop[], scope: string[]): string =>
    `FROM ${hops.map(hop => hop.table).join(', ')} WHERE ${[...hops.flatMap(joinConditions), ...scope].join(' AND ')}`;

/** A subquery for each record. With no index on the foreign key, each of them reads the whole related table. */
export const countEach = (hops: Hop[], scope: string[], range: CountRange, bind: Bind): string =>
    isWithin(`(SELECT COUNT(*) ${rowsOfRecord(hops, scope)})`, range, bind);

/** The same for a least number, at which it stops. MySQL would ignore the OFFSET. */
export const countEachUpTo = (hops: Hop[], scope: string[], { min }: CountRange, bind: Bind): string =>
    `EXISTS (SELECT 1 ${rowsOfRecord(hops, scope)} OFFSET ${bind(min - 1)})`;

/** One pass over the related table, however few records the rest of the filter leaves. */
export const countAll = (hops: Hop[], scope: string[], range: CountRange, bind: Bind): string =>
    inGroups(hops, scope, isWithin('COUNT(*)', range, bind));

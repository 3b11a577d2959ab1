import type { Count } from '../../src/core/columns/storedTree.js';
import { membersAt, type Table } from '../../src/schema/graphql/table.js';
import { refuse, type Reason } from '../../src/translate/refuse.js';
import type { BoolExp } from './boolExp.js';

export const NO_AGGREGATE: Reason = [
    'count these rows',
    'Let the role aggregate them, or ask whether there is any.',
];

/** Hasura counts related rows where the role may aggregate them. It has nothing for the length of an array. */
export function countOf(
    { key, field, min, max }: Omit<Count, 'kind' | 'scope'>,
    scope: BoolExp | undefined,
    table: Table | undefined,
): BoolExp | undefined {
    if (field.array) return undefined;
    const owner = field.relations.slice(0, -1).map(({ name }) => name);
    const isOffered = (name: string) =>
        !table || membersAt(table.types, table.input, [...owner, name])?.count;
    // The graphql-default naming convention writes the second.
    const aggregate = [`${field.column}_aggregate`, `${field.column}Aggregate`].find(isOffered);
    if (!aggregate) refuse('Hasura', key, 'count', ...NO_AGGREGATE);
    const predicate = min === max ? { _eq: min } : { _gte: min, ...(max !== undefined && { _lte: max }) };
    return { [aggregate]: { count: { predicate, ...(scope && { filter: scope }) } } };
}

import type { Filter } from '../../core/options.js';
import type { Clause } from '../../query/clauses.js';
import { writeClauses, type Written } from '../../query/writeClauses.js';
import { mapRows, type Item } from '../state/items.js';
import type { Allowed } from '../state/listState.js';
import { readFilter } from '../state/readFilter.js';
import { allowsKey, offeredAs } from './offered.js';

/** Clauses as keys that the form offers. It throws a `QueryError` where there are none. Searches are the caller's. */
export const keysOfClause = (clause: Clause, allowed: Allowed): Written =>
    writeClauses(clause, {
        groups: allowed.groups,
        allows: ({ name }, operator, within) => allowsKey(allowed, name, operator, within),
        allowsRows: ({ subject, quantifier }, within) =>
            !!offeredAs(allowed, subject.name, `_${quantifier}`, within),
        search: () => [],
    });

/** Keys as rows that have just been entered, and so have yet to be checked. One that no row can show is flagged. */
export function enteredItems(filter: Filter, { config }: Allowed): Item[] {
    const { items, unoffered } = readFilter(filter, config);
    return mapRows([...items, ...unoffered], row => ({ ...row, origin: undefined }));
}

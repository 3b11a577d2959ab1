import type { FilterError } from '../../core/errors.js';
import type { Filter } from '../../core/options.js';
import type { Clause } from '../../query/clauses.js';
import { QueryError } from '../../query/problems.js';
import { writeClauses, type Written } from '../../query/writeClauses.js';
import { mapRows, type Item } from '../state/items.js';
import type { Allowed } from '../state/listState.js';
import { readFilter } from '../state/readFilter.js';
import { allowsKey, offeredAs } from './offered.js';

/** Clauses as keys that the form offers. It throws a `FilterError` where there are none. Searches are the caller's. */
export function keysOfClause(clause: Clause, allowed: Allowed): Written {
    try {
        return write(clause, allowed);
    } catch (error) {
        if (!(error instanceof QueryError) || error.problem !== 'operator') throw error;
        const refusal = backendsRefusal(clause, allowed);
        throw refusal ? Object.assign(refusal, { position: error.position }) : error;
    }
}

const write = (clause: Clause, allowed: Allowed): Written =>
    writeClauses(clause, {
        groups: allowed.groups,
        allows: ({ name }, operator, within) => allowsKey(allowed, name, operator, within),
        allowsRows: ({ subject, quantifier }, within) =>
            !!offeredAs(allowed, subject.name, `_${quantifier}`, within),
        search: () => [],
    });

/** Where the config has the operators and only the backend lacks one, the backend can say why. */
function backendsRefusal(clause: Clause, allowed: Allowed): FilterError | undefined {
    try {
        const { filter } = write(clause, { ...allowed, capabilities: undefined });
        return allowed.capabilities?.check?.(filter);
    } catch (error) {
        if (error instanceof QueryError) return undefined;
        throw error;
    }
}

/** Keys as rows that have just been entered, and so have yet to be checked. One that no row can show is flagged. */
export function enteredItems(filter: Filter, { config }: Allowed): Item[] {
    const { items, unoffered } = readFilter(filter, config);
    return mapRows([...items, ...unoffered], row => ({ ...row, origin: undefined }));
}

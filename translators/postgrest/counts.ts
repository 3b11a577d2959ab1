import type { Count, SerializedCondition } from '../../src/core/columns/storedTree.js';
import { condition } from '../../src/core/tree.js';
import { refuse } from '../../src/translate/refuse.js';
import { group, isNull, type Clause, type Target } from './clause.js';
import { jsonSpellings, pathOf } from './jsonSpellings.js';
import type { ClauseOptions } from './options.js';

/** An array has from `min` to `max` items. */
export function count(
    { key, field, min, max }: Pick<Count, 'key' | 'field' | 'min' | 'max'>,
    options: ClauseOptions,
): Clause {
    // An embed's `offset` would select the right rows, but the total leaves it out.
    if (!field.array)
        refuse('PostgREST', key, 'count', 'count related rows', 'Ask whether there is any, or none.');
    const list = pathOf(field, '->');
    // This is NULL only past the end, since a null item is JSON's null.
    const item = (place: number): Target => ({ ...list, name: `${list.name}->${place - 1}` });
    const tests = [isNull(item(min), 'not.')];
    if (max !== undefined) tests.push(isNull(item(max + 1)));
    const hasItems = condition({ key, field }, 'not_null', true) as SerializedCondition<'not_null'>;
    // PostgreSQL takes a JSON scalar for a list of itself.
    if (field.jsonPath && min === 1) tests.push(jsonSpellings('', options).not_empty!(hasItems)!);
    const clause = group('and', tests);
    return { ...clause, sources: [{ key, resources: [], condition: hasItems, clause }] };
}

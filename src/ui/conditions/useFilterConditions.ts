import { useMemo } from 'react';
import { useListContext, useNotify } from 'react-admin';
import { useText } from '../i18n/useText.js';
import { useWordedNotification } from '../refusals/useWordedNotification.js';
import type { FiltersProps } from '../scope/FiltersScope.js';
import { useCapabilities } from '../scope/useCapabilities.js';
import type { Scope } from '../scope/useScope.js';
import { useScopeOf } from '../scope/useScopeOf.js';
import { readFilter } from '../state/readFilter.js';
import { adding, type Change } from './additions.js';
import { includesRow, rowFor, withoutRow, type FilterCondition } from './oneCondition.js';
import { useApply } from './useApply.js';

/** What `useFilterConditions` gives. */
export interface FilterConditions {
    /** Whether the config, access control and the backend offer the condition's field and operator. */
    canAdd: (condition: FilterCondition) => boolean;
    /** Whether the list has the condition, outside any group. */
    has: (condition: FilterCondition) => boolean;
    /** Resolves to whether the list now has it. If not, a notification has told the user why. */
    add: (condition: FilterCondition) => Promise<boolean>;
    remove: (condition: FilterCondition) => Promise<boolean>;
}

/**
 * Adds one condition to the surrounding list or removes one, and keeps the others.
 *
 * @example
 * const { add } = useFilterConditions({ config });
 * return <button onClick={() => add({ field: 'state', operator: 'eq', value: 'paid' })}>Paid</button>;
 */
export function useFilterConditions(
    options: Pick<FiltersProps, 'config' | 'groups' | 'related' | 'checkAccess'>,
): FilterConditions {
    const scope = useScopeOf(options, useCapabilities());
    useWordedNotification(scope);
    return useConditionsIn(scope);
}

/** The same, where the scope is known already. */
export function useConditionsIn(scope: Scope): FilterConditions {
    const { filterValues } = useListContext();
    const apply = useApply(scope);
    const notify = useNotify();
    const text = useText();

    return useMemo(() => {
        const { items } = readFilter(filterValues ?? {}, scope.config);

        function refuse(message: string): false {
            notify(message, { type: 'error', messageArgs: { _: message } });
            return false;
        }

        async function make(change: Change): Promise<boolean> {
            const objection = await apply(change);
            return objection ? refuse(objection.message) : true;
        }

        return {
            canAdd: condition => !!rowFor(condition, scope),
            has(condition) {
                const row = rowFor(condition, scope);
                return !!row && items.some(item => includesRow(item, row));
            },
            async add(condition) {
                const row = rowFor(condition, scope);
                return row ? make(adding({ items: [row] }, scope)) : refuse(text('errors.invalid'));
            },
            async remove(condition) {
                const row = rowFor(condition, scope);
                return !!row && make(list => ({ items: withoutRow(list.items, row, scope) }));
            },
        };
    }, [apply, filterValues, notify, scope, text]);
}

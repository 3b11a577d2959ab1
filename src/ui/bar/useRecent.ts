import { useMemo } from 'react';
import { useStore } from 'react-admin';
import { isPlainObject, type Filter } from '../../core/options.js';
import type { Conditions } from '../conditions/additions.js';
import { enteredItems } from '../conditions/keysOfClause.js';
import type { Scope } from '../scope/useScope.js';
import { leavesOf } from '../state/items.js';
import { isSame } from '../state/values.js';
import { writeFilter } from '../state/writeFilter.js';

const MOST_KEPT = 10;

const filterOf = ({ items, search }: Conditions): Filter => ({
    ...writeFilter(items),
    ...(search && { q: search }),
});

/** Undefined for one that the bar does not offer today, as after the user's rights have changed. */
function conditionsOf(stored: unknown, scope: Scope): Conditions | undefined {
    if (!isPlainObject(stored)) return undefined;
    const items = enteredItems(stored, scope);
    const search = typeof stored.q === 'string' ? stored.q : undefined;
    const isOffered = items.flatMap(leavesOf).every(leaf => leaf.kind === 'row');
    return isOffered && (items.length > 0 || search) ? { items, search } : undefined;
}

export interface Recent {
    /** The latest first. */
    recent: Conditions[];
    /** Each tick on the field `ticked` is a step of one edit, so only the last is kept. */
    remember: (conditions: Conditions, ticked?: string) => void;
}

/** What was last applied from the bar of this resource. The store holds each as a filter. */
export function useRecent(scope: Scope): Recent {
    const [stored, setStored] = useStore<unknown>(`${scope.resource}.recentFilters`);
    const recent = useMemo(
        () => (Array.isArray(stored) ? stored : []).flatMap(each => conditionsOf(each, scope) ?? []),
        [scope, stored],
    );
    return {
        recent,
        remember(conditions, ticked) {
            const filter = filterOf(conditions);
            function isOutdated(other: unknown): boolean {
                const [item, ...more] = conditionsOf(other, scope)?.items ?? [];
                return (
                    isSame(other, filter) || (item?.kind === 'row' && item.field === ticked && !more.length)
                );
            }
            const others = (Array.isArray(stored) ? stored : []).filter(other => !isOutdated(other));
            setStored([...(Object.keys(filter).length ? [filter] : []), ...others].slice(0, MOST_KEPT));
        },
    };
}

import { FilterError } from '../../core/errors.js';
import type { Filter } from '../../core/options.js';
import { printQuery } from '../../query/printQuery.js';
import { tokenize } from '../../query/tokenize.js';
import { quoted } from '../../query/words.js';
import type { Scope } from '../scope/useScope.js';
import { isRefusal, problemsOf } from '../state/items.js';
import type { ListState } from '../state/listState.js';
import { writeFilter } from '../state/writeFilter.js';

/**
 * The list's filter as a query. Undefined where that would leave out or change a part of it.
 * With `hasOwnScope`, keys of other filter UIs may be what scopes the list, as in <ReferenceManyField>, and are left out.
 */
export function queryOfList(
    list: ListState,
    { config, capabilities }: Scope,
    hasOwnScope: boolean,
): string | undefined {
    const { q, ...others } = list.passthrough;
    // What a bare `title` means is up to the provider. But a bare choice, as a tab sets, can only be equality.
    const isPicked = (key: string): boolean =>
        Object.hasOwn(config, key) && !!config[key].built?.picker && !config[key].array;
    const bare: Filter = Object.fromEntries(Object.entries(others).filter(([key]) => isPicked(key)));
    const hasOthers = !hasOwnScope && Object.keys(others).length > Object.keys(bare).length;
    if (hasOthers || list.unoffered.length > 0 || !list.items.flatMap(problemsOf).every(isRefusal))
        return undefined;
    try {
        const filter = { ...bare, ...writeFilter(list.items, Object.keys(bare)), q };
        return withSearchesQuoted(printQuery(filter, { fields: config, words: capabilities?.words }));
    } catch (error) {
        if (error instanceof FilterError) return undefined;
        throw error;
    }
}

/** Pasted bare, `paid` would become "State is Paid", and the `200` of `views>10 200` part of a number. */
function withSearchesQuoted(query: string): string {
    const bare = [...tokenize(query)].filter(token => token.kind === 'search' && !token.word.isQuoted);
    return bare.reduceRight(
        (text, { span: [start, end] }) =>
            text.slice(0, start) + quoted(text.slice(start, end)) + text.slice(end),
        query,
    );
}

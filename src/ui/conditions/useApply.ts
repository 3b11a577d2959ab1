import { useEffect, useRef } from 'react';
import { useEvent, useListContext, useTranslate } from 'react-admin';
import type { Filter } from '../../core/options.js';
import { useIntlLocale, useLabel, useText } from '../i18n/useText.js';
import type { Allowed } from '../state/listState.js';
import { readListState } from '../state/listState.js';
import { isSame } from '../state/values.js';
import { stateOf, type Change } from './additions.js';
import { findObjection, type Objection } from './findObjection.js';

/** Resolves to why the change was not made, or to nothing if it was. */
export type Apply = (change: Change) => Promise<Objection | undefined>;

/** Changes the surrounding list at once, after the checks of the form's Apply. */
export function useApply(allowed: Allowed): Apply {
    const { filterValues, filter, displayedFilters, setFilters } = useListContext();
    const text = useText();
    const translate = useLabel();
    const translateError = useTranslate();
    const locale = useIntlLocale();

    // react-admin writes list state on a timer. A second change within that time must start from the first.
    const written = useRef<Filter>(undefined);
    const queue = useRef<Promise<unknown>>(Promise.resolve());
    useEffect(() => {
        written.current = undefined;
    }, [filterValues]);

    function sayError(error: unknown): string {
        if (typeof error === 'string') return translate(error);
        const { message, args } = error as { message: string; args?: object };
        return translateError(message, { _: message, ...args });
    }

    const applyNow = useEvent(async (change: Change) => {
        const present = written.current ?? filterValues ?? {};
        const list = readListState(present, filter, allowed);
        const next = change(list);
        const objection = await findObjection(next, {
            list,
            allowed,
            locale,
            say: problem => text(problem.text, problem.args),
            translate,
            sayError,
        });
        if (objection) return objection;
        const state = stateOf(list, next);
        if (isSame(state, present)) return undefined;
        written.current = state;
        setFilters(state, displayedFilters);
        return undefined;
    });

    return useEvent((change: Change) => {
        const done = queue.current.then(() => applyNow(change));
        queue.current = done.catch(() => {});
        return done;
    });
}

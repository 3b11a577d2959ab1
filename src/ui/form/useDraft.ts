import { useEffect, useRef, useState, type RefObject } from 'react';
import { useEvent } from 'react-admin';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { takesValue } from '../config/operators.js';
import {
    blankRow,
    groupOf,
    isSame,
    isShadowed,
    leavesOf,
    mapItems,
    rowsOf,
    sourceOf,
    type Group,
    type Item,
} from '../state/items.js';
import { enterValue } from '../state/values.js';
import { writeFilter } from '../state/writeFilter.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { useScope } from '../scope/FiltersScope.js';
import { useLocaleHandover } from '../scope/useLocaleHandover.js';
import { useStoredFilter } from '../scope/useStoredFilter.js';
import { findProblems } from './problems.js';
import { rowsResolver, type FormValues } from './resolver.js';

/** What the form shows. The values being typed live in react-hook-form, so that typing renders one row. */
export interface Draft {
    root: Group;
    others: Item[];
}

export interface DraftController {
    draft: Draft;
    setDraft: (draft: Draft) => void;
    form: UseFormReturn<FormValues>;
    /** Resolves to whether the draft was valid. */
    apply: () => Promise<boolean>;
    removeAll: () => void;
}

const valuesOf = ({ root }: Draft): FormValues =>
    Object.fromEntries(rowsOf(root).map(row => [row.slot, { value: row.value }]));

/** A filter that is one group is the form itself, unless only a part of it is to be edited. */
function draftOf(items: Item[], others: Item[], isPartial: boolean): Draft {
    const [first] = items;
    if (!isPartial && items.length === 1 && first.kind === 'group') return { root: first, others };
    return { root: groupOf('all', items.length || isPartial ? items : [blankRow()]), others };
}

/** What a draft says, and how much of it is flagged: equal for two drafts that show the same filter. */
function signatureOf({ root, others }: Draft): string {
    const flagged = leavesOf(root).filter(
        leaf => leaf.kind === 'flagged' || (leaf.kind === 'row' && leaf.origin && leaf.problem),
    );
    return JSON.stringify([writeFilter([root]), writeFilter(others), flagged.length]);
}

export function useDraft(
    element: RefObject<HTMLElement | null>,
    name: string,
    isPartial: boolean,
): DraftController {
    const scope = useScope();
    const list = useStoredFilter();
    const locale = useIntlLocale();
    const text = useText();
    const stored = draftOf(list.items, list.others, isPartial);

    /** The draft with the values that its inputs hold. */
    function entered(values: FormValues = form.getValues()): Draft {
        const root = mapItems(draft.root, item => {
            if (item.kind !== 'row') return item;
            const value = values[item.slot]?.value;
            const isUntouched = item.origin && (isSame(value, item.value) || !takesValue(item.operator));
            return isUntouched ? item : enterValue(item, value, locale);
        });
        return { ...draft, root };
    }

    function messages(values: FormValues): Map<number, string> {
        const { root, others } = entered(values);
        const found = [...findProblems(root, others, scope, list)];
        const bySlot = new Map(found.map(([row, problem]) => [row.slot, text(problem.text, problem.args)]));
        // A half-typed date has no value at all, which at one end of a range would pass for an open end.
        for (const input of element.current?.querySelectorAll('input') ?? []) {
            if (input.validity.badInput || input.closest('[data-unpicked]'))
                bySlot.set(parseInt(input.name), text('errors.incomplete'));
        }
        return bySlot;
    }

    const received = useLocaleHandover(name, () => entered());
    const [draft, setDraft] = useState<Draft>(received ?? stored);
    const [defaultValues] = useState(() => valuesOf(draft));
    const form: UseFormReturn<FormValues> = useForm<FormValues>({
        defaultValues,
        resolver: rowsResolver(rowsOf(draft.root), messages),
        shouldFocusError: false,
    });

    function load(next: Draft): void {
        form.reset(valuesOf(next));
        setDraft(next);
    }

    const signature = signatureOf(stored);
    // A draft that already says what list state now holds is kept, and the focus with it.
    const follow = useEvent(() => {
        if (signatureOf(entered()) !== signature) load(stored);
    });
    const followed = useRef(signature);
    useEffect(() => {
        if (followed.current !== signature) follow();
        followed.current = signature;
    }, [follow, signature]);

    // Changing or removing one row can settle the message of another.
    useEffect(() => {
        const failing = rowsOf(draft.root)
            .map(sourceOf)
            .filter(source => form.getFieldState(source).error?.type === 'row');
        if (failing.length) void form.trigger(failing);
    }, [draft, form]);

    function commit(next: Draft): void {
        // Writing a shadowed row again is what moves it beside the permanent filter.
        if (signatureOf(next) !== signature || rowsOf(stored.root).some(isShadowed))
            list.setState(list.stateWith([next.root], next.others));
    }

    return {
        draft,
        setDraft,
        form,
        async apply() {
            let isValid = false;
            await form.handleSubmit(values => {
                isValid = true;
                commit(entered(values));
            })();
            return isValid;
        },
        removeAll() {
            const next = draftOf([], draft.others, isPartial);
            load(next);
            commit(next);
        },
    };
}

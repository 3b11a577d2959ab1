import { useCallback, useEffect, useRef, useState } from 'react';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { useIntlLocale, useLabel, useText } from '../i18n/useText.js';
import { useScope } from '../scope/FiltersScope.js';
import type { Dispatch } from '../scope/useDispatch.js';
import { useListState } from '../scope/useListState.js';
import { useLocaleHandover } from '../scope/useLocaleHandover.js';
import { needsWriting, valuesOf, withValues, type Draft, type FormValues } from '../state/draft.js';
import { rowsOf, sourceOf } from '../state/items.js';
import { createDraft, reduceDraft, resumeDraft, type Edit } from '../state/reduceDraft.js';
import { draftResolver } from './resolver.js';

export interface DraftController {
    draft: Draft;
    dispatch: Dispatch;
    form: UseFormReturn<FormValues>;
    /** Resolves to whether the draft was valid. */
    apply: () => Promise<boolean>;
    removeAll: () => void;
}

const IDS_PER_FORM = 1_000_000;
let formCount = 0;

/** An input's source is also its id in the page, so each form counts in a range of its own. */
const reserveIds = (): number => IDS_PER_FORM * formCount++;

/**
 * Connects the draft's reducer to react-hook-form, which holds what is being typed, and to list state.
 * `name` tells this form from others, so that it can be given its draft back after a change of locale.
 */
export function useDraft(name: string, isPartial: boolean): DraftController {
    const allowed = useScope();
    const list = useListState();
    const locale = useIntlLocale();
    const text = useText();
    const translate = useLabel();

    const entered = (values: FormValues = form.getValues()): Draft =>
        withValues(latest.current, values, locale);
    const handedOver = useLocaleHandover(name, entered);
    const [shown, setShown] = useState(() =>
        handedOver ? resumeDraft(handedOver, list) : createDraft(list, { lastId: reserveIds(), isPartial }),
    );
    // It is ahead of `shown` by the edits that have yet to render, and by those that need no render.
    const latest = useRef<Draft>(shown);

    const [defaultValues] = useState(() => valuesOf(shown));
    const form: UseFormReturn<FormValues> = useForm<FormValues>({
        defaultValues,
        resolver: draftResolver(() => latest.current, {
            list,
            allowed,
            locale,
            say: problem => text(problem.text, problem.args),
            translate,
        }),
        shouldFocusError: false,
    });

    const dispatch = useCallback(
        (edit: Edit) => {
            const before = latest.current;
            const after = reduceDraft(before, edit);
            if (after === before) return;
            latest.current = after;
            updateForm(form, before, after);
            if (after.root !== before.root) setShown(after);
        },
        [form],
    );

    useEffect(() => {
        dispatch({ type: 'follow', stored: list, values: form.getValues(), locale });
    }, [dispatch, form, list, locale]);

    function commit(draft: Draft): void {
        if (needsWriting(draft, list)) list.setState(list.stateWith([draft.root], draft.unoffered));
    }

    async function apply(): Promise<boolean> {
        let isValid = false;
        await form.handleSubmit(values => {
            isValid = true;
            commit(entered(values));
        })();
        return isValid;
    }

    function removeAll(): void {
        dispatch({ type: 'removeAll' });
        commit(latest.current);
    }

    return { draft: shown, dispatch, form, apply, removeAll };
}

/** Gives react-hook-form the values of the rows that an edit made, and has it check again those that were failing. */
function updateForm(form: UseFormReturn<FormValues>, before: Draft, after: Draft): void {
    const hasStartedOver = after.root.id !== before.root.id;
    if (hasStartedOver) return form.reset(valuesOf(after));

    const rows = rowsOf(after.root);
    const oldSlots = new Set(rowsOf(before.root).map(row => row.slot));
    for (const row of rows) {
        // Left unset, a value lets the input's own default apply.
        if (!oldSlots.has(row.slot) && row.value !== undefined)
            form.setValue(sourceOf(row), row.value as never);
    }
    // Changing or removing one row can settle the message of another.
    const failing = rows.map(sourceOf).filter(source => form.getFieldState(source).error?.type === 'row');
    if (failing.length > 0) void form.trigger(failing);
}

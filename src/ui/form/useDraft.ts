import { useCallback, useEffect, useRef, useState } from 'react';
import { useForm, type FieldErrors, type UseFormReturn } from 'react-hook-form';
import type { Filter } from '../../core/options.js';
import { useIntlLocale, useLabel, useText } from '../i18n/useText.js';
import { useScope } from '../scope/useScope.js';
import type { Dispatch } from '../scope/useDispatch.js';
import type { ListStateController } from '../scope/useListState.js';
import { useLocaleHandover } from '../scope/useLocaleHandover.js';
import {
    needsWriting,
    shownItems,
    valuesOf,
    withValues,
    type Draft,
    type FormValues,
} from '../state/draft.js';
import { operatorSourceOf, rowsOf, sourceOf, type Group, type Row } from '../state/items.js';
import { createDraft, reduceDraft, resumeDraft, type Edit, type Only } from '../state/reduceDraft.js';
import { refusalOfDraft } from '../state/refusal.js';
import { isSame } from '../state/values.js';
import { removalsOf, type Removals } from './removals.js';
import { draftResolver, errorOf } from './resolver.js';

/** Why Apply was blocked, where no row on screen says so. */
export interface Obstacle {
    message: string;
    /** Counts up, so that the same message is announced again at the next Apply. */
    attempt: number;
    /** What it was said of. It no longer holds once either of them changes. */
    root: Group;
    passthrough: Filter;
}

export interface DraftController extends Removals {
    draft: Draft;
    dispatch: Dispatch;
    form: UseFormReturn<FormValues>;
    obstacle?: Obstacle;
    /** Resolves to whether the draft was valid. */
    apply: () => Promise<boolean>;
    /** The draft with what its inputs hold. */
    entered: () => Draft;
}

const IDS_PER_FORM = 1_000_000;
let formCount = 0;

/** An input's source is also its id in the page, so each form counts in a range of its own. */
const reserveIds = (): number => IDS_PER_FORM * formCount++;

/**
 * Connects the draft's reducer to react-hook-form, which holds what is being typed, and to list state.
 * `name` tells this form from others, so that it can be given its draft back after a change of locale.
 * `waiting` is a draft to go on with.
 */
export function useDraft(
    name: string,
    list: ListStateController,
    only?: Only,
    waiting?: Draft,
): DraftController {
    const allowed = useScope();
    const locale = useIntlLocale();
    const text = useText();
    const translate = useLabel();

    const entered = (values: FormValues = form.getValues()): Draft =>
        withValues(latest.current, values, locale);
    const handedOver = useLocaleHandover(name, entered) ?? waiting;
    const [shown, setShown] = useState(() =>
        handedOver ? resumeDraft(handedOver, list) : createDraft(list, { lastId: reserveIds(), only }),
    );
    // It is ahead of `shown` by the edits that have yet to render, and by those that need no render.
    const latest = useRef<Draft>(shown);

    const [obstacle, setObstacle] = useState<Obstacle>();
    const isOutdated =
        obstacle && (obstacle.root !== shown.root || !isSame(obstacle.passthrough, list.passthrough));
    if (isOutdated) setObstacle(undefined);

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
        // Removing the key of another filter UI can settle the message of a row.
        checkFailingRows(form, latest.current);
    }, [dispatch, form, list, locale]);

    function commit(draft: Draft): void {
        if (needsWriting(draft, list)) list.setState(list.stateWith([draft.root], draft.unoffered));
    }

    function block(message: string | undefined): void {
        const about = { root: latest.current.root, passthrough: list.passthrough };
        setObstacle(last => (message ? { ...about, message, attempt: (last?.attempt ?? 0) + 1 } : undefined));
    }

    async function apply(): Promise<boolean> {
        let isApplied = false;
        await form.handleSubmit(
            values => {
                const draft = entered(values);
                // The schema has let it pass, so this refusal names none of the rows.
                const refusal = refusalOfDraft(draft, list, allowed);
                const problem = refusal && allowed.refusedWith(refusal);
                block(problem && text(problem.text, problem.args));
                isApplied = !refusal;
                if (isApplied) commit(draft);
            },
            errors => block(unseenMessage(latest.current, errors)),
        )();
        return isApplied;
    }

    return {
        draft: shown,
        dispatch,
        form,
        obstacle,
        apply,
        entered,
        ...removalsOf({ entered, dispatch, commit }, list),
    };
}

/** Behind a chip, an edit can fail on a row that is not on screen. */
function unseenMessage(draft: Draft, errors: FieldErrors<FormValues>): string | undefined {
    const errorIn = (row: Row) => errorOf(errors, row);
    if (shownItems(draft).flatMap(rowsOf).some(errorIn)) return undefined;
    return rowsOf(draft.root).map(errorIn).find(Boolean)?.text;
}

/** Gives react-hook-form the values of the rows that an edit made, and has it check again those that were failing. */
function updateForm(form: UseFormReturn<FormValues>, before: Draft, after: Draft): void {
    const hasStartedOver = after.root.id !== before.root.id;
    if (hasStartedOver) return form.reset(valuesOf(after));

    const oldSlots = new Set(rowsOf(before.root).map(row => row.slot));
    for (const row of rowsOf(after.root)) {
        // Left unset, a value lets the input's own default apply.
        if (!oldSlots.has(row.slot) && row.value !== undefined)
            form.setValue(sourceOf(row), row.value as never);
    }
    // Changing or removing one row can settle the message of another.
    checkFailingRows(form, after);
}

function checkFailingRows(form: UseFormReturn<FormValues>, { root }: Draft): void {
    const isFailing = (name: string): boolean => form.getFieldState(name).error?.type === 'row';
    const failing = rowsOf(root)
        .map(row => [sourceOf(row), operatorSourceOf(row)])
        .filter(names => names.some(isFailing))
        .flat();
    if (failing.length > 0) void form.trigger(failing);
}

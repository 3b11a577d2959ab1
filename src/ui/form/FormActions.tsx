import { Alert, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { useText } from '../i18n/useText.js';
import { holdsAnything } from '../state/draft.js';
import type { ListState } from '../state/listState.js';
import { isEmpty } from '../state/values.js';
import { AddButtons } from './FilterGroup.js';
import { formClasses } from './formClasses.js';
import { WarningIcon } from './icons.js';
import type { DraftController } from './useDraft.js';

interface FormActionsProps {
    controller: DraftController;
    list: ListState;
    onApply: () => void;
    /** Given in a popover. */
    onCancel?: () => void;
}

/** The buttons under the rows, and what is said about the filter as a whole. */
export function FormActions({ controller, list, onApply, onCancel }: FormActionsProps): ReactElement {
    const text = useText();
    const { draft, obstacle } = controller;
    return (
        <div
            className={formClasses.actions}
            // An input that loses the focus can grow, and move a button from under the press. So the click moves it.
            onMouseDown={event => (event.target as Element).closest('button') && event.preventDefault()}
            onClickCapture={event => (event.target as Element).closest('button')?.focus()}
        >
            {obstacle && (
                <Alert key={obstacle.attempt} severity="error" icon={<WarningIcon fontSize="inherit" />}>
                    {obstacle.message}
                </Alert>
            )}
            {draft.removed && <RemovedNotice controller={controller} list={list} />}
            <div>
                {!draft.isPartial && (
                    <div>
                        <AddButtons group={draft.root} level={1} />
                    </div>
                )}
                <div data-end>
                    {!draft.isPartial && (
                        <Button size="small" color="inherit" onClick={controller.removeAll}>
                            {text('remove_all')}
                        </Button>
                    )}
                    {onCancel && (
                        <Button size="small" color="inherit" onClick={() => onCancel()}>
                            {text('draft.cancel')}
                        </Button>
                    )}
                    {/* The input that has just lost the focus may still change the draft. */}
                    <Button
                        size="small"
                        variant="contained"
                        disableElevation
                        onClick={() => queueMicrotask(onApply)}
                    >
                        {text('apply')}
                    </Button>
                </div>
            </div>
        </div>
    );
}

/** Offers to undo "Remove all filters", and says what it could not remove. */
function RemovedNotice({
    controller,
    list,
}: Pick<FormActionsProps, 'controller' | 'list'>): ReactElement | null {
    const text = useText();
    const hadAny = holdsAnything(controller.draft.removed!);
    const others = Object.entries(list.passthrough).filter(
        ([key, value]) => !isEmpty(value) && !Object.hasOwn(list.permanent, key),
    );
    const remaining = others.length + list.unoffered.length;
    if (!hadAny && remaining === 0) return null;
    return (
        <div role="status">
            <span>
                {hadAny && text('draft.removed')}{' '}
                {remaining > 0 && text('draft.remaining', { smart_count: remaining })}
            </span>
            {hadAny && (
                <Button size="small" onClick={controller.undoRemoveAll}>
                    {text('draft.undo')}
                </Button>
            )}
        </div>
    );
}

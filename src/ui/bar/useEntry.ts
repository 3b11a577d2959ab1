import { useMemo, useRef, useState } from 'react';
import { useListContext } from 'react-admin';
import { adding, type Change, type Conditions } from '../conditions/additions.js';
import type { Objection } from '../conditions/findObjection.js';
import { useApply } from '../conditions/useApply.js';
import { shapeOf } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { useFilterErrorMessage } from '../refusals/useFilterErrorMessage.js';
import { showView, type View } from '../saved/views.js';
import { useListState } from '../scope/useListState.js';
import type { Row } from '../state/items.js';
import type { Fault } from './faults.js';
import type { OfferedField } from './fieldIndex.js';
import { readText, type Unknown } from './readText.js';
import { searchingIn } from './searches.js';
import type { Action, Sources } from './suggestion.js';
import { stageFor } from './suggestInStage.js';
import { switching, takesSeveral, testingNull, tickedRow, ticking, type Stage } from './ticks.js';
import { useRecent } from './useRecent.js';
import { useRecords } from './useRecords.js';
import { useSetting } from './useSetting.js';

/** What is being entered, and has not been applied. */
export interface Entry {
    text: string;
    caret: number;
    stage?: Stage;
    /** The text is that of the search chip, and stays a search whatever it names. */
    isSearch?: boolean;
    /** What was in the box before the search chip's text, to be put back. */
    draft?: string;
    /** The text before this one, where the user typed on before Enter had applied it. */
    follows?: string;
    /** Why the last Enter or click applied nothing. It goes at the next edit. */
    fault?: Fault;
    /** Whether Enter is waiting for the records that the text names. */
    isLookingUp?: boolean;
    /** A new object each time that the caret has to be put at `caret`, or the text selected. */
    placed?: { selectsAll?: boolean };
}

export interface EntryOptions {
    /** With one, it enters values for that field alone. */
    stage?: Stage;
    searchField?: string;
    views?: View[];
    /** Called when something was applied. With `isDone`, there is nothing more to pick. */
    onApplied: (isDone: boolean) => void;
    onOpenForm: (field: OfferedField, operator?: FilterOperator) => void;
}

export interface EntryController {
    entry: Entry;
    setEntry: (entry: Entry) => void;
    sources: Sources;
    /** Whether records are being asked for. */
    isSearching: () => boolean;
    take: (action: Action) => Promise<void>;
    /** Empties the box for the next entry, while its text is still being applied. */
    moveOn: () => void;
}

const NO_VIEWS: View[] = [];

/** The text of a combobox, and what taking each kind of suggestion does to it and to the list. */
export function useEntry({
    stage: fixed,
    searchField,
    views = NO_VIEWS,
    onApplied,
    onOpenForm,
}: EntryOptions): EntryController {
    const setting = useSetting();
    const { scope, formText } = setting;
    // A lookup asks another resource, whose fields this list's labels do not name.
    const messageOf = useFilterErrorMessage({ resource: '_' });
    const context = useListContext();
    const list = useListState();
    const apply = useApply(scope);
    const records = useRecords(setting);
    const { recent, remember } = useRecent(scope);
    const searching = useMemo(
        () => searchingIn(setting, list.permanent, searchField),
        [list.permanent, searchField, setting],
    );
    const [entry, setEntry] = useState<Entry>({ text: '', caret: 0, stage: fixed });
    const { stage } = entry;
    // Whether the user has typed on since a suggestion was taken. The list of suggestions then stays open.
    const hasMovedOn = useRef(false);

    /** An answer can come after the user has typed on, and must not then touch the new text. */
    const settle = (change: Partial<Entry>): void =>
        setEntry(now => (now.text === entry.text ? { ...now, ...change } : now));

    /** A text that the user has moved on from comes back, in front of the new one. */
    function showFault(fault: Fault, text: string): void {
        setEntry(now => {
            if (now.text === entry.text) return { ...now, text, fault };
            if (now.follows !== entry.text) return now;
            const both = `${text} ${now.text}`;
            return { text: both, caret: both.length, fault };
        });
    }

    function fail(
        { message }: Objection,
        span: Fault['span'] = [0, entry.text.length],
        text = entry.text,
    ): void {
        showFault({ message, span, isUnfinished: false }, text);
    }

    function moveOn(): void {
        hasMovedOn.current = true;
        setEntry(now =>
            now.text === entry.text && !now.fault ? { text: '', caret: 0, follows: now.text } : now,
        );
    }

    function finish(): void {
        const text = entry.draft ?? '';
        settle({
            text,
            caret: text.length,
            stage: fixed && stage,
            isSearch: false,
            draft: undefined,
            fault: undefined,
        });
        onApplied(!hasMovedOn.current);
    }

    async function add(
        conditions: Conditions,
        placeOf?: (key?: string) => Fault['span'],
        text = entry.text,
    ): Promise<void> {
        const objection = await apply(adding(conditions, scope));
        if (objection) return fail(objection, placeOf?.(objection.key), text);
        remember(conditions);
        finish();
    }

    async function applyQuery(text: string, orElse?: Action): Promise<void> {
        const unknown: Unknown = new Map();
        let reading = readText(text, setting, searching, [], unknown);
        try {
            if (unknown.size > 0) {
                settle({ isLookingUp: true });
                reading = readText(text, setting, searching, await records.lookUp(unknown));
            }
        } catch (error) {
            return fail({
                message: formText('entry.lookup_failed', { reason: messageOf(error) }),
            });
        } finally {
            settle({ isLookingUp: false });
        }
        if (!reading.fault) return add(reading.conditions, reading.placeOf, text);
        return orElse ? take(orElse) : showFault(reading.fault, text);
    }

    /** Changes the row whose values are being ticked. It resolves to whether that was allowed. */
    async function changeTicks(change: Change, next: Stage): Promise<boolean> {
        let ticked: Row | undefined;
        const objection = await apply(now => {
            const changed = change(now);
            ticked = tickedRow(changed.items, next);
            return changed;
        });
        if (objection) fail(objection);
        else remember({ items: ticked ? [ticked] : [] }, next.field.name);
        return !objection;
    }

    async function tick(id: unknown): Promise<void> {
        if (!(await changeTicks(ticking(stage!, id, scope), stage!))) return;
        if (!takesSeveral(stage!, scope)) return finish();
        settle({ fault: undefined, placed: { selectsAll: true } });
        onApplied(false);
    }

    async function switchTo(operator: FilterOperator): Promise<void> {
        const next = { field: stage!.field, operator };
        const earlier = tickedRow(list.items, stage!);
        if (shapeOf(operator.value) === 'none') {
            const objection = await apply(testingNull(stage!, operator, scope));
            return objection ? fail(objection) : finish();
        }
        if (earlier && !(await changeTicks(switching(stage!, next, scope), next))) return;
        settle({ stage: next, fault: undefined });
        if (earlier) onApplied(false);
    }

    function openForm(field: OfferedField, operator?: FilterOperator): void {
        setEntry({ text: '', caret: 0, stage: fixed });
        onOpenForm(field, operator);
    }

    async function take(action: Action): Promise<void> {
        hasMovedOn.current = false;
        switch (action.kind) {
            case 'add':
                return add(action.conditions);
            case 'query':
                return applyQuery(entry.text, action.orElse);
            case 'view':
                showView(action.view, context);
                return finish();
            case 'field': {
                const next = stageFor(action.field, list.items, setting);
                return next ? setEntry({ text: '', caret: 0, stage: next }) : openForm(action.field);
            }
            case 'form':
                return openForm(action.field, action.operator);
            case 'operator':
                return switchTo(action.operator);
            case 'tick':
                return tick(action.choice.id);
            case 'complete': {
                const { text, caret, isLast } = action;
                const { fault } = readText(text, setting, searching, [], new Map());
                if (isLast && !fault) return applyQuery(text);
                const shown = isLast && !fault?.isUnfinished ? fault : undefined;
                return setEntry({ text, caret, fault: shown, placed: {} });
            }
        }
    }

    return {
        entry,
        setEntry,
        take,
        moveOn,
        isSearching: records.isSearching,
        sources: { setting, list, searching, recordsFor: records.recordsFor, views, recent },
    };
}

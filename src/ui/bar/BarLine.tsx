import { ButtonBase } from '@mui/material';
import {
    useImperativeHandle,
    useMemo,
    useState,
    type ClipboardEvent,
    type KeyboardEvent,
    type MouseEvent,
    type ReactElement,
    type ReactNode,
    type Ref,
} from 'react';
import { useEvent } from 'react-admin';
import { icon, RemoveIcon } from '../form/icons.js';
import { valuesIn } from '../conditions/lists.js';
import type { Item } from '../state/items.js';
import { barClasses } from './barClasses.js';
import { BarPopup } from './BarPopup.js';
import { isPicked } from './fieldIndex.js';
import { queryWithColumn } from './pastedColumn.js';
import { SuggestionList } from './SuggestionList.js';
import { TextBox } from './TextBox.js';
import { tickedRow } from './ticks.js';
import { useCombobox, type ComboboxOptions } from './useCombobox.js';
import { useEntry, type EntryOptions } from './useEntry.js';
import { isComposing } from './useKeys.js';
import { namesOf, useShortcut } from './useShortcut.js';

const SearchIcon = /* @__PURE__ */ icon('M10.5 4.5a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM15 15l4.5 4.5');

/** The input takes a line of its own before its text would scroll. */
const LEAST_CHARACTERS = 24;

export interface BarLineHandle {
    /** With a text, it is put in the input and selected. */
    focus: (text?: string, isSearch?: boolean) => void;
}

interface BarLineProps extends Omit<EntryOptions, 'stage'>, Pick<ComboboxOptions, 'hasCounts' | 'request'> {
    /** Draws the chips, but for that of one item. */
    chipsWithout: (item: Item | undefined) => ReactNode;
    actions: ReactNode;
    placeholder?: string;
    shortcut: string | false;
    handleRef: Ref<BarLineHandle>;
    onReachChips: () => void;
}

/** The line of chips that ends in the combobox, and what hangs under it. */
export function BarLine({
    chipsWithout,
    actions,
    placeholder,
    shortcut,
    handleRef,
    onReachChips,
    hasCounts,
    request,
    ...options
}: BarLineProps): ReactElement {
    const [anchor, setAnchor] = useState<HTMLDivElement | null>(null);
    const [isOpen, setOpen] = useState(false);
    const controller = useEntry({
        ...options,
        onApplied(isDone) {
            if (isDone) setOpen(false);
            options.onApplied(isDone);
        },
    });
    const { entry, setEntry, sources } = controller;
    const { text, stage, isSearch } = entry;
    const { text: say, locale } = sources.setting;
    const {
        inputRef: input,
        inputProps,
        listProps,
        fault,
        faultId,
    } = useCombobox(controller, {
        isOpen,
        onOpen: () => setOpen(true),
        hasCounts,
        request,
    });

    // A chip that grew with each tick would push the list away from under the pointer, so it comes at the end.
    const ticked = stage && tickedRow(sources.list.items, stage);
    // A keystroke does not render the chips again.
    const chips = useMemo(() => chipsWithout(ticked), [chipsWithout, ticked]);

    const token = stage ? stage.field.label : isSearch && say('bar.search');

    const open = useEvent(() => {
        input.current?.focus();
        setOpen(true);
    });
    useShortcut(shortcut, input, open);
    useImperativeHandle(handleRef, () => ({
        focus(given, isSearch) {
            input.current?.focus();
            if (given === undefined) return;
            const draft = entry.isSearch ? entry.draft : text;
            setEntry({ text: given, caret: given.length, isSearch, draft, placed: { selectsAll: true } });
        },
    }));

    const leaveStage = (): void => setEntry({ text: entry.draft ?? '', caret: entry.draft?.length ?? 0 });

    /** A typed value waits for the user to come back. What only narrowed a list of ticks does not. */
    function close(): void {
        setOpen(false);
        const isUnchanged = isSearch && (text === '' || text === String(sources.list.passthrough.q));
        if (isUnchanged || (stage && (text === '' || isPicked(stage.field)))) leaveStage();
    }

    function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
        if (isComposing(event)) return;
        if (event.key === 'Escape' && (isOpen || token)) {
            // A dialog around the list stays open.
            event.stopPropagation();
            return isOpen ? close() : leaveStage();
        }
        // A key that is held down to clear the text stops at its start.
        if (event.key === 'Backspace' && text === '' && !event.repeat) {
            event.preventDefault();
            return token ? leaveStage() : onReachChips();
        }
        inputProps.onKeyDown!(event);
    }

    function pasteColumn(event: ClipboardEvent<HTMLInputElement>): void {
        const { selectionStart, selectionEnd } = event.currentTarget;
        const before = text.slice(0, selectionStart ?? 0);
        const query = !isSearch && queryWithColumn(event.clipboardData.getData('text'), before, stage);
        if (!query) return;
        event.preventDefault();
        setEntry({
            text: query + (stage ? '' : text.slice(selectionEnd ?? 0)),
            caret: query.length,
            placed: {},
        });
        setOpen(true);
    }

    function openFromLine(event: MouseEvent): void {
        if ((event.target as Element).closest('button, li')) return;
        if (event.target !== input.current) event.preventDefault();
        open();
    }

    const count = listProps.list.length;
    const keys = shortcut && namesOf(shortcut);
    const stagePrompt = stage && say(isPicked(stage.field) ? 'bar.find_value' : 'bar.type_value');
    return (
        <>
            <div ref={setAnchor}>
                <div className={barClasses.line} onMouseDown={openFromLine}>
                    <SearchIcon fontSize="small" />
                    <div>
                        {chips}
                        <div style={{ flexBasis: `${Math.max(text.length, LEAST_CHARACTERS) + 2}ch` }}>
                            {token && (
                                <ButtonBase
                                    className={barClasses.stage}
                                    tabIndex={-1}
                                    title={say('bar.all_fields')}
                                    onMouseDown={event => event.preventDefault()}
                                    onClick={() => {
                                        leaveStage();
                                        open();
                                    }}
                                >
                                    {token}
                                    {ticked && (
                                        <small>{valuesIn(ticked).length.toLocaleString(locale)}</small>
                                    )}
                                    <RemoveIcon fontSize="inherit" />
                                </ButtonBase>
                            )}
                            <TextBox
                                {...inputProps}
                                inputRef={input}
                                fault={fault}
                                aria-label={say('bar.label')}
                                aria-keyshortcuts={keys ? keys.aria : undefined}
                                placeholder={stagePrompt ?? placeholder ?? say('bar.placeholder')}
                                onKeyDown={onKeyDown}
                                onPaste={pasteColumn}
                                onBlur={close}
                            />
                            {keys && !text && !stage && <kbd aria-hidden>{keys.shown}</kbd>}
                            {!text && !stage && actions}
                        </div>
                    </div>
                </div>
                {fault && (
                    <p id={faultId} role="alert" className={barClasses.error}>
                        {fault.message}
                    </p>
                )}
            </div>
            {isOpen && anchor && input.current && (count > 0 || listProps.note) && (
                <BarPopup bar={anchor} input={input.current}>
                    <SuggestionList {...listProps} />
                </BarPopup>
            )}
            <div role="status">
                {isOpen &&
                    [
                        stage?.field.label,
                        say('bar.suggested', { smart_count: count }),
                        stage && listProps.note,
                    ]
                        .filter(Boolean)
                        .join('. ')}
            </div>
        </>
    );
}

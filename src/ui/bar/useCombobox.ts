import {
    useEffect,
    useId,
    useLayoutEffect,
    useRef,
    useState,
    type ComponentPropsWithoutRef,
    type RefObject,
} from 'react';
import { cleanText } from '../i18n/typedCharacters.js';
import type { Fault } from './faults.js';
import { outcomeOf } from './outcomes.js';
import { suggestSearch } from './suggestAnything.js';
import { suggestForText } from './suggestForText.js';
import { suggestInStage } from './suggestInStage.js';
import type { Suggestion, Suggestions } from './suggestion.js';
import type { SuggestionListProps } from './SuggestionList.js';
import { takesSeveral } from './ticks.js';
import { useCounts } from './useCounts.js';
import type { EntryController } from './useEntry.js';
import { useKeys } from './useKeys.js';
import type { ListRequest } from './useListRequest.js';

/** The longest list of choices in which each has its count. */
const MOST_COUNTS = 8;

export interface ComboboxOptions {
    isOpen: boolean;
    onOpen: () => void;
    hasCounts: boolean;
    request: ListRequest | undefined;
}

export interface Combobox {
    inputRef: RefObject<HTMLInputElement | null>;
    inputProps: ComponentPropsWithoutRef<'input'>;
    listProps: SuggestionListProps;
    /** The fault to show. One at the caret waits for Enter, since the user may still be typing it. */
    fault?: Fault;
    faultId: string;
}

/** An input and a list of suggestions, wired by the ARIA combobox pattern. The focus never leaves the input. */
export function useCombobox(
    controller: EntryController,
    { isOpen, onOpen, hasCounts, request }: ComboboxOptions,
): Combobox {
    const { entry, setEntry, sources, take } = controller;
    const { text, caret, stage, placed, isSearch } = entry;
    const { setting } = sources;
    const id = useId();
    const ref = useRef<HTMLInputElement>(null);
    const [isMidWord, setMidWord] = useState(false);
    const countOf = useCounts(request, hasCounts);

    function suggest(): Suggestions & { fault?: Fault } {
        if (stage) return suggestInStage(text, stage, sources);
        if (!isSearch) return suggestForText(text, caret, sources);
        const list = cleanText(text) ? suggestSearch(cleanText(text), sources) : [];
        return { list, first: list[0] };
    }
    const suggestions = isOpen && !setting.scope.isPending ? suggest() : { list: [] };
    const { list, first, note } = suggestions;

    // It holds for the text, the field and the operator that it was moved under.
    const subject = `${stage?.field.name} ${stage?.operator.value} ${text}`;
    const [moved, setMoved] = useState<{ id: string; subject: string }>();
    if (moved && (!isOpen || moved.subject !== subject)) setMoved(undefined);
    const highlighted = list.find(each => each.id === moved?.id) ?? first;
    const highlight = (suggestion: Suggestion): void => setMoved({ id: suggestion.id, subject });
    const idOf = (suggestion: Suggestion): string => `${id}option${list.indexOf(suggestion)}`;
    const activeId = highlighted && idOf(highlighted);

    const isLeftBehind = (fault: Fault): boolean => !fault.isUnfinished && fault.span[1] < caret && !first;
    const live =
        suggestions.fault && !isMidWord && isLeftBehind(suggestions.fault) ? suggestions.fault : undefined;
    const fault = entry.fault ?? live;

    const ticks = list.filter(({ action }) => action.kind === 'tick');
    const counted = new Set([
        ...(ticks.length <= MOST_COUNTS ? ticks : []),
        ...(highlighted ? [highlighted] : []),
    ]);
    const counts = new Map<Suggestion, number | undefined>();
    for (const suggestion of countOf && !isMidWord ? counted : []) {
        const outcome = outcomeOf(suggestion.action, stage, sources);
        if (outcome) counts.set(suggestion, countOf!(outcome));
    }

    useLayoutEffect(() => {
        if (placed?.selectsAll) ref.current?.select();
        else if (placed) ref.current?.setSelectionRange(caret, caret);
        // eslint-disable-next-line react-hooks/exhaustive-deps -- Any other move of the caret is the user's own.
    }, [placed]);

    const onKeyDown = useKeys(controller, {
        isOpen,
        onOpen,
        subject,
        suggestions,
        suggest,
        highlighted,
        isMoved: !!moved,
        highlight,
    });

    // The list scrolls for the keyboard. A pointer is on its option already.
    useEffect(() => {
        if (activeId && moved) document.getElementById(activeId)?.scrollIntoView?.({ block: 'nearest' });
    }, [activeId, moved]);

    const isSearching = entry.isLookingUp || (controller.isSearching() && !ticks.length && !!stage);
    return {
        fault,
        faultId: `${id}fault`,
        inputRef: ref,
        inputProps: {
            role: 'combobox',
            value: text,
            dir: text ? 'auto' : undefined,
            autoComplete: 'off',
            autoCapitalize: 'off',
            autoCorrect: 'off',
            spellCheck: false,
            enterKeyHint: 'search',
            'aria-autocomplete': 'list',
            'aria-expanded': list.length > 0,
            'aria-controls': list.length > 0 ? `${id}list` : undefined,
            'aria-activedescendant': activeId,
            'aria-invalid': fault ? true : undefined,
            'aria-describedby': fault && `${id}fault`,
            onKeyDown,
            onChange({ target }) {
                setEntry({
                    text: target.value,
                    caret: target.selectionStart ?? target.value.length,
                    stage,
                    isSearch,
                    draft: entry.draft,
                    follows: entry.follows,
                });
                onOpen();
            },
            onSelect({ currentTarget: { selectionEnd, value } }) {
                if (value === text && selectionEnd !== null && selectionEnd !== caret)
                    setEntry({ ...entry, caret: selectionEnd });
            },
            onCompositionStart: () => setMidWord(true),
            onCompositionEnd: () => setMidWord(false),
        },
        listProps: {
            id: `${id}list`,
            list,
            highlighted,
            counts,
            note: isSearching ? setting.formText('entry.looking_up') : note,
            takesSeveral: !!stage && takesSeveral(stage, setting.scope),
            idOf,
            onHighlight: highlight,
            onTake(suggestion) {
                if (suggestion.action.kind === 'tick') highlight(suggestion);
                void take(suggestion.action);
            },
        },
    };
}

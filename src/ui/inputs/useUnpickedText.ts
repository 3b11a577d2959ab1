import { isValidElement, useLayoutEffect, useState } from 'react';
import { useEvent, type AutocompleteInputProps, type ChoicesContextValue, type RaRecord } from 'react-admin';
import { isSameName } from '../i18n/typedCharacters.js';
import type { RecordSource } from '../paste/findRecords.js';
import type { ChoicesInputProps } from './ChoicesInput.js';
import type { ChoiceNames } from './useChoiceNames.js';
import { useInputText } from './useInputText.js';
import { useLeavingPick } from './useLeavingPick.js';
import { useMatches, type Typed } from './useMatches.js';
import { useReportIncomplete } from './useReportIncomplete.js';

/** A picker, as far as typing in it goes. */
export interface Picking {
    context: ChoicesContextValue;
    names: ChoiceNames;
    records: RecordSource | undefined;
    /** The choice that a picker of one holds. */
    picked: RaRecord | undefined;
    /** Whether a picker of several already holds this choice. */
    isTaken: (choice: RaRecord) => boolean;
    pick: (choice: RaRecord) => void;
    /** Takes text such as "CSS, Grid" as several names, and says whether it could. */
    pickSeveral: (text: string) => boolean;
    /** Whether a pick from outside empties the input. It does not when the values show as a count. */
    clearsOnPick: boolean;
}

interface Waiting extends Typed {
    /** The user has left the input, so the best match is taken when the search is answered. */
    isLeft?: boolean;
    /** They have pressed Enter or Apply, so the record of this very name is. */
    isEntered?: boolean;
}

export interface UnpickedText {
    /** The choices to list, the best match first. */
    matches: RaRecord[];
    /** Text that the user has left behind, and that matches nothing. */
    unmatched?: string;
    inputProps: Partial<AutocompleteInputProps>;
}

/**
 * Keeps an autocomplete from misreading text that is typed but not picked. Left alone, it drops that text on blur
 * and keeps the old value, and Enter picks an option of the previous search.
 */
export function useUnpickedText(
    { context, names, records, picked, isTaken, pick, pickSeveral, clearsOnPick }: Picking,
    props: ChoicesInputProps,
): UnpickedText {
    const [typed, setTyped] = useState<Waiting>();
    const { matches, isSearching } = useMatches(typed, {
        context,
        names,
        records,
        matchSuggestion: props.matchSuggestion,
    });
    const hasTypedName = (choice: RaRecord | undefined): boolean =>
        !!typed && !!choice && isSameName(names.nameOf(choice), typed.text);
    const [first] = matches;
    // With "Positioning" picked already, typing it again must not add "Anchor positioning".
    const isRepeat = hasTypedName(first) && isTaken(first);
    const listed = isRepeat ? [] : matches.filter(choice => !isTaken(choice));
    const best: RaRecord | undefined = isRepeat ? first : listed[0];
    const bestId = typed && best && names.keyOf(best);
    const leaving = useLeavingPick<RaRecord>();

    const report = useReportIncomplete(props.source);
    useLayoutEffect(() => report(!!typed, typed?.text), [typed, report]);

    const { inputText, rewrite } = useInputText(names, picked);
    // The text is gone once react-admin has written a name over it.
    useLayoutEffect(() => {
        if (!props.multiple) setTyped(undefined);
    }, [inputText, props.multiple]);

    function endTyping(name: string): void {
        setTyped(undefined);
        if (!typed || !picked || name !== names.nameOf(picked)) return;
        rewrite();
        if (records) context.setFilters({}, undefined);
    }

    const settle = useEvent((choice: RaRecord): void => {
        report(false);
        endTyping(names.nameOf(choice));
        pick(choice);
    });
    const isPickable = (choice: RaRecord | undefined): choice is RaRecord =>
        !!choice && !props.getOptionDisabled?.(choice);

    const isWanted = typed?.isLeft || (typed?.isEntered && hasTypedName(best) && clearsOnPick);
    const lateAnswer = isWanted && !isSearching && isPickable(best) ? best : undefined;
    useLayoutEffect(() => lateAnswer && settle(lateAnswer), [lateAnswer, settle]);

    // When a search is answered, MUI keeps its highlight on the option that had it. So the list is empty for one render.
    const [highlightedId, setHighlightedId] = useState(bestId);
    useLayoutEffect(() => setHighlightedId(bestId), [bestId]);
    const resetsHighlight = !!records && !!typed && highlightedId !== bestId;

    // MUI highlights the present value wherever it is listed, and Enter would take that.
    const hidesPicked = !!typed && !!picked && bestId !== names.keyOf(picked);

    const inputProps: Partial<AutocompleteInputProps> = {
        // Without it, react-admin explains that an element as `optionText` needs one.
        ...((props.inputText || !isValidElement(props.optionText)) && { inputText }),
        clearOnBlur: !typed,
        filterSelectedOptions: !!props.multiple || hidesPicked,
        ...(resetsHighlight && { suggestionLimit: 0 }),
        onInputChange(event, text, reason) {
            leaving.forget();
            const isNewText =
                reason === 'input' && text.trim() !== '' && text !== (picked && names.nameOf(picked));
            if (isNewText) setTyped({ text, search: context.filterValues });
            else if (reason === 'input') setTyped(undefined);
            // With no event it is MUI's own reset, which react-admin ignores unless it empties a picker of several.
            else if (event || (props.multiple && !text)) endTyping(text);
            props.onInputChange?.(event, text, reason);
        },
        onHighlightChange(event, option, reason) {
            leaving.onHighlightChange(event, option, reason);
            props.onHighlightChange?.(event, option, reason);
        },
        onKeyDown(event) {
            const isEnter = event.key === 'Enter' && !event.nativeEvent.isComposing;
            if (isEnter && typed && (isSearching || (!best && clearsOnPick && pickSeveral(typed.text)))) {
                event.preventDefault();
                event.defaultMuiPrevented = true;
                setTyped(isSearching ? { ...typed, isEntered: true } : undefined);
            }
            props.onKeyDown?.(event);
        },
        onFocus(event) {
            if (typed) setTyped({ ...typed, isLeft: false, isEntered: typed.isLeft });
            props.onFocus?.(event);
        },
        onBlur(...args) {
            const choice = leaving.highlightedOr(isSearching ? undefined : best);
            if (typed && isPickable(choice)) settle(choice);
            else if (typed && !isSearching && pickSeveral(typed.text)) setTyped(undefined);
            else if (typed) setTyped({ ...typed, isLeft: true });
            props.onBlur?.(...args);
        },
    };
    // A search that `enableGetChoices` holds back stays pending.
    const isUnmatched = typed?.isLeft && !isSearching && !context.isPending;
    return { matches: listed, inputProps, unmatched: isUnmatched ? typed.text : undefined };
}

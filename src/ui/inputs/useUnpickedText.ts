import { useLayoutEffect, useMemo, useState } from 'react';
import { useEvent, type AutocompleteInputProps, type ChoicesContextValue, type RaRecord } from 'react-admin';
import { foldName } from '../i18n/typedCharacters.js';
import type { RecordSource } from '../paste/findRecords.js';
import type { ChoiceNames } from './useChoiceNames.js';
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
}

type GivenProps = Omit<AutocompleteInputProps, 'multiple' | 'source'> & {
    source: string;
    multiple?: boolean;
};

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
    { context, names, records, picked, isTaken, pick }: Picking,
    props: GivenProps,
): UnpickedText {
    const [typed, setTyped] = useState<Typed & { isLeft?: boolean }>();
    const { matches, isSearching } = useMatches(typed, {
        context,
        names,
        records,
        matchSuggestion: props.matchSuggestion,
    });
    const [first] = matches;
    // With "Positioning" picked already, typing it again must not add "Anchor positioning".
    const isRepeat =
        !!typed && !!first && isTaken(first) && foldName(names.nameOf(first)) === foldName(typed.text);
    const listed = isRepeat ? [] : matches.filter(choice => !isTaken(choice));
    const best: RaRecord | undefined = isRepeat ? first : listed[0];
    const bestId = typed && best && String(names.idOf(best));
    const leaving = useLeavingPick<RaRecord>();

    const report = useReportIncomplete(props.source);
    useLayoutEffect(() => report(!!typed), [typed, report]);

    // react-admin keeps half-typed text when the choice that is picked is the one it had. It writes that choice's
    // name again whenever `inputText` changes.
    const [rewrites, setRewrites] = useState(0);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- As above.
    const inputText = useMemo(() => (choice: RaRecord) => names.nameOf(choice), [names, rewrites]);

    function endTyping(name: string): void {
        setTyped(undefined);
        if (!typed || !picked || name !== names.nameOf(picked)) return;
        setRewrites(count => count + 1);
        if (records) context.setFilters({}, undefined);
    }

    const settle = useEvent((choice: RaRecord): void => {
        report(false);
        endTyping(names.nameOf(choice));
        pick(choice);
    });
    const isPickable = (choice: RaRecord | undefined): choice is RaRecord =>
        !!choice && !props.getOptionDisabled?.(choice);

    const lateAnswer = typed?.isLeft && !isSearching && isPickable(best) ? best : undefined;
    useLayoutEffect(() => lateAnswer && settle(lateAnswer), [lateAnswer, settle]);

    // When a search is answered, MUI keeps its highlight on the option that had it. So the list is empty for one render.
    const [highlightedId, setHighlightedId] = useState(bestId);
    useLayoutEffect(() => setHighlightedId(bestId), [bestId]);
    const resetsHighlight = !!records && !!typed && highlightedId !== bestId;

    // MUI highlights the present value wherever it is listed, and Enter would take that.
    const hidesPicked = !!typed && !!picked && bestId !== String(names.idOf(picked));

    const inputProps: Partial<AutocompleteInputProps> = {
        inputText,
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
        // Where the whole name was typed, picking it does not change the text.
        onChange(value, choice) {
            if (!props.multiple) setTyped(undefined);
            props.onChange?.(value, choice);
        },
        onHighlightChange(event, option, reason) {
            leaving.onHighlightChange(event, option, reason);
            props.onHighlightChange?.(event, option, reason);
        },
        onKeyDown(event) {
            if (event.key === 'Enter' && isSearching) {
                event.preventDefault();
                event.defaultMuiPrevented = true;
            }
            props.onKeyDown?.(event);
        },
        onFocus(event) {
            if (typed) setTyped({ ...typed, isLeft: false });
            props.onFocus?.(event);
        },
        onBlur(...args) {
            const choice = leaving.highlightedOr(isSearching ? undefined : best);
            if (typed && isPickable(choice)) settle(choice);
            else if (typed) setTyped({ ...typed, isLeft: true });
            props.onBlur?.(...args);
        },
    };
    return { matches: listed, inputProps, unmatched: typed?.isLeft && !isSearching ? typed.text : undefined };
}

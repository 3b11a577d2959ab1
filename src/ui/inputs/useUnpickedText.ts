import { useLayoutEffect, useState } from 'react';
import type { AutocompleteInputProps, ChoicesContextValue } from 'react-admin';
import { isSame } from '../state/values.js';
import { useReportIncomplete } from './useReportIncomplete.js';

/** What is picked in an autocomplete. */
export interface Picked {
    source: string;
    value: unknown;
    /** The text that the input shows for the value. */
    name: unknown;
}

type GivenProps = Pick<AutocompleteInputProps, 'onInputChange' | 'onKeyDown'> & { multiple?: boolean };

/**
 * Props that keep an autocomplete from misreading text that is typed but not picked. Left alone, it drops that text
 * on blur and keeps the old value, and Enter picks an option of the previous search.
 */
export function useUnpickedText(
    { source, value, name }: Picked,
    { availableChoices, filterValues, isFetching, isFromReference }: ChoicesContextValue,
    { multiple, onInputChange, onKeyDown }: GivenProps,
): Partial<AutocompleteInputProps> {
    // How things stood at the last keystroke that left unpicked text.
    const [typed, setTyped] = useState<{ value: unknown; search: unknown }>();
    const isUnpicked = !!typed && isSame(typed.value, value);
    const isSearching = isUnpicked && isFromReference && (isFetching || typed.search === filterValues);
    // A reference lists its current record first, whatever the search.
    const isListedInVain =
        isUnpicked && isFromReference && !availableChoices?.some(({ id }) => String(id) === String(value));

    const report = useReportIncomplete(source);
    useLayoutEffect(() => report(isUnpicked), [isUnpicked, report]);

    return {
        clearOnBlur: !isUnpicked,
        autoSelect: isUnpicked && !isSearching,
        filterSelectedOptions: !!multiple || isListedInVain,
        onInputChange(event, text, reason) {
            // With no event it is MUI's own reset, which react-admin ignores.
            if (event) {
                const isNewText = reason === 'input' && text !== '' && text !== name;
                setTyped(isNewText ? { value, search: filterValues } : undefined);
            }
            onInputChange?.(event, text, reason);
        },
        onKeyDown(event) {
            if (event.key === 'Enter' && isSearching) {
                event.preventDefault();
                event.defaultMuiPrevented = true;
            }
            onKeyDown?.(event);
        },
    };
}

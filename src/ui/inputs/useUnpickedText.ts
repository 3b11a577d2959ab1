import { useState } from 'react';
import type { AutocompleteInputProps, ChoicesContextValue } from 'react-admin';
import { isSame } from '../state/items.js';

/** How things stood at the last keystroke. */
interface Typing {
    /** The text that named the value. */
    label: string;
    value: unknown;
    search: unknown;
}

/**
 * Props that keep an autocomplete from misreading text that is typed but not picked. Left alone, it drops that text
 * on blur and keeps the old value, and Enter picks an option of the previous search.
 */
export function useUnpickedText(
    value: unknown,
    { availableChoices, filterValues, isFetching, isFromReference }: ChoicesContextValue,
    {
        multiple,
        onInputChange,
        onKeyDown,
    }: Pick<AutocompleteInputProps, 'onInputChange' | 'onKeyDown'> & { multiple?: boolean },
): Partial<AutocompleteInputProps> & { 'data-unpicked'?: '' } {
    const [last, setLast] = useState<Typing>();
    const typing = isSame(last?.value, value) ? last : undefined;
    const isSearching = typing && isFromReference && (isFetching || typing.search === filterValues);
    return {
        // It blocks Apply.
        'data-unpicked': typing && '',
        clearOnBlur: !typing,
        autoSelect: typing && !isSearching,
        // A reference lists its current record first, whatever the search.
        filterSelectedOptions:
            !!multiple || (!!typing && isFromReference && !availableChoices?.some(({ id }) => id == value)),
        onInputChange(event, text, reason) {
            // Until React renders the new text, the attribute holds the old one.
            const label = typing?.label ?? (event?.target as HTMLInputElement)?.defaultValue;
            // With no event it is MUI's own reset, which react-admin ignores.
            if (event)
                setLast(
                    reason === 'input' && text && text !== label
                        ? { label, value, search: filterValues }
                        : undefined,
                );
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

import { useMemo, type ReactElement } from 'react';
import {
    AutocompleteInput,
    ChoicesContextProvider,
    useChoicesContext,
    type AutocompleteInputProps,
} from 'react-admin';
import { get, set, useWatch } from 'react-hook-form';
import { isEmpty } from '../draft/values.js';
import { useText } from '../i18n/useText.js';

export type ChoicesInputProps = Omit<AutocompleteInputProps, 'multiple' | 'source'> & {
    source: string;
    multiple?: boolean;
};

/**
 * Picks one or several choices, given as a prop or by a surrounding reference input. A stored value that is no
 * longer among them shows as itself, where react-admin's input would hide it and drop it at the next edit.
 */
export function ChoicesInput({ choices, multiple, ...props }: ChoicesInputProps): ReactElement {
    const { source, optionValue = 'id', optionText } = props;
    const text = useText();
    const context = useChoicesContext({ choices, source });
    const value: unknown = useWatch({ name: source });
    const { allChoices } = context;
    const isLoading = context.isPending || context.isLoading;
    const shown = useMemo(() => {
        const known = new Set(allChoices?.map(choice => String(get(choice, optionValue))));
        const missing = [value ?? []].flat().filter(id => id !== '' && !known.has(String(id)) && !isLoading);
        return [...(allChoices ?? []), ...missing.map(id => standIn(id, optionValue, optionText))];
    }, [allChoices, isLoading, optionText, optionValue, value]);
    const input = (
        <AutocompleteInput
            autoHighlight
            // An open list would cover Apply for someone who came to look at a value.
            openOnFocus={isEmpty(value)}
            filterSelectedOptions={!!multiple}
            noOptionsText={text('no_options')}
            {...props}
            {...(multiple && { multiple: true as false, defaultValue: NONE })}
            choices={choices && shown}
        />
    );
    if (choices) return input;
    return (
        <ChoicesContextProvider value={{ ...context, allChoices: shown } as typeof context}>
            {input}
        </ChoicesContextProvider>
    );
}

const NONE: unknown[] = [];

function standIn(id: unknown, optionValue: string, optionText: unknown): Record<string, unknown> {
    const choice = { id };
    set(choice, typeof optionText === 'string' ? optionText : 'name', String(id));
    set(choice, optionValue, id);
    return choice;
}

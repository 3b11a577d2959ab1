import { Typography } from '@mui/material';
import { useMemo, type ReactElement } from 'react';
import {
    AutocompleteInput,
    ChoicesContextProvider,
    useChoices,
    useChoicesContext,
    useGetRecordRepresentation,
    type AutocompleteInputProps,
} from 'react-admin';
import { get, set, useWatch } from 'react-hook-form';
import { FilterError } from '../../core/errors.js';
import { isEmpty } from '../state/values.js';
import { useText } from '../i18n/useText.js';
import { useUnpickedText } from './useUnpickedText.js';

export type ChoicesInputProps = Omit<AutocompleteInputProps, 'multiple' | 'source'> & {
    source: string;
    multiple?: boolean;
};

/**
 * Picks one or several choices, given as a prop or by a surrounding reference input. A stored value that is no
 * longer among them shows as itself, where react-admin's input would hide it and drop it at the next edit.
 */
export function ChoicesInput(props: ChoicesInputProps): ReactElement {
    const { choices, multiple, source, optionValue = 'id' } = props;
    const text = useText();
    const context = useChoicesContext({ choices, source });
    const value: unknown = useWatch({ name: source });
    const { allChoices } = context;
    const representation = useGetRecordRepresentation(context.resource);
    const optionText = props.optionText ?? (choices ? 'name' : representation);
    // An app's function would read a stand-in as a record, and print "undefined".
    const nameOf = useMemo(
        () =>
            typeof optionText === 'function'
                ? (choice: Record<string, string>) => choice[MISSING] ?? optionText(choice)
                : optionText,
        [optionText],
    );
    const isLoading = context.isPending || context.isLoading;
    const shown = useMemo(() => {
        const known = new Set(allChoices?.map(choice => String(get(choice, optionValue))));
        const missing = [value ?? []].flat().filter(id => id !== '' && !known.has(String(id)) && !isLoading);
        return [
            ...(allChoices ?? []),
            ...missing.map(id => standIn(id, `${choices ? '' : '#'}${id}`, optionValue, optionText)),
        ];
    }, [allChoices, choices, isLoading, optionText, optionValue, value]);
    const { getChoiceText } = useChoices({
        optionText: props.inputText ?? nameOf,
        translateChoice: props.translateChoice ?? !context.isFromReference,
    });
    const picked = multiple
        ? undefined
        : shown.find(choice => String(get(choice, optionValue)) === String(value));
    const unpickedText = useUnpickedText(
        { source, value, name: picked && getChoiceText(picked) },
        context,
        props,
    );

    const refusal = context.error instanceof FilterError ? context.error : undefined;

    const input = (
        <AutocompleteInput
            autoHighlight
            // An open list would cover Apply for someone who came to look at a value.
            openOnFocus={isEmpty(value)}
            noOptionsText={text('no_options')}
            {...(props as AutocompleteInputProps)}
            {...unpickedText}
            {...(refusal && inPlaceOfOptions(refusal))}
            {...(multiple && { defaultValue: NONE })}
            optionText={nameOf}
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

/** react-admin puts the message under the input, where the open list covers it with "No matches". */
const inPlaceOfOptions = (refusal: FilterError): Partial<AutocompleteInputProps> => ({
    noOptionsText: (
        <Typography
            component="span"
            role="alert"
            variant="body2"
            color="error"
            dir="ltr"
            sx={{ display: 'block', overflowWrap: 'anywhere' }}
        >
            {refusal.message}
        </Typography>
    ),
    // The picked record is listed even when the search fails.
    filterSelectedOptions: true,
});

const NONE: unknown[] = [];

const MISSING = '@@missing';

function standIn(
    id: unknown,
    name: string,
    optionValue: string,
    optionText: unknown,
): Record<string, unknown> {
    const choice = { id, [MISSING]: name };
    if (typeof optionText === 'string') set(choice, optionText, name);
    set(choice, optionValue, id);
    return choice;
}

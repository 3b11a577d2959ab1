import { Typography } from '@mui/material';
import { useState, type ClipboardEvent, type ReactElement } from 'react';
import {
    AutocompleteInput,
    ChoicesContextProvider,
    useChoicesContext,
    type AutocompleteInputProps,
    type ChoicesContextValue,
    type RaRecord,
} from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { FilterError } from '../../core/errors.js';
import { PickedName } from '../chips/PickedName.js';
import type { Picker } from '../config/types.js';
import { useText } from '../i18n/useText.js';
import { holdsAny, SEPARATORS } from '../paste/cells.js';
import { reasonOf } from '../refusals/detailOf.js';
import { useFilterErrorMessage } from '../refusals/useFilterErrorMessage.js';
import { isEmpty } from '../state/values.js';
import { isMany, ManyValues } from './ManyValues.js';
import { Note } from './Note.js';
import { PasteReport } from './PasteReport.js';
import { useChoiceNames } from './useChoiceNames.js';
import { useHandedPaste } from './useHandedPaste.js';
import { usePastedNames } from './usePastedNames.js';
import { useRecordSource, type ReferenceQuery } from './useRecordSource.js';
import { useRow } from './useRow.js';
import { useUnpickedText } from './useUnpickedText.js';

export type ChoicesInputProps = Omit<AutocompleteInputProps, 'multiple' | 'source'> & {
    source: string;
    multiple?: boolean;
};

/**
 * Picks one or several choices, given as a prop or by a surrounding reference input. A stored value that is no
 * longer among them shows as itself, where react-admin's input would hide it and drop it at the next edit.
 */
export function ChoicesInput({
    query,
    choices,
    ...props
}: ChoicesInputProps & { query?: ReferenceQuery }): ReactElement {
    const { multiple, source } = props;
    const text = useText();
    const { error } = useRow() ?? {};
    const { setValue } = useFormContext();
    const context = useChoicesContext({ choices, source });
    const names = useChoiceNames(props, query?.reference);
    const records = useRecordSource(query, props, names);
    const messageOf = useFilterErrorMessage({ resource: query?.reference });
    const refusal = context.error instanceof FilterError ? context.error : undefined;

    const value: unknown = useWatch({ name: source });
    const ids = [value ?? []].flat().filter(id => id !== '');
    const held = new Set(ids.map(String));
    const isHeld = (choice: RaRecord): boolean => held.has(names.keyOf(choice));
    const isCounted = isMany(value);
    const all: RaRecord[] = context.allChoices ?? [];
    const heldChoices = isCounted ? [] : all.filter(isHeld);
    const isLoading = context.isPending || context.isLoading;
    if (!isCounted && !isLoading) {
        const known = new Set(heldChoices.map(choice => names.keyOf(choice)));
        heldChoices.push(...ids.filter(id => !known.has(String(id))).map(names.standIn));
    }

    const withAdded = (added: unknown[]): unknown[] => [
        ...ids,
        ...new Set(added.filter(id => !held.has(String(id)))),
    ];
    function change(next: unknown, choice?: RaRecord): void {
        setValue(source, props.parse ? props.parse(next) : next, {
            shouldDirty: true,
            shouldValidate: !!error,
        });
        props.onChange?.(next as never, choice as never);
    }

    const typing = useUnpickedText(
        {
            context,
            names,
            records,
            picked: multiple ? undefined : heldChoices[0],
            isTaken: choice => !!multiple && isHeld(choice),
            pick(choice) {
                setListHidden(true);
                change(multiple ? withAdded([names.idOf(choice)]) : names.idOf(choice), choice);
            },
            pickSeveral(typed) {
                const isList = !!multiple && holdsAny(typed, SEPARATORS);
                if (isList) paste(typed);
                return isList;
            },
            clearsOnPick: !isCounted,
        },
        props,
    );
    const pasting = usePastedNames({
        source,
        names,
        records,
        choices: all,
        isPickable: choice => !props.getOptionDisabled?.(choice),
        add(added) {
            if (multiple) change(withAdded(added));
            else if (added.length === 1) change(added[0]);
        },
    });

    // After a paste, an open list would cover what is said about it.
    const [isListHidden, setListHidden] = useState(false);
    function paste(pasted: string): void {
        setListHidden(true);
        pasting.paste(pasted);
    }
    useHandedPaste(paste);

    function pasteIfList(event: ClipboardEvent<HTMLDivElement>): void {
        props.onPaste?.(event);
        const pasted = event.clipboardData.getData('text');
        if (!multiple || event.defaultPrevented || !holdsAny(pasted, SEPARATORS)) return;
        event.preventDefault();
        paste(pasted);
    }

    // The input finds the names of its values among the choices, so those are always listed.
    const listed = new Set(typing.matches.map(choice => names.keyOf(choice)));
    const shown = [...typing.matches, ...heldChoices.filter(choice => !listed.has(names.keyOf(choice)))];
    const shownContext = {
        ...context,
        source,
        error: refusal ? new Error(messageOf(refusal)) : context.error,
        allChoices: shown,
        // It then lists them as they are, where MUI would match them by rules of its own.
        isFromReference: !!records || !props.limitChoicesToValue,
        setFilters: records ? context.setFilters : () => {},
    };
    const picker: Picker = { ...props, choices, reference: query?.reference, queryOptions: query };

    return (
        <ChoicesContextProvider value={shownContext as ChoicesContextValue}>
            {isCounted && (
                <ManyValues
                    values={ids}
                    nameOf={id => <PickedName picker={picker} value={id} />}
                    onChange={change}
                />
            )}
            <AutocompleteInput
                autoHighlight
                // An open list would cover Apply, or a message, for someone who came to look at it.
                openOnFocus={isEmpty(value) && !error}
                noOptionsText={text('no_options')}
                {...(props as AutocompleteInputProps)}
                {...typing.inputProps}
                {...(refusal && inPlaceOfOptions(messageOf(refusal), reasonOf(refusal)))}
                {...(multiple && { defaultValue: NONE })}
                {...(isCounted && { format: () => NONE, parse: withAdded })}
                {...(isListHidden && { shouldRenderSuggestions: () => false })}
                {...(records && { filterToQuery: records.toQuery })}
                optionText={names.optionText}
                translateChoice={names.translateChoice}
                onPaste={pasteIfList}
                onOpen={event => {
                    if (event.type !== 'focus') setListHidden(false);
                    props.onOpen?.(event);
                }}
            />
            {typing.unmatched && !error && !context.error && (
                <Note>{text('entry.no_match', { value: typing.unmatched })}</Note>
            )}
            <PasteReport {...pasting} />
        </ChoicesContextProvider>
    );
}

/** react-admin puts the message under the input, where the open list covers it with "No matches". */
const inPlaceOfOptions = (message: string, reason: string): Partial<AutocompleteInputProps> => ({
    noOptionsText: (
        <Typography
            component="span"
            role="alert"
            variant="body2"
            color="error"
            title={reason}
            sx={{ display: 'block', overflowWrap: 'anywhere' }}
        >
            {message}
        </Typography>
    ),
    // The picked record is listed even when the search fails.
    filterSelectedOptions: true,
});

const NONE: unknown[] = [];

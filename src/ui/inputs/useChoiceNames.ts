import { useMemo } from 'react';
import {
    useChoices,
    useGetRecordRepresentation,
    type AutocompleteInputProps,
    type RaRecord,
} from 'react-admin';
import { get, set } from 'react-hook-form';

/** How a picker names and tells apart its choices. */
export interface ChoiceNames {
    /** For react-admin's input. It knows the stand-ins too. */
    optionText: AutocompleteInputProps['optionText'];
    translateChoice: boolean;
    /** The text that the input shows for a choice. */
    nameOf: (choice: RaRecord) => string;
    idOf: (choice: RaRecord) => unknown;
    /** The id as text, by which choices are compared: a URL's "1" is the choice 1. */
    keyOf: (choice: RaRecord) => string;
    /** A choice for a value that is not among them. */
    standIn: (id: unknown) => RaRecord;
}

const MISSING = '@@missing';

/** `reference` is the resource of the choices, if they are records. */
export function useChoiceNames(
    props: Pick<AutocompleteInputProps, 'optionText' | 'optionValue' | 'inputText' | 'translateChoice'>,
    reference: string | undefined,
): ChoiceNames {
    const { inputText, optionValue = 'id', translateChoice = !reference } = props;
    const representation = useGetRecordRepresentation(reference);
    const given = props.optionText ?? (reference ? representation : 'name');
    // An app's function would read a stand-in as a record, and print "undefined".
    const optionText = useMemo(
        () => (typeof given === 'function' ? (choice: RaRecord) => choice[MISSING] ?? given(choice) : given),
        [given],
    );
    const { getChoiceText } = useChoices({ optionText, translateChoice });

    return useMemo(
        () => ({
            optionText,
            translateChoice,
            nameOf: choice => choice[MISSING] ?? String((inputText ?? getChoiceText)(choice)),
            idOf: choice => get(choice, optionValue),
            keyOf: choice => String(get(choice, optionValue)),
            standIn(id) {
                const name = `${reference ? '#' : ''}${id}`;
                const choice = { id, [MISSING]: name };
                if (typeof optionText === 'string') set(choice, optionText, name);
                set(choice, optionValue, id);
                return choice as RaRecord;
            },
        }),
        [getChoiceText, inputText, optionText, optionValue, reference, translateChoice],
    );
}

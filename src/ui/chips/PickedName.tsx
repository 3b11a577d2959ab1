import type { ReactNode } from 'react';
import {
    useChoices,
    useGetManyAggregate,
    useGetRecordRepresentation,
    type Identifier,
    type OptionText,
} from 'react-admin';
import { get } from 'react-hook-form';
import type { Picker } from '../config/types.js';
import { useRetry } from '../scope/useRetry.js';

interface PickedNameProps {
    picker: Picker;
    value: unknown;
}

/** The name of a choice or of a referenced record, or the value itself where there is none. */
export const PickedName = (props: PickedNameProps): ReactNode =>
    props.picker.reference ? <ReferenceName {...props} /> : <ChoiceName {...props} />;

function ChoiceName({ picker, value }: PickedNameProps): ReactNode {
    const { getChoiceText } = useChoices({
        optionText: (picker.inputText ?? picker.optionText) as OptionText,
        translateChoice: picker.translateChoice,
    });
    const choice = picker.choices
        ?.map(each => (typeof each === 'string' ? { id: each, name: each } : each))
        .find(each => String(get(each, picker.optionValue ?? 'id')) === String(value));
    return choice ? getChoiceText(choice) : String(value);
}

function ReferenceName({ picker, value }: PickedNameProps): ReactNode {
    const reference = picker.reference!;
    const retry = useRetry(reference, 'getMany', picker.queryOptions?.retry);
    // react-admin merges the calls of all the chips into one getMany a resource.
    const { data, isPending } = useGetManyAggregate(
        reference,
        {
            ids: [value as Identifier],
            meta: picker.queryOptions?.meta,
        },
        { retry },
    );
    const representation = useGetRecordRepresentation(reference);
    const { getChoiceText } = useChoices({
        optionText: (picker.inputText ?? picker.optionText ?? representation) as OptionText,
        translateChoice: picker.translateChoice ?? false,
    });
    if (isPending) return '…';
    return data?.[0] ? getChoiceText(data[0]) : `#${String(value)}`;
}

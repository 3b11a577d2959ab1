import type { RaRecord } from 'react-admin';
import { get } from 'react-hook-form';
import { NAMES } from '../../provider/defaultSearch.js';
import type { FilterDefinition, Picker } from '../config/types.js';
import type { Named } from '../paste/names.js';
import { fold, type Findable } from './matching.js';

/** A value that is picked: one of a field's choices, or a record that it refers to. */
export interface Choice extends Named, Findable {
    field: string;
}

/** What it takes to name choices with no input on screen. */
export interface Naming {
    translate: (name: string) => string;
    /** A resource's `recordRepresentation`. */
    representationOf: (resource: string) => unknown;
}

/** As the name of a record, such a text could also be the id of another. */
export const isLikeAnId = (text: string): boolean => /^\d+$/.test(text);

export const pickerOf = (definition: FilterDefinition): Picker | undefined => definition.built?.picker;

/** The name that the field's input shows. An element cannot be searched, so there the usual properties stand in. */
export function nameOf(choice: RaRecord, picker: Picker, naming: Naming): string {
    const { reference, translateChoice = !reference } = picker;
    const given =
        picker.inputText ?? picker.optionText ?? (reference ? naming.representationOf(reference) : 'name');
    const own: unknown =
        typeof given === 'function' ? given(choice) : typeof given === 'string' && get(choice, given);
    const name = [own, ...NAMES.map(each => choice[each])].find(each =>
        ['string', 'number'].includes(typeof each),
    );
    if (name === undefined) return `${reference ? '#' : ''}${get(choice, picker.optionValue ?? 'id')}`;
    return translateChoice ? naming.translate(String(name)) : String(name);
}

/** Those among some choices or records that can be picked. */
export function choicesAmong(
    given: readonly unknown[],
    field: string,
    definition: FilterDefinition,
    naming: Naming,
): Choice[] {
    const picker = pickerOf(definition)!;
    const isDisabled = definition.built!.inputProps.getOptionDisabled as
        ((choice: RaRecord) => boolean) | undefined;
    return given
        .map(each => (typeof each === 'string' ? { id: each, name: each } : (each as RaRecord)))
        .filter(choice => !isDisabled?.(choice))
        .map(choice => {
            const name = nameOf(choice, picker, naming);
            return { field, id: get(choice, picker.optionValue ?? 'id'), name, folded: fold(name) };
        });
}

import { isTemporal } from '../../core/fieldTypes.js';
import { isOperator } from '../../core/operators.js';
import { COUNT } from '../../core/syntax/entries.js';
import { prefixWithin } from '../../query/clauses.js';
import { operatorsOf } from '../conditions/offered.js';
import type { FilterDefinition, FilterOperator } from '../config/types.js';
import { finderOf } from '../paste/names.js';
import type { Scope } from '../scope/useScope.js';
import { offeredFields } from '../state/offers.js';
import { choicesAmong, pickerOf, type Choice, type Naming } from './choices.js';
import { kept } from './kept.js';
import { fold, type Findable } from './matching.js';

/** How the bar takes a field's values. With `form`, only the field's own input knows how. */
export type Entering = 'choice' | 'reference' | 'boolean' | 'text' | 'number' | 'date' | 'time' | 'form';

export interface OfferedField extends Findable {
    name: string;
    /** Its name as a query has it, which inside a relation's brackets is without that relation's. */
    path: string;
    label: string;
    definition: FilterDefinition;
    entering: Entering;
}

/** All that the bar may offer, and nothing that it may not. Each part is worked out when it is first needed. */
export interface FieldIndex {
    fields: (within?: string) => OfferedField[];
    /** The fields that have this path or label, in any case and with or without spaces. */
    named: (text: string, within?: string) => OfferedField[];
    choices: (field: OfferedField) => Choice[];
    /** The ids of the choices that a text names. */
    idsNamed: (field: OfferedField, text: string) => unknown[];
    allChoices: () => Choice[];
}

function enteringOf(definition: FilterDefinition): Entering {
    const { built, input, type } = definition;
    if (!built || input !== built.input || built.inputProps.parse || built.inputProps.format) return 'form';
    if (type === 'boolean') return 'boolean';
    if (built.picker) return built.picker.reference ? 'reference' : 'choice';
    if (isTemporal(definition)) return 'date';
    return type === 'number' || type === 'time' ? type : 'text';
}

export const isPicked = ({ entering }: OfferedField): boolean =>
    ['choice', 'reference', 'boolean'].includes(entering);

/** Those of a field's operators whose values the bar can take. */
export const plainOperators = (scope: Scope, { name }: OfferedField): FilterOperator[] =>
    operatorsOf(scope, name).filter(operator => isOperator(operator.value) && !operator.input);

const squeezed = (text: string): string => fold(text).replace(/ /g, '');

export function indexFields(scope: Scope, naming: Naming, yesAndNo: [string, string]): FieldIndex {
    const isCount = (name: string): boolean => name.endsWith(COUNT);
    const fields = kept((within: string) =>
        offeredFields(scope, within)
            .sort((first, second) => Number(isCount(first)) - Number(isCount(second)))
            .map((name): OfferedField => {
                const definition = scope.config[name];
                const label = scope.fieldLabel(name, within);
                const path = name.slice(prefixWithin(within).length);
                return {
                    name,
                    path,
                    label,
                    folded: fold(label),
                    definition,
                    entering: enteringOf(definition),
                };
            }),
    );

    const spellings = kept((within: string) =>
        fields(within).map(field => ({ field, path: squeezed(field.path), label: squeezed(field.label) })),
    );

    function named(text: string, within = ''): OfferedField[] {
        const exact = fields(within).find(field => field.path === text);
        if (exact) return [exact];
        const wanted = squeezed(text);
        const byPath = spellings(within).filter(({ path }) => path === wanted);
        return (byPath.length ? byPath : spellings(within).filter(({ label }) => label === wanted)).map(
            ({ field }) => field,
        );
    }

    const choices = kept((name: string): Choice[] => {
        const definition = scope.config[name];
        if (definition.type !== 'boolean' || pickerOf(definition)?.choices) {
            const given = pickerOf(definition)?.choices;
            return given ? choicesAmong(given, name, definition, naming) : [];
        }
        return yesAndNo.map((word, index) => ({
            field: name,
            id: index === 0,
            name: word,
            folded: fold(word),
        }));
    });
    const finders = kept((name: string) => finderOf(choices(name)));
    let all: Choice[] | undefined;

    return {
        fields: (within = '') => fields(within),
        named,
        choices: ({ name }) => choices(name),
        idsNamed: ({ name }, text) => finders(name)(text),
        allChoices: () =>
            (all ??= fields('').flatMap(({ name, entering }) =>
                entering === 'choice' ? choices(name) : [],
            )),
    };
}

import type { Conditions } from '../conditions/additions.js';
import type { FilterOperator } from '../config/types.js';
import type { View } from '../saved/views.js';
import type { ListState } from '../state/listState.js';
import { writeFilter } from '../state/writeFilter.js';
import type { Choice } from './choices.js';
import type { OfferedField } from './fieldIndex.js';
import type { Searching } from './searches.js';
import type { Setting } from './useSetting.js';

/** What taking a suggestion does. */
export type Action =
    | { kind: 'add'; conditions: Conditions }
    /** Applies the text as a query. Where a record in it turns out not to exist, it does `orElse`. */
    | { kind: 'query'; conditions?: Conditions; orElse?: Action }
    | { kind: 'view'; view: View }
    | { kind: 'field'; field: OfferedField }
    | { kind: 'form'; field: OfferedField; operator?: FilterOperator }
    | { kind: 'operator'; operator: FilterOperator }
    | { kind: 'tick'; choice: Choice }
    /** Changes the text. With `isLast` the query is then whole, and is applied if it is sound. */
    | { kind: 'complete'; text: string; caret: number; isLast: boolean };

export type Section = 'recent' | 'saved_filters' | 'fields' | 'operators' | 'values';

export interface Suggestion {
    /** Stays the same while the list around it changes, so that the highlight stays on it. */
    id: string;
    action: Action;
    /** Without one, it is described by its conditions. */
    label?: string;
    /** A few quiet words at its end. */
    hint?: string;
    section?: Section;
    /** For a tick or an operator, whether it is the present one. */
    isOn?: boolean;
    /** No record that a search may yet find could come before it. */
    isSure?: boolean;
    /** It leaves out or changes part of the text, so Enter takes it only once the user has moved to it. */
    isGuess?: boolean;
}

export interface Suggestions {
    list: Suggestion[];
    /** The one that Enter takes until the user moves the highlight. */
    first?: Suggestion;
    /** The one that finishes the word at the caret, which Tab takes. */
    completion?: Suggestion;
    /** A line under the list. */
    note?: string;
}

/** All that suggestions are made from. */
export interface Sources {
    setting: Setting;
    list: ListState;
    searching: Searching;
    /** The records of a reference field that a search for this text has found so far. It also asks for that search. */
    recordsFor: (field: OfferedField, text: string) => Choice[];
    views: View[];
    recent: Conditions[];
}

export const suggestAdding = (conditions: Conditions, more?: Partial<Suggestion>): Suggestion => ({
    id: JSON.stringify([writeFilter(conditions.items), conditions.search]),
    action: { kind: 'add', conditions },
    ...more,
});

export const suggestField = (field: OfferedField, more?: Partial<Suggestion>): Suggestion => ({
    id: `field ${field.name}`,
    action: { kind: 'field', field },
    label: field.label,
    hint: `${field.path}:`,
    ...more,
});

export const suggestView = (view: View, more?: Partial<Suggestion>): Suggestion => ({
    id: `view ${view.id}`,
    action: { kind: 'view', view },
    label: view.name,
    ...more,
});

export const withoutRepeats = (suggestions: Suggestion[]): Suggestion[] =>
    suggestions.filter(({ id }, index) => suggestions.findIndex(other => other.id === id) === index);

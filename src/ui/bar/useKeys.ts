import type { KeyboardEvent } from 'react';
import { cleanText } from '../i18n/typedCharacters.js';
import type { Suggestion, Suggestions } from './suggestion.js';
import type { EntryController } from './useEntry.js';
import { usePatientEnter } from './usePatientEnter.js';

/** The list that the keys act on. */
interface Listbox {
    isOpen: boolean;
    onOpen: () => void;
    /** Changes with the text, the field and the operator. */
    subject: string;
    suggestions: Suggestions;
    /** What it would hold if it were open. */
    suggest: () => Suggestions;
    highlighted: Suggestion | undefined;
    /** Whether the user put the highlight there. */
    isMoved: boolean;
    highlight: (suggestion: Suggestion) => void;
}

/** Safari ends a composition before the key that ends it goes down, and marks that key by its code alone. */
export const isComposing = ({ nativeEvent }: KeyboardEvent): boolean =>
    nativeEvent.isComposing || nativeEvent.keyCode === 229;

/** Whether a key types something other than a space. */
export const isLetter = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
    /^\S$/u.test(key) && !ctrlKey && !metaKey;

/** What the arrows, Enter and Tab do in a combobox. */
export function useKeys(
    controller: EntryController,
    { isOpen, onOpen, subject, suggestions, suggest, highlighted, isMoved, highlight }: Listbox,
): (event: KeyboardEvent<HTMLInputElement>) => void {
    const { entry, take } = controller;
    const { text, stage, isSearch } = entry;
    const { setting } = controller.sources;
    const { list, first, completion } = suggestions;

    function move(step: 1 | -1): void {
        const from = highlighted ? list.indexOf(highlighted) : Math.min(-step, 0);
        const next = list.at((from + step) % list.length);
        if (next) highlight(next);
    }

    function takeHighlighted(): void {
        if (highlighted) return void take(highlighted.action);
        if (isSearch && cleanText(text) === '')
            return void take({ kind: 'add', conditions: { items: [], search: '' } });
        if (stage || cleanText(text) === '') return onOpen();
        // With the list closed, Enter does what it would have done.
        const { first: best } = isOpen ? suggestions : suggest();
        void take(best?.action ?? { kind: 'query' });
    }

    const mayChange = controller.isSearching() && !isMoved && !first?.isSure;
    const enter = usePatientEnter(subject, setting.scope.isPending || mayChange, takeHighlighted);

    /** A letter after Enter starts the next entry, however long the server takes over this one. */
    function typeAhead(): void {
        if (stage || setting.scope.isPending || !(enter.isWaiting || entry.isLookingUp)) return;
        if (enter.isWaiting) enter.stopWaiting();
        controller.moveOn();
    }

    /** Tab finishes a word, and applies nothing. With no word to finish, it leaves the input. */
    function complete(event: KeyboardEvent): void {
        const action = (isMoved ? highlighted : (completion ?? first))?.action;
        if (!text || event.shiftKey || (action?.kind !== 'field' && action?.kind !== 'complete')) return;
        event.preventDefault();
        void take(action.kind === 'complete' ? { ...action, isLast: false } : action);
    }

    return function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
        if (isComposing(event)) return;
        if (isLetter(event)) return typeAhead();
        if (event.key === 'Tab') return complete(event);
        if (!['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
        // Enter would also submit a form that the list is in.
        event.preventDefault();
        if (event.key === 'Enter') enter.press();
        else if (isOpen) move(event.key === 'ArrowDown' ? 1 : -1);
        else onOpen();
    };
}

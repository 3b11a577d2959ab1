import type { Place } from '../state/draft.js';
import { formClasses } from './formStyles.js';

const CONTROL = 'input:not([aria-hidden]), textarea, [tabindex="0"]';

const CELLS = { operator: formClasses.operatorInput, value: formClasses.valueInput };

function selectorOf(place: Place): string {
    if (place === 'actions') return `.${formClasses.actions}`;
    const item = `[data-item="${place.id}"]`;
    return place.cell ? `${item} .${CELLS[place.cell]}` : item;
}

/** Focuses the first control in the first of these places that has one. */
export function focusFirst(form: HTMLElement | null, places: Place[]): void {
    for (const place of places) {
        const control = form?.querySelector(selectorOf(place))?.querySelector<HTMLElement>(CONTROL);
        if (!control) continue;
        control.focus();
        // As on Tab, typing then replaces a default such as "Yes", which is shown one render later.
        if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
            queueMicrotask(() => control.select());
        }
        return;
    }
}

import type { Place } from '../state/draft.js';
import { formClasses } from './formClasses.js';

/** The input at fault comes first, and any input before a button. */
const CONTROLS = [
    'input[aria-invalid=true]:not([aria-hidden])',
    'input:not([aria-hidden]), textarea',
    '[tabindex="0"]',
];

const CELLS = { operator: formClasses.operatorInput, value: formClasses.valueInput };

function selectorOf(place: Place): string {
    if (place === 'actions') return `.${formClasses.actions} > div:last-child`;
    const item = `[data-item="${place.id}"]`;
    return place.cell ? `${item} .${CELLS[place.cell]}` : item;
}

/** Focuses a control in the first of these places that has one. */
export function focusFirst(form: HTMLElement | null, places: Place[]): void {
    for (const place of places) {
        const area = form?.querySelector(selectorOf(place));
        const control = CONTROLS.map(selector => area?.querySelector<HTMLElement>(selector)).find(Boolean);
        if (!control) continue;
        control.focus();
        // As on Tab, typing then replaces a default such as "Yes", which is shown one render later.
        if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
            queueMicrotask(() => control.select());
        }
        return;
    }
}

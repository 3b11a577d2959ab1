import { useEffect, type RefObject } from 'react';

const TAKES_KEYS =
    'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]:not([contenteditable=false]), [role=listbox], [role=menu]';

const isApple = (): boolean => /Mac|iP(hone|ad)/.test(globalThis.navigator?.userAgent ?? '');

function partsOf(shortcut: string): { key: string; hasModifier: boolean } {
    const key = shortcut.replace(/^mod\+/i, '');
    return { key, hasModifier: key !== shortcut };
}

/** A shortcut as its keys are labelled, and as `aria-keyshortcuts` has it. */
export function namesOf(shortcut: string): { shown: string; aria: string } {
    const { key, hasModifier } = partsOf(shortcut);
    if (!hasModifier) return { shown: key, aria: key };
    const [shown, aria] = isApple() ? ['⌘', 'Meta+'] : ['Ctrl+', 'Control+'];
    return { shown: shown + key.toUpperCase(), aria: aria + key.toUpperCase() };
}

/** Calls back when the shortcut is pressed anywhere on the page. Of several bars, the first that is in reach takes it. */
export function useShortcut(
    shortcut: string | false,
    input: RefObject<HTMLElement | null>,
    onPress: () => void,
): void {
    useEffect(() => {
        if (!shortcut) return;
        const { key, hasModifier } = partsOf(shortcut);
        function listen(event: KeyboardEvent): void {
            // Some layouts type a slash with AltGr, which Windows reports as Ctrl and Alt.
            const isModified = event.metaKey || event.ctrlKey !== event.altKey;
            const isPressed = event.key?.toLowerCase() === key.toLowerCase() && isModified === hasModifier;
            if (!isPressed || event.defaultPrevented || event.isComposing) return;
            const [target] = event.composedPath();
            const isTyping = !hasModifier && target instanceof Element && target.closest(TAKES_KEYS);
            // MUI hides the page from screen readers while a dialog is over it.
            if (isTyping || !input.current || input.current.closest('[aria-hidden=true], [hidden], [inert]'))
                return;
            event.preventDefault();
            onPress();
        }
        document.addEventListener('keydown', listen);
        return () => document.removeEventListener('keydown', listen);
    }, [input, onPress, shortcut]);
}

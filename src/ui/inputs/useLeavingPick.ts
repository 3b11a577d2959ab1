import { useRef } from 'react';

interface LeavingPick<Option> {
    onHighlightChange: (event: unknown, option: Option | null, reason: string) => void;
    /** To call when the text changes. */
    forget: () => void;
    highlightedOr: (best: Option | undefined) => Option | undefined;
}

/**
 * The option to take when someone leaves an autocomplete with text in it: the one that the arrow keys reached, or
 * else the best match. MUI's `autoSelect` goes by whatever the mouse crossed on its way to Apply.
 */
export function useLeavingPick<Option>(): LeavingPick<Option> {
    const reached = useRef<Option | null>(null);
    return {
        onHighlightChange(_event, option, reason) {
            if (reason === 'keyboard') reached.current = option;
        },
        forget() {
            reached.current = null;
        },
        highlightedOr: best => reached.current ?? best,
    };
}

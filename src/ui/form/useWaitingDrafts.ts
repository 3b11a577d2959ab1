import { useRef, useState, type RefObject } from 'react';
import { useLocaleHandover } from '../scope/useLocaleHandover.js';
import { outlineOf, saysTheSame, unresolvedText, type Draft } from '../state/draft.js';
import { rowsOf } from '../state/items.js';
import type { StoredFilter } from '../state/readFilter.js';
import { isSame } from '../state/values.js';

type Drafts = Record<number, Draft | undefined>;

/** The drafts that popovers were closed on, each under the place of its button or chip. */
export interface WaitingDrafts {
    /** For the open form, which puts here the way to read its draft. */
    ref: RefObject<(() => Draft) | null>;
    /** A key for the form. One that is still fading out must not show again with what was cancelled. */
    opening: number;
    open: () => void;
    /** A click outside keeps the draft. Apply, Cancel and Escape do not. */
    close: (place: number, reason?: string) => void;
    draftOf: (place: number) => Draft | undefined;
    /** Whether there is a draft that Apply would change the list with. */
    isWaiting: (place: number) => boolean;
}

export function useWaitingDrafts(name: string, list: StoredFilter): WaitingDrafts {
    const handedOver = useLocaleHandover(`drafts of ${name}`, (): Drafts => drafts);
    const [drafts, setDrafts] = useState<Drafts>(handedOver ?? {});
    const [opening, setOpening] = useState(0);
    const ref = useRef<() => Draft>(null);

    /** Like an open form, a draft gives way when the list's own conditions change under it. */
    function draftOf(place: number): Draft | undefined {
        const draft = drafts[place];
        return draft && isSame(draft.followed, outlineOf(list.items, list.unoffered)) ? draft : undefined;
    }

    const hasEdits = (draft: Draft): boolean =>
        !saysTheSame(draft, list) || rowsOf(draft.root).some(row => unresolvedText(draft, row));

    return {
        ref,
        opening,
        draftOf,
        open: () => setOpening(opening + 1),
        close(place, reason) {
            const draft = reason === undefined ? undefined : ref.current?.();
            // Escape discards edits, but not the undo of "Remove all filters".
            const isKept = draft && (draft.removed || (reason === 'backdropClick' && hasEdits(draft)));
            setDrafts({ ...drafts, [place]: isKept ? draft : undefined });
        },
        isWaiting(place) {
            const draft = draftOf(place);
            return !!draft && hasEdits(draft);
        },
    };
}

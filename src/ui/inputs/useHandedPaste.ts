import { useEffect } from 'react';
import { useEvent } from 'react-admin';
import { useRow } from './useRow.js';

/** Gives a list, once it has mounted, the column that was pasted into the single input that it replaces. */
export function useHandedPaste(onPaste: (text: string) => void): void {
    const takePasted = useRow()?.takePasted;
    const paste = useEvent(onPaste);
    useEffect(() => {
        const text = takePasted?.();
        if (text) paste(text);
    }, [paste, takePasted]);
}

import { useState, type DOMAttributes, type SyntheticEvent } from 'react';
import { useReportIncomplete } from './useReportIncomplete.js';

/**
 * Props for an element around an app's native inputs, which report for them. Such an input gives no value
 * at all for half a date, and at one end of a range that would pass for an open end.
 */
export function useNativeInputReports(source: string): DOMAttributes<HTMLElement> {
    const report = useReportIncomplete(source);
    const [used] = useState(() => new Set<HTMLInputElement>());

    function onEvent({ target }: SyntheticEvent): void {
        if (target instanceof HTMLInputElement) used.add(target);
        report([...used].some(input => input.isConnected && input.validity.badInput));
    }

    // Typing half a date changes no value, so the key and the blur that lead to Apply are watched too.
    return { onChangeCapture: onEvent, onKeyDownCapture: onEvent, onBlurCapture: onEvent };
}

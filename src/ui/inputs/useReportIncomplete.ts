import { useCallback, useId, useLayoutEffect } from 'react';
import { useDispatch } from '../scope/useDispatch.js';

/**
 * How an input says that it holds something which is not yet a value, such as half a name. That blocks Apply until
 * the input says otherwise, or goes away. With its `text`, a draft that is resumed hands that back as a paste.
 */
export function useReportIncomplete(source: string): (isIncomplete: boolean, text?: string) => void {
    const dispatch = useDispatch();
    const input = useId();
    const report = useCallback(
        (isIncomplete: boolean, text?: string) =>
            dispatch({ type: 'report', input, source, isIncomplete, text }),
        [dispatch, input, source],
    );
    useLayoutEffect(() => () => report(false), [report]);
    return report;
}

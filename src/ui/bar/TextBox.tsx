import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { barClasses } from './barClasses.js';

import type { Combobox } from './useCombobox.js';

/** The input of the bar, with the place of a fault underlined. */
export function TextBox({
    fault,
    inputRef,
    ...input
}: Combobox['inputProps'] & Pick<Combobox, 'fault' | 'inputRef'>): ReactElement {
    const text = String(input.value);
    const copy = useRef<HTMLDivElement>(null);

    function follow(): void {
        if (copy.current && inputRef.current) copy.current.scrollLeft = inputRef.current.scrollLeft;
    }
    useLayoutEffect(follow);

    return (
        <div className={barClasses.input}>
            {/* With no form of its own, a surrounding one would take it for one of its inputs. */}
            <input {...input} ref={inputRef} form="" onScroll={follow} />
            {fault && (
                <div ref={copy} aria-hidden dir="auto">
                    {text.slice(0, fault.span[0])}
                    <mark>{text.slice(...fault.span)}</mark>
                    {text.slice(fault.span[1])}
                </div>
            )}
        </div>
    );
}

import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { barClasses } from './barClasses.js';
import type { Fault } from './faults.js';
import type { Combobox } from './useCombobox.js';

/** The input of the bar, with the place of a fault underlined. */
export function TextBox({ fault, ...input }: Combobox['inputProps'] & { fault?: Fault }): ReactElement {
    const text = String(input.value);
    const copy = useRef<HTMLDivElement>(null);

    function follow(): void {
        if (copy.current && input.ref.current) copy.current.scrollLeft = input.ref.current.scrollLeft;
    }
    useLayoutEffect(follow);

    return (
        <div className={barClasses.input}>
            {/* With no form of its own, a surrounding one would take it for one of its inputs. */}
            <input {...input} form="" onScroll={follow} />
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

import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { Description } from '../chips/Description.js';
import type { BlankRow, Row } from '../state/items.js';
import { FilterRow } from './FilterRow.js';
import { focusFirst } from './focus.js';
import { ItemFrame, type ItemProps } from './ItemFrame.js';

/** About as many as a popover shows on a laptop. */
const FIRST_ROWS = 12;

/** Row 2.5 has at least six above it. */
const leastPlace = (number: string): number => number.split('.').reduce((sum, part) => sum + Number(part), 0);

/** A row as it was loaded, which has nothing to tell the user and runs none of the app's code to describe itself. */
const canWait = (item: Row | BlankRow): item is Row =>
    item.kind === 'row' &&
    !!item.origin &&
    !item.problem &&
    !item.unresolved &&
    !item.where &&
    !item.operator.render;

/**
 * Mounting MUI's inputs is nearly all the time that a long form takes to open. So a row far down is a sentence at
 * first, and gets its inputs when it scrolls into view or has the focus.
 */
export function RowInSight(props: ItemProps<Row | BlankRow> & { fields: string[] }): ReactElement {
    const { item, number } = props;
    const isFarDown = leastPlace(number) > FIRST_ROWS && typeof IntersectionObserver !== 'undefined';
    const [isReached, setReached] = useState(!isFarDown || !canWait(item));

    /** The element around a sentence that had the focus, which its inputs take over. */
    const [focusedLine, setFocusedLine] = useState<HTMLElement | null>(null);
    useLayoutEffect(() => focusFirst(focusedLine, [{ id: item.id }]), [focusedLine, item.id]);

    function takeFocus(line: HTMLElement | null): void {
        setReached(true);
        setFocusedLine(line);
    }

    if (isReached || !canWait(item)) return <FilterRow {...props} />;
    return <Sentence item={item} number={number} onSeen={setReached} onFocus={takeFocus} />;
}

interface SentenceProps extends ItemProps<Row> {
    onSeen: (isSeen: true) => void;
    onFocus: (line: HTMLElement | null) => void;
}

function Sentence({ item, number, onSeen, onFocus }: SentenceProps): ReactElement {
    const element = useRef<HTMLDivElement>(null);

    useEffect(() => {
        const observer = new IntersectionObserver(entries => {
            if (entries.some(entry => entry.isIntersecting)) onSeen(true);
        });
        observer.observe(element.current!);
        return () => observer.disconnect();
    }, [onSeen]);

    return (
        <ItemFrame item={item} number={number}>
            <div
                ref={element}
                role="button"
                tabIndex={0}
                data-sentence
                onFocus={event => onFocus(event.currentTarget.closest<HTMLElement>('[data-line]'))}
            >
                <Description item={item} />
            </div>
        </ItemFrame>
    );
}

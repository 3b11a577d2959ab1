import { useLayoutEffect, useRef } from 'react';

/** After any of these, the bar may be somewhere else. */
const MOVES = ['scroll', 'resize', 'transitionend'];

function place(panel: HTMLElement, button: HTMLElement): void {
    const own = button.getBoundingClientRect();
    const bar = (button.closest('nav') ?? button).getBoundingClientRect();
    const isRtl = getComputedStyle(button).direction === 'rtl';
    const { clientWidth } = document.documentElement;
    const edges = {
        '--bar-top': Math.max(0, bar.top),
        '--bar-bottom': bar.bottom,
        '--bar-end': isRtl ? clientWidth - bar.left : bar.right,
        '--button-start': isRtl ? clientWidth - own.right : own.left,
    };
    for (const [name, pixels] of Object.entries(edges)) panel.style.setProperty(name, `${pixels}px`);
}

/** A panel is fixed, since its bar clips what it holds. This tells its styles where the bar and the button are. */
export function usePanelPosition(isOpen: boolean) {
    const button = useRef<HTMLElement>(null);
    const panel = useRef<HTMLDivElement>(null);
    useLayoutEffect(() => {
        if (!isOpen) return;
        const follow = () => panel.current && button.current && place(panel.current, button.current);
        follow();
        for (const type of MOVES) window.addEventListener(type, follow, true);
        return () => MOVES.forEach(type => window.removeEventListener(type, follow, true));
    }, [isOpen]);
    return { button, panel };
}

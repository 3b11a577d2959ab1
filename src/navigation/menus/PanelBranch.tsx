import { ClickAwayListener } from '@mui/material';
import {
    useContext,
    useId,
    useRef,
    useState,
    type CSSProperties,
    type FocusEvent,
    type KeyboardEvent,
    type ReactElement,
} from 'react';
import { useLocation } from 'react-admin';
import { ChevronIcon } from '../icons.js';
import { ItemButton } from './ItemButton.js';
import type { BranchProps } from './MenuItem.js';
import { InSlot, SlotContext } from './MenuScope.js';

/**
 * An item whose children open in a panel. The panel follows the button in the document, so Tab walks into it,
 * and stays mounted, so that the item learns when a child is active.
 */
export function PanelBranch({ item, row, onClick, icon, tooltipProps, children }: BranchProps): ReactElement {
    const { shape } = useContext(SlotContext);
    const { pathname } = useLocation();
    const id = useId();
    const button = useRef<HTMLElement>(null);
    const [opening, setOpening] = useState<{ pathname: string; style: CSSProperties }>();
    if (opening && opening.pathname !== pathname) setOpening(undefined);

    const close = () => setOpening(undefined);
    function closeAndReturn() {
        close();
        button.current?.focus();
    }
    function onKeyDown(event: KeyboardEvent) {
        if (event.key !== 'Escape' || !opening) return;
        // A drawer around the menu stays open.
        event.stopPropagation();
        closeAndReturn();
    }
    function onBlur({ currentTarget, relatedTarget: next }: FocusEvent) {
        // A select in the panel moves the focus to a popover.
        if (next && !currentTarget.contains(next) && !next.closest('.MuiPopover-root')) close();
    }

    return (
        <ClickAwayListener onClickAway={close}>
            <div onKeyDown={onKeyDown} onBlur={onBlur}>
                {row(
                    <ItemButton
                        ref={button}
                        id={`${id}-label`}
                        text={item.text}
                        icon={icon}
                        tooltipProps={opening ? { title: '' } : tooltipProps}
                        aria-expanded={!!opening}
                        aria-controls={id}
                        aria-current={item.isCurrent || item.holdsCurrent || undefined}
                        onClick={event => {
                            onClick?.(event);
                            // Safari does not focus a button on a click, and Escape would go unheard.
                            event.currentTarget.focus();
                            setOpening(
                                opening ? undefined : { pathname, style: measure(event.currentTarget) },
                            );
                        }}
                    >
                        {shape === 'tab' && <ChevronIcon className="RaMenuItem-chevron" />}
                    </ItemButton>,
                )}
                <div
                    id={id}
                    role="group"
                    aria-labelledby={`${id}-label`}
                    className="RaMenuItem-panel"
                    hidden={!opening}
                    style={opening?.style}
                >
                    <InSlot
                        shape="row"
                        isInList={false}
                        isIconOnly={false}
                        parents={item.lineage}
                        closePanel={closeAndReturn}
                    >
                        {item.link ? (
                            <ItemButton
                                className="RaMenuItem-heading"
                                text={item.text}
                                link={item.link}
                                aria-current={item.isCurrent ? 'page' : undefined}
                            />
                        ) : (
                            shape === 'tile' && (
                                <div className="RaMenuItem-heading" aria-hidden>
                                    {item.text}
                                </div>
                            )
                        )}
                        {children}
                    </InSlot>
                </div>
            </div>
        </ClickAwayListener>
    );
}

/** The panel is fixed, since the bar around it clips its content. These say where the bar and the button are. */
function measure(button: HTMLElement): CSSProperties {
    const own = button.getBoundingClientRect();
    const bar = (button.closest('nav') ?? button).getBoundingClientRect();
    const isRtl = getComputedStyle(button).direction === 'rtl';
    const { clientWidth } = document.documentElement;
    return {
        '--bar-top': `${Math.max(0, bar.top)}px`,
        '--bar-bottom': `${bar.bottom}px`,
        '--bar-end': `${isRtl ? clientWidth - bar.left : bar.right}px`,
        '--button-start': `${isRtl ? clientWidth - own.right : own.left}px`,
    } as CSSProperties;
}

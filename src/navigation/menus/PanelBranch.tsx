import { ClickAwayListener } from '@mui/material';
import { useContext, useId, useState, type FocusEvent, type KeyboardEvent, type ReactElement } from 'react';
import { useLocation } from 'react-admin';
import { ArrowIcon, ChevronIcon } from '../icons.js';
import { ItemButton } from './ItemButton.js';
import type { BranchProps } from './MenuItem.js';
import { InSlot, SlotContext } from './MenuScope.js';
import { usePanelPosition } from './usePanelPosition.js';

/**
 * An item whose children open in a panel. The panel follows the button in the document, so Tab walks into it,
 * and stays mounted, so that the item learns when a child is active.
 */
export function PanelBranch({ item, row, button: given, children }: BranchProps): ReactElement {
    const { link, onClick, tooltipProps, ...control } = given;
    const { shape } = useContext(SlotContext);
    const { pathname } = useLocation();
    const id = useId();
    const [openedAt, setOpenedAt] = useState<string>();
    const isOpen = openedAt !== undefined;
    const close = () => setOpenedAt(undefined);
    if (isOpen && openedAt !== pathname) close();
    const { button, panel } = usePanelPosition(isOpen);

    function closeAndReturn() {
        close();
        button.current?.focus();
    }
    function onKeyDown(event: KeyboardEvent) {
        if (event.key !== 'Escape' || !isOpen) return;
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
                        {...control}
                        ref={button}
                        id={`${id}-label`}
                        tooltipProps={isOpen ? { title: '' } : tooltipProps}
                        aria-expanded={isOpen}
                        aria-controls={id}
                        aria-current={item.isCurrent || item.holdsCurrent || undefined}
                        onClick={event => {
                            onClick?.(event);
                            // Safari does not focus a button on a click, and Escape would go unheard.
                            event.currentTarget.focus();
                            setOpenedAt(isOpen ? undefined : pathname);
                        }}
                    >
                        {shape === 'tab' && <ChevronIcon className="RaMenuItem-chevron" />}
                    </ItemButton>,
                )}
                <div
                    ref={panel}
                    id={id}
                    role="group"
                    aria-labelledby={`${id}-label`}
                    className="RaMenuItem-panel"
                    hidden={!isOpen}
                >
                    <InSlot
                        shape="row"
                        isInList={false}
                        isIconOnly={false}
                        parents={item.lineage}
                        closePanel={closeAndReturn}
                    >
                        {link ? (
                            <ItemButton
                                className="RaMenuItem-heading"
                                text={item.text}
                                link={link}
                                aria-current={item.isCurrent ? 'page' : undefined}
                            >
                                <ArrowIcon className="RaMenuItem-arrow" />
                            </ItemButton>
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

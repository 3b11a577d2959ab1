import { Collapse } from '@mui/material';
import { useContext, useId, useState, type ReactElement } from 'react';
import { useSidebarState } from 'react-admin';
import { ChevronIcon } from '../icons.js';
import { classes } from '../themed.js';
import { useWords } from '../useWords.js';
import { ItemButton } from './ItemButton.js';
import type { BranchProps } from './MenuItem.js';
import { InSlot, SlotContext } from './MenuScope.js';

/** An item whose children unfold under it. They stay mounted, so that it learns when one is active. */
export function Branch({ name, item, row, button, children }: BranchProps): ReactElement {
    const { link, icon, onClick } = button;
    const { startsOpen, isIconOnly } = useContext(SlotContext);
    const [, setSidebarOpen] = useSidebarState();
    const words = useWords();
    const id = useId();
    const [isOpen, setOpen] = useState(!!item.activeAt || !!startsOpen?.(name));
    const [wasActiveAt, setActiveAt] = useState(item.activeAt);
    if (wasActiveAt !== item.activeAt) {
        setActiveAt(item.activeAt);
        if (item.activeAt) setOpen(true);
    }

    const isExpanded = isOpen && !isIconOnly;
    const disclosure = { 'aria-expanded': isExpanded, 'aria-controls': `${id}-list` };
    const chevron = !isIconOnly && <ChevronIcon className="RaMenuItem-chevron" />;
    const standsIn = item.holdsCurrent && !isExpanded;
    return (
        <>
            {row(
                <>
                    <ItemButton
                        {...button}
                        {...(!link && disclosure)}
                        id={`${id}-label`}
                        className={classes(
                            button.className,
                            !!link && !isIconOnly && 'RaMenuItem-besideToggle',
                        )}
                        aria-current={
                            item.isCurrent && link ? 'page' : item.isCurrent || standsIn || undefined
                        }
                        onClick={event => {
                            onClick?.(event);
                            setOpen(!!link || !isExpanded);
                            if (isIconOnly && !link) setSidebarOpen(true);
                        }}
                    >
                        {!link && chevron}
                    </ItemButton>
                    {link && chevron && (
                        <button
                            {...disclosure}
                            type="button"
                            id={id}
                            disabled={button.disabled}
                            className="RaMenuItem-toggle"
                            aria-label={words('submenu')}
                            aria-labelledby={`${id}-label ${id}`}
                            onClick={() => setOpen(!isOpen)}
                        >
                            {chevron}
                        </button>
                    )}
                </>,
            )}
            <Collapse in={isExpanded} timeout={150}>
                <ul
                    id={`${id}-list`}
                    className={classes('RaMenuItem-children', !!icon && 'RaMenuItem-underIcon')}
                >
                    <InSlot isInList isIconOnly={false} parents={item.lineage}>
                        {children}
                    </InSlot>
                </ul>
            </Collapse>
        </>
    );
}

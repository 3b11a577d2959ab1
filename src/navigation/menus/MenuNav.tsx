import { forwardRef, type HTMLAttributes } from 'react';
import type { StyleProps } from '../themed.js';
import { useWords } from '../useWords.js';
import { MenuScope, SlotContext, type Slot } from './MenuScope.js';

export interface MenuProps extends StyleProps, HTMLAttributes<HTMLElement> {}

/** The landmark of a menu, which gives its items their shape. */
export const MenuNav = /* @__PURE__ */ forwardRef<
    HTMLElement,
    MenuProps & { user: string; items: Omit<Slot, 'parents'> }
>(function MenuNav({ user, items, children, ...rest }, ref) {
    const words = useWords();
    return (
        <MenuScope user={user}>
            <nav aria-label={words('menu')} {...rest} ref={ref}>
                <SlotContext.Provider value={{ isInList: true, parents: [], ...items }}>
                    {children}
                </SlotContext.Provider>
            </nav>
        </MenuScope>
    );
});

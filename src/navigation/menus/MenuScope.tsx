import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { useRegistry, type Register } from '../useRegistry.js';
import { useListFilter } from './useListFilter.js';

/** What an item tells its menu, when it matches the location or is a view of the list on screen. */
export interface Claim {
    id: string;
    /** The ids of the items that it is inside. */
    parents: string[];
    /** How closely it matches the location, and 0 for not at all. */
    rank: number;
    filterKeys: string[];
}

interface Menu {
    claims: Claim[];
    register: Register<Claim>;
    /** The filter of the list on screen. */
    listFilter: unknown;
}

/** Where an item stands, which decides how it is drawn. */
export interface Slot {
    shape: 'row' | 'tile' | 'tab';
    /** Whether the parent element is a list. A panel may hold any content. */
    isInList?: boolean;
    isIconOnly?: boolean;
    parents: string[];
    /** Whether the item of this name starts open. */
    startsOpen?: (name: string | undefined) => boolean;
    /** Closes the panel around the item. */
    closePanel?: () => void;
}

export const MenuContext = /* @__PURE__ */ createContext<Menu | null>(null);
export const SlotContext = /* @__PURE__ */ createContext<Slot>({ shape: 'row', parents: [] });

/** The items inside compete to be the current one. */
export function MenuScope({ user, children }: { user: string; children: ReactNode }): ReactElement {
    const [claims, register] = useRegistry<Claim>();
    const listFilter = useListFilter(
        user,
        claims.flatMap(claim => claim.filterKeys),
    );
    const menu = useMemo(() => ({ claims, register, listFilter }), [claims, register, listFilter]);
    return <MenuContext.Provider value={menu}>{children}</MenuContext.Provider>;
}

/** Lets lists and items stand outside any menu. */
export function EnsureScope({ user, children }: { user: string; children: ReactNode }): ReactElement {
    return useContext(MenuContext) ? <>{children}</> : <MenuScope user={user}>{children}</MenuScope>;
}

export function InSlot({ children, ...changes }: Partial<Slot> & { children: ReactNode }): ReactElement {
    const slot = useContext(SlotContext);
    return <SlotContext.Provider value={{ ...slot, ...changes }}>{children}</SlotContext.Provider>;
}

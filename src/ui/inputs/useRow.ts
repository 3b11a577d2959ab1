import { createContext, useContext } from 'react';
import type { RowError } from '../form/resolver.js';
import type { Row } from '../state/items.js';

/** What a builder's input knows of the row that it is in. */
export interface RowState {
    row: Row;
    /** Why Apply was refused for this value. */
    error?: RowError;
    /** Gives, once, the text whose pasting turned the row into a list, or that an earlier form left unresolved. */
    takePasted: () => string | undefined;
}

export const RowContext = createContext<RowState | undefined>(undefined);

/** Undefined where an app draws a builder's input outside the form. */
export const useRow = (): RowState | undefined => useContext(RowContext);

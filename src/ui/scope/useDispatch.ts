import { createContext, useContext } from 'react';
import type { Edit } from '../state/reduceDraft.js';

export type Dispatch = (edit: Edit) => void;

export const DispatchContext = createContext<Dispatch>(() => {});

/** How a control or an input edits the draft of the form that it is in. */
export const useDispatch = (): Dispatch => useContext(DispatchContext);

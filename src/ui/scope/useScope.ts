import { createContext, useContext } from 'react';
import type { FilterDefinition, FilterOperator, FiltersConfig } from '../config/types.js';
import type { Allowed } from '../state/listState.js';
import type { FieldLabel } from './useFieldLabel.js';

/** What the filter components of one list share. */
export interface Scope extends Allowed {
    /** While true, `config` is empty and nothing should be shown. */
    isPending: boolean;
    /** The whole config, with the fields that access control hides. */
    declared: FiltersConfig;
    resource: string;
    maxDepth: number;
    fieldLabel: FieldLabel;
    operatorLabel: (definition: FilterDefinition, operator: FilterOperator) => string;
}

export const ScopeContext = createContext<Scope | undefined>(undefined);

export const useScope = (): Scope => useContext(ScopeContext)!;

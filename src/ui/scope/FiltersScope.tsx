import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { RecordContext, useListContext, useResourceContext, useTranslateLabel } from 'react-admin';
import { labelOf } from '../config/operators.js';
import type { FilterDefinition, FilterOperator, FiltersConfig } from '../config/types.js';
import { useLabel } from '../i18n/useText.js';
import type { Allowed } from '../state/listState.js';
import { useAllowedConfig } from './useAllowedConfig.js';
import { useCapabilities } from './useCapabilities.js';
import { usePageTurns } from './usePageTurns.js';

/** The props that every filter component shares. */
export interface FiltersProps {
    config: FiltersConfig;
    /** Offers "Match all / any", groups and negation. Default: whatever the data provider says it can answer. */
    groups?: boolean;
    /** How many levels of groups can be built, the form itself being the first. Default: 3. */
    maxDepth?: number;
    /** Offers only the fields that `authProvider.canAccess` lets the user read. Default: `false`. */
    checkAccess?: boolean;
    /** @internal `<List filters>` mounts its element twice: at the toolbar's start, and among the actions. */
    context?: 'form' | 'button';
}

/** What the filter components of one list share. */
export interface Scope extends Allowed {
    /** While true, `config` is empty and nothing should be shown. */
    isPending: boolean;
    resource: string;
    maxDepth: number;
    fieldLabel: (name: string) => string;
    operatorLabel: (definition: FilterDefinition, operator: FilterOperator) => string;
}

const ScopeContext = createContext<Scope | undefined>(undefined);

export const useScope = (): Scope => useContext(ScopeContext)!;

type FiltersScopeProps = FiltersProps & { children: ReactNode };

/** Inputs and access checks would take the record of a surrounding page for their own, so it is hidden. */
export const FiltersScope = (props: FiltersScopeProps): ReactElement => (
    <RecordContext.Provider value={undefined}>
        {props.context !== 'button' && <ScopeProvider {...props} />}
    </RecordContext.Provider>
);

const NOTHING: FiltersConfig = {};

function ScopeProvider({
    config,
    groups,
    maxDepth = 3,
    checkAccess = false,
    children,
}: FiltersScopeProps): ReactElement {
    if (!config) throw new Error('Stacked filters need a `config` prop, such as { title: textFilter() }.');
    const surrounding = useResourceContext();
    // useList leaves its resource empty.
    const resource = useListContext().resource || surrounding || '';
    const capabilities = useCapabilities();
    usePageTurns(capabilities);
    const allowed = useAllowedConfig(config, resource, checkAccess);
    const translateLabel = useTranslateLabel();
    const label = useLabel();
    const scope = useMemo(
        (): Scope => ({
            isPending: !allowed,
            config: allowed ?? NOTHING,
            resource,
            groups: groups ?? capabilities?.groups ?? false,
            maxDepth,
            capabilities,
            // With no resource, the label of a surrounding SourceContext would win.
            fieldLabel: name =>
                translateLabel({
                    source: name,
                    label: allowed?.[name]?.label,
                    resource: resource || '_',
                }) as string,
            operatorLabel: (definition, operator) =>
                label(operator.label ?? labelOf(definition, operator.value)),
        }),
        [allowed, capabilities, groups, label, maxDepth, resource, translateLabel],
    );
    return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
}

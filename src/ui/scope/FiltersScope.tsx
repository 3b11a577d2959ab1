import { useMemo, type ReactElement, type ReactNode } from 'react';
import { RecordContext, useListContext, useResourceContext } from 'react-admin';
import { labelOf } from '../config/operators.js';
import type { FiltersConfig } from '../config/types.js';
import { useLabel } from '../i18n/useText.js';
import { useInferredConfig } from '../infer/useInferredConfig.js';
import { withCounts, withImpliedRelations } from '../related/impliedFields.js';
import { useAllowedConfig } from './useAllowedConfig.js';
import { useCapabilities, type Backend } from './useCapabilities.js';
import { useFieldLabel } from './useFieldLabel.js';
import { usePageTurns } from './usePageTurns.js';
import { ScopeContext, type Scope } from './useScope.js';

/** The props that every filter component shares. */
export interface FiltersProps {
    config: FiltersConfig;
    /** Offers "Match all / any", groups and negation. Default: whatever the data provider says it can answer. */
    groups?: boolean;
    /** How many levels of groups can be built, the form itself being the first. Default: 3. */
    maxDepth?: number;
    /**
     * Offers "At least one", "None" and "All" for to-many relations, and "Number of…". Default: where the data
     * provider says that it can answer them. `true` is for a provider that does not say.
     */
    related?: boolean;
    /** Offers only the fields that `authProvider.canAccess` lets the user read. Default: `false`. */
    checkAccess?: boolean;
    /** @internal `<List filters>` mounts its element twice: at the toolbar's start, and among the actions. */
    context?: 'form' | 'button';
}

/** With no `config`, the fields come from the provider's catalog, or else from the list's records. */
export type WithOptionalConfig<Props extends FiltersProps> = Omit<Props, 'config'> &
    Partial<Pick<Props, 'config'>>;

type FiltersScopeProps = WithOptionalConfig<FiltersProps> & { children: ReactNode };

/** Inputs and access checks would take the record of a surrounding page for their own, so it is hidden. */
export const FiltersScope = (props: FiltersScopeProps): ReactElement => (
    <RecordContext.Provider value={undefined}>
        {props.context !== 'button' && <ScopeOfList {...props} />}
    </RecordContext.Provider>
);

type ProviderProps = FiltersScopeProps & { resource: string; backend: Backend };

function ScopeOfList(props: FiltersScopeProps): ReactElement {
    const surrounding = useResourceContext();
    // useList leaves its resource empty.
    const resource = useListContext().resource || surrounding || '';
    const backend = useCapabilities();
    usePageTurns(backend.capabilities);
    const Provider = props.config ? ScopeProvider : InferredScopeProvider;
    return <Provider {...props} resource={resource} backend={backend} />;
}

const InferredScopeProvider = (props: ProviderProps): ReactElement => (
    <ScopeProvider {...props} config={useInferredConfig(props.resource, props.backend)} />
);

const NOTHING: FiltersConfig = {};

/** Here `config` is undefined while it is still being inferred. */
function ScopeProvider({
    config: declared,
    resource,
    backend: { capabilities },
    groups,
    related,
    maxDepth = 3,
    checkAccess = false,
    children,
}: ProviderProps): ReactElement {
    const whole = useMemo(() => declared && withImpliedRelations(declared), [declared]);
    const accessible = useAllowedConfig(whole ?? NOTHING, resource, checkAccess);
    const allowed = useMemo(() => whole && accessible && withCounts(accessible, whole), [accessible, whole]);
    const fieldLabel = useFieldLabel(allowed ?? NOTHING, resource);
    const label = useLabel();
    const scope = useMemo(
        (): Scope => ({
            isPending: !allowed,
            config: allowed ?? NOTHING,
            declared: declared ?? NOTHING,
            resource,
            groups: groups ?? capabilities?.groups ?? false,
            related,
            maxDepth,
            capabilities,
            fieldLabel,
            operatorLabel: (definition, operator) =>
                label(operator.label ?? labelOf(definition, operator.value)),
        }),
        [allowed, capabilities, declared, fieldLabel, groups, label, maxDepth, related, resource],
    );
    return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
}

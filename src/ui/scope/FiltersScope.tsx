import type { ReactElement, ReactNode } from 'react';
import { RecordContext } from 'react-admin';
import type { FiltersConfig } from '../config/types.js';
import { useInferredConfig } from '../infer/useInferredConfig.js';
import { useWordedNotification } from '../refusals/useWordedNotification.js';
import { useCapabilities, type Backend } from './useCapabilities.js';
import { usePageTurns } from './usePageTurns.js';
import { ScopeContext } from './useScope.js';
import { useListResource, useScopeOf } from './useScopeOf.js';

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

type ProviderProps = FiltersScopeProps & { backend: Backend };

function ScopeOfList(props: FiltersScopeProps): ReactElement {
    const backend = useCapabilities();
    usePageTurns(backend.capabilities);
    const Provider = props.config ? ScopeProvider : InferredScopeProvider;
    return <Provider {...props} backend={backend} />;
}

const InferredScopeProvider = (props: ProviderProps): ReactElement => (
    <ScopeProvider {...props} config={useInferredConfig(useListResource(), props.backend)} />
);

function ScopeProvider({ backend, children, ...props }: ProviderProps): ReactElement {
    const scope = useScopeOf(props, backend);
    useWordedNotification(scope);
    return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
}

import { useMemo } from 'react';
import { useListContext, useResourceContext } from 'react-admin';
import { labelOf } from '../config/operators.js';
import type { FiltersConfig } from '../config/types.js';
import { useLabel } from '../i18n/useText.js';
import { useRefusedWith } from '../refusals/useRefusedWith.js';
import { withCounts, withImpliedRelations } from '../related/impliedFields.js';
import type { FiltersProps, WithOptionalConfig } from './FiltersScope.js';
import { useAllowedConfig } from './useAllowedConfig.js';
import type { Backend } from './useCapabilities.js';
import { useFieldLabel } from './useFieldLabel.js';
import type { Scope } from './useScope.js';

export function useListResource(): string {
    const surrounding = useResourceContext();
    // useList leaves its resource empty.
    return useListContext().resource || surrounding || '';
}

const NOTHING: FiltersConfig = {};

/** What these props allow in the surrounding list. Here `config` is undefined while it is still being inferred. */
export function useScopeOf(
    {
        config: declared,
        groups,
        related,
        maxDepth = 3,
        checkAccess = false,
    }: WithOptionalConfig<FiltersProps>,
    { capabilities }: Backend,
): Scope {
    const resource = useListResource();
    const whole = useMemo(() => declared && withImpliedRelations(declared), [declared]);
    const accessible = useAllowedConfig(whole ?? NOTHING, resource, checkAccess);
    const allowed = useMemo(() => whole && accessible && withCounts(accessible, whole), [accessible, whole]);
    // The list may fail while access is still being checked.
    const named = allowed ?? whole ?? NOTHING;
    const fieldLabel = useFieldLabel(named, resource);
    const refusedWith = useRefusedWith(named, fieldLabel);
    const label = useLabel();
    return useMemo(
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
            refusedWith,
            operatorLabel: (definition, operator) =>
                label(operator.label ?? labelOf(definition, operator.value)),
        }),
        [
            allowed,
            capabilities,
            declared,
            fieldLabel,
            groups,
            label,
            maxDepth,
            refusedWith,
            related,
            resource,
        ],
    );
}

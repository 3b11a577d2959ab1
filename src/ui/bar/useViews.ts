import { useMemo } from 'react';
import { useSavedQueries } from 'react-admin';
import type { FiltersConfig } from '../config/types.js';
import { useLabel } from '../i18n/useText.js';
import { readableQueries, viewsOf, type Preset, type View } from '../saved/views.js';
import { useScope } from '../scope/useScope.js';
import { readBareKeys } from '../state/bareKeys.js';
import { rowsOf } from '../state/items.js';
import { readFilter } from '../state/readFilter.js';

/** The presets and the user's saved filters, but for those on a field that access control hides. */
export function useViews(presets: readonly Preset[] | undefined): View[] {
    const { resource, config, declared } = useScope();
    const [stored] = useSavedQueries(resource);
    const translate = useLabel();
    return useMemo(() => {
        return viewsOf(presets ?? [], readableQueries(stored), translate).filter(({ value }) =>
            fieldsIn(value.filter ?? {}, declared).every(field => Object.hasOwn(config, field)),
        );
    }, [config, declared, presets, stored, translate]);
}

function fieldsIn(filter: unknown, declared: FiltersConfig): string[] {
    const rows = readFilter(filter, declared).items.flatMap(rowsOf);
    const bareKeys = readBareKeys(filter, { declared, allowed: declared, fixed: {} });
    return [...rows, ...bareKeys].map(({ field }) => field);
}

import { useEffect } from 'react';
import { useEvent, useListContext, useStore } from 'react-admin';
import { isPlainObject, type Filter } from '../../core/options.js';
import { isEqual } from '../scope/isEqual.js';
import { withRelatedKept } from '../state/writeLasting.js';
import { showView, type View } from './views.js';

export interface AppliedView {
    /** Whether the list has a filter. */
    isFiltered: boolean;
    /** Whether the list has this view's filter. */
    isActive: (view: View) => boolean;
    /** The view that was applied last, if the list has changed since. */
    drifted?: View;
    apply: (view: View) => void;
    remember: (id: string) => void;
}

/** As list state would hold it, where a Date is its text. */
const asStored = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? {}));

/** Which view the list shows, or started from. The store keeps that, so it outlasts a visit to another page. */
export function useAppliedView(resource: string, views: View[]): AppliedView {
    const list = useListContext();
    const { filterValues, sort, perPage } = list;
    const [rememberedId, remember] = useStore<string>(`${resource}.appliedSavedFilter`, '');
    const isFiltered = isPlainObject(filterValues) && Object.keys(filterValues).length > 0;

    const lasting = (filter: Filter | undefined): Filter => withRelatedKept(filter ?? {}, list.filter);
    const shownFilter = asStored(lasting(filterValues));
    const isActive = ({ value }: View): boolean => isEqual(asStored(lasting(value.filter)), shownFilter);
    const remembered = views.find(view => view.id === rememberedId);
    // A link or react-admin's own list of saved queries may have applied one.
    const active = remembered && isActive(remembered) ? remembered : views.find(isActive);
    const current = active ?? (isFiltered ? remembered : undefined);
    // Only a change of this list writes, or two lists of one resource would overwrite each other for ever.
    const shownId = active?.id ?? (isFiltered ? undefined : '');
    const note = useEvent((id: string) => id !== rememberedId && remember(id));
    useEffect(() => {
        if (shownId !== undefined) note(shownId);
    }, [note, shownId]);

    const isShownWhole = (view: View): boolean =>
        isActive(view) &&
        isEqual(view.value.sort ?? sort, sort) &&
        (view.value.perPage ?? perPage) === perPage;

    return {
        isFiltered,
        isActive,
        drifted: current && !isShownWhole(current) ? current : undefined,
        remember,
        apply(view) {
            remember(view.id);
            showView(view, list);
        },
    };
}

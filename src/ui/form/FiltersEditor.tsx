import { Typography, useForkRef, useThemeProps, type SxProps, type Theme } from '@mui/material';
import {
    useEffect,
    useImperativeHandle,
    useMemo,
    useRef,
    useState,
    type KeyboardEvent,
    type ReactElement,
    type Ref,
} from 'react';
import { FormGroupsProvider, SourceContextProvider, useEvent } from 'react-admin';
import { FormProvider } from 'react-hook-form';
import { useText } from '../i18n/useText.js';
import { useScope } from '../scope/useScope.js';
import { useBareKeys } from '../scope/useBareKeys.js';
import { DispatchContext } from '../scope/useDispatch.js';
import { useListState } from '../scope/useListState.js';
import { shownItems, type Draft, type Place } from '../state/draft.js';
import { conditionsOf, leavesOf, operatorSourceOf, rowsOf, sourceOf, type Item } from '../state/items.js';
import { offeredFields } from '../state/offers.js';
import type { Only } from '../state/reduceDraft.js';
import { CompactInputs } from './CompactInputs.js';
import { DamagedLinkAlert } from './DamagedLinkAlert.js';
import { fieldWidth, FilterItems, hasMatchSelect, MatchSelect } from './FilterGroup.js';
import { DropContext } from './FlaggedRow.js';
import { focusFirst } from './focus.js';
import { FormActions } from './FormActions.js';
import { FORM } from './formClasses.js';
import { FormRoot } from './formStyles.js';
import { OtherFilters } from './OtherFilters.js';
import type { RowError } from './resolver.js';
import { useDraft } from './useDraft.js';

export interface FormProps {
    /** Called after Apply, when the rows were valid. */
    onFiltersApplied?: () => void;
    className?: string;
    sx?: SxProps<Theme>;
}

interface FiltersEditorProps extends FormProps {
    /** Given by a popover. The form then takes the focus, and calls it after Apply or Cancel. */
    onClose?: () => void;
    /** Shows only this, and keeps the rest as it is. */
    only?: Only;
    /** A draft that an earlier form left unapplied. */
    waiting?: Draft;
    /** Lets a popover read the draft before it closes. */
    draftRef?: Ref<() => Draft>;
    rootRef?: Ref<HTMLDivElement>;
}

// Replaces the context of a surrounding form, which would prefix every source.
const SOURCES = { getSource: (source: string) => source, getLabel: () => 'stacked_filters.value' };

const DATE_INPUTS = ['date', 'datetime-local'];

/** A form opens on its first row, and the editor of one item on its value. */
function startingPlaces(items: Item[], isPartial: boolean): Place[] {
    const [first] = items.flatMap(isPartial ? conditionsOf : leavesOf);
    if (!first) return ['actions'];
    return isPartial ? [{ id: first.id, cell: 'value' }, { id: first.id }] : [{ id: first.id }];
}

/** The rows and buttons of the form. Not a <form>, which is invalid in another one and would submit it. */
export function FiltersEditor({
    onClose,
    only,
    waiting,
    draftRef,
    rootRef,
    ...given
}: FiltersEditorProps): ReactElement {
    const { onFiltersApplied, className = '', sx } = useThemeProps({ props: given, name: FORM });
    const scope = useScope();
    const text = useText();
    const element = useRef<HTMLDivElement>(null);
    const ref = useForkRef(element, rootRef);
    const isPartial = only !== undefined;
    const place = typeof only === 'object' ? only.field : only;
    const name = JSON.stringify([scope.resource, Object.keys(scope.config), !!onClose, place]);
    const list = useListState();
    const bareKeys = useBareKeys(list);
    const controller = useDraft(name, list, only, waiting);
    useImperativeHandle(draftRef, () => controller.entered);
    const drop = useEvent(controller.drop);
    const { draft, dispatch, form } = controller;
    const { root } = draft;
    const fields = useMemo(() => offeredFields(scope, ''), [scope]);
    const items = shownItems(draft);
    const hasMatch = !isPartial && hasMatchSelect(root, scope.groups);
    const hasOthers = !isPartial && bareKeys.length > 0;

    const [firstFocus] = useState(() => (onClose ? startingPlaces(items, isPartial) : []));
    useEffect(() => focusFirst(element.current, firstFocus), [firstFocus]);
    // The control to focus after an edit does not exist until that edit has rendered.
    useEffect(() => focusFirst(element.current, draft.focus), [draft.focus]);

    // The input at fault is not marked until its message has rendered.
    const [fault, setFault] = useState<Place[]>([]);
    useEffect(() => focusFirst(element.current, fault), [fault]);

    const apply = useEvent(async () => {
        if (await controller.apply()) {
            onFiltersApplied?.();
            return onClose?.();
        }
        const isInvalid = (source: string): boolean => form.getFieldState(source).invalid;
        const row = rowsOf(root).find(each => isInvalid(sourceOf(each)) || isInvalid(operatorSourceOf(each)));
        if (!row) return;
        const error = form.getFieldState(operatorSourceOf(row)).error as RowError | undefined;
        const cell = error?.part === 'operator' ? 'operator' : 'value';
        setFault(error?.part === 'field' ? [{ id: row.id }] : [{ id: row.id, cell }, { id: row.id }]);
    });

    function applyOnEnter(event: KeyboardEvent<HTMLElement>): void {
        const { target } = event;
        // Events also bubble here from portals, and an autocomplete takes Enter to pick an option.
        const isInForm = target instanceof HTMLInputElement && event.currentTarget.contains(target);
        if (event.key !== 'Enter' || !isInForm || event.defaultPrevented || event.nativeEvent.isComposing)
            return;
        event.preventDefault();
        if (target.getAttribute('aria-expanded') === 'true' && target.value) return;
        // react-admin's date inputs report a cleared value only on blur.
        if (DATE_INPUTS.includes(target.type)) {
            target.blur();
            target.focus();
        }
        void apply();
    }

    return (
        <FormRoot
            ref={ref}
            className={`${FORM} ${className}`}
            sx={sx}
            style={fieldWidth(items, scope.fieldLabel)}
            onKeyDown={applyOnEnter}
            // Or a half-typed date would keep a surrounding form from being submitted.
            onFocus={({ target }) => element.current?.contains(target) && target.setAttribute('form', '')}
        >
            <FormProvider {...form}>
                <FormGroupsProvider>
                    <SourceContextProvider value={SOURCES}>
                        <DispatchContext.Provider value={dispatch}>
                            <DropContext.Provider value={drop}>
                                {!isPartial && <DamagedLinkAlert />}
                                <CompactInputs form={element}>
                                    {hasMatch && <MatchSelect group={root} />}
                                    <FilterItems
                                        items={items}
                                        group={root}
                                        fields={fields}
                                        opening={text('phrases.where')}
                                    />
                                </CompactInputs>
                            </DropContext.Provider>
                            {!items.length && !hasOthers && (
                                <Typography variant="body2" color="textSecondary" sx={{ p: 1 }}>
                                    {text('no_filters')}
                                </Typography>
                            )}
                            {hasOthers && (
                                <OtherFilters
                                    bareKeys={bareKeys}
                                    onEmptied={() => focusFirst(element.current, ['actions'])}
                                />
                            )}
                            <FormActions
                                controller={controller}
                                list={list}
                                onApply={apply}
                                onCancel={onClose}
                            />
                        </DispatchContext.Provider>
                    </SourceContextProvider>
                </FormGroupsProvider>
            </FormProvider>
        </FormRoot>
    );
}

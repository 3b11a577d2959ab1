import { Alert, Box, Button, Typography, useThemeProps, type SxProps, type Theme } from '@mui/material';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { FormGroupsProvider, SourceContextProvider, useEvent } from 'react-admin';
import { FormProvider } from 'react-hook-form';
import type { FiltersConfig } from '../config/types.js';
import { shownItems, type Place } from '../state/draft.js';
import { leavesOf, rowsOf, sourceOf, type Item } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { useScope } from '../scope/FiltersScope.js';
import { useBareKeys } from '../scope/useBareKeys.js';
import { DispatchContext } from '../scope/useDispatch.js';
import { useListState } from '../scope/useListState.js';
import { AddButtons, FilterItem, MatchSelect } from './FilterGroup.js';
import { offeredFields } from './FilterRow.js';
import { focusFirst } from './focus.js';
import { FORM, formClasses, FormRoot } from './formStyles.js';
import { WarningIcon } from './icons.js';
import { OtherFilters } from './OtherFilters.js';
import { useDraft } from './useDraft.js';

export interface FormProps {
    /** Called after Apply, when the rows were valid. */
    onFiltersApplied?: () => void;
    className?: string;
    sx?: SxProps<Theme>;
}

interface FiltersEditorProps extends FormProps {
    /** The app's config, with the fields that access control hides. */
    config: FiltersConfig;
    /** Given by a popover. The form then takes the focus, and calls it after Apply. */
    onClose?: () => void;
    /** Shows only the item at this index of the list's items and unoffered keys, and keeps the rest as they are. */
    only?: number;
}

// Replaces the context of a surrounding form, which would prefix every source.
const SOURCES = { getSource: (source: string) => source, getLabel: () => 'stacked_filters.value' };

const DATE_INPUTS = ['date', 'datetime-local'];

/** A form opens on its first row, and the editor of one item on its value. */
function startingPlaces(items: Item[], isPartial: boolean): Place[] {
    const [first] = items.flatMap(leavesOf);
    if (!first) return ['actions'];
    return isPartial ? [{ id: first.id, cell: 'value' }, { id: first.id }] : [{ id: first.id }];
}

/** The rows and buttons of the form. Not a <form>, which is invalid in another one and would submit it. */
export function FiltersEditor({ config, onClose, only, ...given }: FiltersEditorProps): ReactElement {
    const { onFiltersApplied, className = '', sx } = useThemeProps({ props: given, name: FORM });
    const scope = useScope();
    const text = useText();
    const element = useRef<HTMLDivElement>(null);
    const isPartial = only !== undefined;
    const name = JSON.stringify([scope.resource, Object.keys(scope.config), !!onClose, only]);
    const list = useListState();
    const bareKeys = useBareKeys(config, list);
    const controller = useDraft(name, list, only);
    const { draft, dispatch, form, obstacle } = controller;
    const { root } = draft;
    const fields = useMemo(() => offeredFields(scope), [scope]);
    const items = shownItems(draft);
    const hasOthers = !isPartial && bareKeys.length > 0;

    const [firstFocus] = useState(() => (onClose ? startingPlaces(items, isPartial) : []));
    useEffect(() => focusFirst(element.current, firstFocus), [firstFocus]);
    // The control to focus after an edit does not exist until that edit has rendered.
    useEffect(() => focusFirst(element.current, draft.focus), [draft.focus]);

    const apply = useEvent(async () => {
        if (await controller.apply()) {
            onFiltersApplied?.();
            return onClose?.();
        }
        const row = rowsOf(root).find(each => form.getFieldState(sourceOf(each)).invalid);
        if (row) focusFirst(element.current, [{ id: row.id, cell: 'value' }, { id: row.id }]);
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
            ref={element}
            className={`${FORM} ${className}`}
            sx={sx}
            onKeyDown={applyOnEnter}
            // Or a half-typed date would keep a surrounding form from being submitted.
            onFocus={({ target }) => element.current?.contains(target) && target.setAttribute('form', '')}
        >
            <FormProvider {...form}>
                <FormGroupsProvider>
                    <SourceContextProvider value={SOURCES}>
                        <DispatchContext.Provider value={dispatch}>
                            {!isPartial &&
                                (root.match !== 'all' || (scope.groups && root.items.length > 1)) && (
                                    <MatchSelect group={root} />
                                )}
                            {items.map((item, index) => (
                                <FilterItem
                                    key={item.id}
                                    item={item}
                                    number={String(index + 1)}
                                    fields={fields}
                                />
                            ))}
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
                            <div className={formClasses.actions}>
                                {obstacle && (
                                    <Alert
                                        key={obstacle.attempt}
                                        severity="error"
                                        icon={<WarningIcon fontSize="inherit" />}
                                    >
                                        {obstacle.message}
                                    </Alert>
                                )}
                                {!isPartial && <AddButtons group={root} level={1} />}
                                <Box sx={{ display: 'flex', gap: 1, marginInlineStart: 'auto' }}>
                                    {!isPartial && (
                                        <Button size="small" color="inherit" onClick={controller.removeAll}>
                                            {text('remove_all')}
                                        </Button>
                                    )}
                                    <Button
                                        size="small"
                                        variant="contained"
                                        disableElevation
                                        // A list that ends its item on blur can grow, and move the button from under the press.
                                        onMouseDown={event => event.preventDefault()}
                                        onClick={({ currentTarget }) => {
                                            // The input that loses the focus may still change the draft.
                                            currentTarget.focus();
                                            queueMicrotask(apply);
                                        }}
                                    >
                                        {text('apply')}
                                    </Button>
                                </Box>
                            </div>
                        </DispatchContext.Provider>
                    </SourceContextProvider>
                </FormGroupsProvider>
            </FormProvider>
        </FormRoot>
    );
}

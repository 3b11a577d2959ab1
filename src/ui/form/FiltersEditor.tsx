import { Box, Button, Typography, useThemeProps, type SxProps, type Theme } from '@mui/material';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { FormGroupsProvider, SourceContextProvider, useEvent } from 'react-admin';
import { FormProvider } from 'react-hook-form';
import { rowsOf, sourceOf } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { useScope } from '../scope/FiltersScope.js';
import { AddButtons, FilterItem, MatchSelect } from './FilterGroup.js';
import { offeredFields } from './FilterRow.js';
import { FORM, formClasses, FormRoot } from './formStyles.js';
import { useDraft } from './useDraft.js';
import { EditsContext, focusFirst, placeOf, useEdits } from './useEdits.js';

export interface FormProps {
    /** Called after Apply, when the rows were valid. */
    onFiltersApplied?: () => void;
    className?: string;
    sx?: SxProps<Theme>;
}

interface FiltersEditorProps extends FormProps {
    /** Given by a popover. The form then takes the focus, and calls it after Apply. */
    onClose?: () => void;
    /** Shows only the item at this index of the list's items and others, and keeps the rest as they are. */
    only?: number;
}

// Replaces the context of a surrounding form, which would prefix every source.
const SOURCES = { getSource: (source: string) => source, getLabel: () => 'stacked_filters.value' };

/** The rows and buttons of the form. Not a <form>, which is invalid in another one and would submit it. */
export function FiltersEditor({ onClose, only, ...given }: FiltersEditorProps): ReactElement {
    const { onFiltersApplied, className = '', sx } = useThemeProps({ props: given, name: FORM });
    const scope = useScope();
    const text = useText();
    const element = useRef<HTMLDivElement>(null);
    const isPartial = only !== undefined;
    const name = JSON.stringify([scope.resource, Object.keys(scope.config), !!onClose, only]);
    const controller = useDraft(element, name, isPartial);
    const { draft, form } = controller;
    const { root } = draft;
    const edits = useEdits(controller, element);
    const fields = useMemo(() => offeredFields(scope), [scope]);
    const all = [...root.items, ...draft.others];
    const [onlyId] = useState(isPartial && all[only]?.id);
    const items = isPartial ? all.filter(item => item.id === onlyId) : all;

    const takesFocus = !!onClose;
    useEffect(() => {
        if (takesFocus)
            focusFirst(
                element.current,
                `.${isPartial ? formClasses.valueInput : formClasses.row}`,
                `.${formClasses.row}`,
                `.${formClasses.actions}`,
            );
    }, [isPartial, takesFocus]);

    const apply = useEvent(async () => {
        if (await controller.apply()) {
            onFiltersApplied?.();
            return onClose?.();
        }
        const row = rowsOf(root).find(each => form.getFieldState(sourceOf(each)).invalid);
        if (row) focusFirst(element.current, placeOf(row, formClasses.valueInput), placeOf(row));
    });

    function applyOnEnter(event: KeyboardEvent<HTMLElement>): void {
        const { target } = event;
        // Events also bubble here from portals, and an autocomplete takes Enter to pick an option.
        const isOurs = target instanceof HTMLInputElement && event.currentTarget.contains(target);
        if (event.key !== 'Enter' || !isOurs || event.defaultPrevented || event.nativeEvent.isComposing)
            return;
        event.preventDefault();
        if (target.getAttribute('aria-expanded') === 'true' && target.value) return;
        // react-admin's date inputs report a cleared value only on blur.
        if (target.type.startsWith('date')) {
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
                        <EditsContext.Provider value={edits}>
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
                            {!items.length && (
                                <Typography variant="body2" color="textSecondary" sx={{ p: 1 }}>
                                    {text('no_filters')}
                                </Typography>
                            )}
                            <div className={formClasses.actions}>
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
                        </EditsContext.Provider>
                    </SourceContextProvider>
                </FormGroupsProvider>
            </FormProvider>
        </FormRoot>
    );
}

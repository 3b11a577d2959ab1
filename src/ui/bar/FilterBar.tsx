import { useForkRef, useThemeProps, type ComponentsOverrides, type SxProps, type Theme } from '@mui/material';
import {
    forwardRef,
    useRef,
    useState,
    type KeyboardEvent,
    type ReactElement,
    type ReactNode,
    type Ref,
} from 'react';
import { useListContext } from 'react-admin';
import { FilterChip } from '../chips/FilterChip.js';
import { saysSame } from '../conditions/additions.js';
import type { WithDivRef } from '../form/formStyles.js';
import { useLabel } from '../i18n/useText.js';
import type { SavedFiltersProps } from '../saved/SavedFilters.js';
import { FiltersScope, type FiltersProps, type WithOptionalConfig } from '../scope/FiltersScope.js';
import { useListState } from '../scope/useListState.js';
import type { Item } from '../state/items.js';
import { BarActions } from './BarActions.js';
import { BAR, type barClasses } from './barClasses.js';
import { BarLine, type BarLineHandle } from './BarLine.js';
import { BarRoot } from './barStyles.js';
import { FieldPopover, type Opened } from './FieldPopover.js';
import { PhrasedScope } from './PhrasedScope.js';
import { useBarChips } from './useBarChips.js';
import { isLetter } from './useKeys.js';
import { useListRequest } from './useListRequest.js';
import { SettingContext, useNewSetting } from './useSetting.js';
import { useViews } from './useViews.js';

export interface FilterBarProps extends FiltersProps {
    /** Shows how many rows a suggestion would leave, at the cost of a request for each. Default: `true`. */
    counts?: boolean;
    /** The key that focuses it, such as `'f'` or `'mod+k'`. Default: `'/'`. */
    shortcut?: string | false;
    /** The text field in which to search, for a server that ignores a bare `q`. */
    searchField?: string;
    /** The app's own filters, which are suggested beside the user's saved ones. */
    presets?: SavedFiltersProps['presets'];
    /** Text or a translation key. */
    placeholder?: string;
    className?: string;
    sx?: SxProps<Theme>;
}

/**
 * One line to filter the surrounding list from: its conditions as chips, and a box that takes a few letters, a query
 * such as `state:paid views>10`, or only clicks.
 *
 * @example
 * <List>
 *     <FilterBar config={config} sx={{ p: 1 }} />
 *     <DataTable>…</DataTable>
 * </List>
 */
export const FilterBar: WithDivRef<WithOptionalConfig<FilterBarProps>> = /* @__PURE__ */ forwardRef(
    function FilterBar(given: WithOptionalConfig<FilterBarProps>, ref: Ref<HTMLDivElement>): ReactElement {
        const props = useThemeProps({ props: given, name: BAR });
        return (
            <FiltersScope {...props}>
                <Bar {...props} rootRef={ref} />
            </FiltersScope>
        );
    },
);

function Bar({
    counts = true,
    shortcut = '/',
    searchField,
    presets,
    placeholder,
    className = '',
    sx,
    rootRef,
}: Omit<FilterBarProps, 'config'> & { rootRef: Ref<HTMLDivElement> }): ReactElement {
    const setting = useNewSetting();
    const { text, formText, locale } = setting;
    const translate = useLabel();
    const { total, isFetching } = useListContext();
    const counting = { hasCounts: counts, request: useListRequest() };
    const root = useRef<HTMLDivElement>(null);
    const line = useRef<BarLineHandle>(null);
    const [opened, setOpened] = useState<Opened>();
    const [event, setEvent] = useState<'applied' | 'removed'>();
    const list = useListState();
    const { chips, editor } = useBarChips(setting, list, {
        onTick: setOpened,
        onSearch: search => line.current?.focus(search, true),
    });

    function afterRemoval(): void {
        setEvent('removed');
        line.current?.focus();
    }

    /** After one Backspace too many, the next letter still reaches the box. */
    function typeInBox(event: KeyboardEvent): void {
        if (isLetter(event)) line.current?.focus();
    }

    function closePopover(): void {
        setOpened(undefined);
        // With its last value a chip goes, and the focus has nothing to return to.
        if (opened?.stage)
            setTimeout(() => root.current?.contains(document.activeElement) || line.current?.focus());
    }

    const chipsWithout = (hidden: Item | undefined): ReactNode =>
        chips.length > 0 && (
            <PhrasedScope>
                <ul aria-label={formText('chips.label')} onKeyDown={typeInBox}>
                    {chips.map(
                        ({ remove, item, ...chip }, place) =>
                            !(item && hidden && saysSame(item, hidden)) && (
                                <FilterChip
                                    key={place}
                                    {...chip}
                                    owner={BAR}
                                    onRemove={() => {
                                        remove();
                                        afterRemoval();
                                    }}
                                />
                            ),
                    )}
                </ul>
            </PhrasedScope>
        );
    const rows =
        total !== undefined && text('bar.rows', { smart_count: total, number: total.toLocaleString(locale) });

    return (
        <BarRoot ref={useForkRef(root, rootRef)} className={`${BAR} ${className}`} sx={sx}>
            <SettingContext.Provider value={setting}>
                <BarLine
                    {...counting}
                    handleRef={line}
                    chipsWithout={chipsWithout}
                    actions={
                        chips.length > 0 && (
                            <BarActions
                                list={list}
                                onShowText={query => line.current?.focus(query)}
                                onCleared={afterRemoval}
                            />
                        )
                    }
                    views={useViews(presets)}
                    searchField={searchField}
                    shortcut={shortcut}
                    placeholder={placeholder && translate(placeholder)}
                    onApplied={() => setEvent('applied')}
                    onOpenForm={(field, operator) =>
                        setOpened({
                            field: field.name,
                            operator,
                            anchor: root.current!.querySelector('input')!,
                        })
                    }
                    onReachChips={() =>
                        root.current?.querySelector<HTMLElement>('li:last-child button')?.focus()
                    }
                />
                {opened && (
                    <FieldPopover {...counting} key={opened.field} opened={opened} onClose={closePopover} />
                )}
            </SettingContext.Provider>
            {editor}
            <div role="status">
                {event && !isFetching && [text(`bar.${event}`), rows].filter(Boolean).join(' ')}
            </div>
        </BarRoot>
    );
}

declare module '@mui/material/styles' {
    interface ComponentNameToClassKey {
        RaFilterBar: 'root' | 'picker' | keyof typeof barClasses;
    }
    interface ComponentsPropsList {
        RaFilterBar: Partial<FilterBarProps>;
    }
    interface Components {
        RaFilterBar?: {
            defaultProps?: Partial<FilterBarProps>;
            styleOverrides?: ComponentsOverrides<Omit<Theme, 'components'>>['RaFilterBar'];
        };
    }
}

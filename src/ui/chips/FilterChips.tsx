import {
    styled,
    useForkRef,
    useThemeProps,
    type ComponentsOverrides,
    type SxProps,
    type Theme,
} from '@mui/material';
import { forwardRef, useRef, useState, type ComponentProps, type ReactElement, type Ref } from 'react';
import { useListContext } from 'react-admin';
import { isSame } from '../state/values.js';
import { FiltersEditor } from '../form/FiltersEditor.js';
import { FiltersPopover } from '../form/FiltersPopover.js';
import type { StyledDiv, WithDivRef } from '../form/formStyles.js';
import { markStyles } from '../form/markStyles.js';
import { useWaitingDrafts } from '../form/useWaitingDrafts.js';
import { useText } from '../i18n/useText.js';
import { FiltersScope, type FiltersProps, type WithOptionalConfig } from '../scope/FiltersScope.js';
import { useScope } from '../scope/useScope.js';
import { useBareKeys } from '../scope/useBareKeys.js';
import { useDamagedLink } from '../scope/useDamagedLink.js';
import { useListState } from '../scope/useListState.js';
import { problemsOf, type Item } from '../state/items.js';
import { BareDescription } from './BareDescription.js';
import { chipListStyles, chipStyles } from './chipStyles.js';
import { Description } from './Description.js';
import { FilterChip } from './FilterChip.js';

const CHIPS = 'RaFilterChips';

export interface FilterChipsProps extends FiltersProps {
    className?: string;
    sx?: SxProps<Theme>;
}

/**
 * Shows each condition of the surrounding list as a chip, to edit in place or to remove.
 *
 * @example
 * <List>
 *     <FilterChips config={config} sx={{ p: 1 }} />
 *     <DataTable>…</DataTable>
 * </List>
 */
export const FilterChips: WithDivRef<WithOptionalConfig<FilterChipsProps>> = /* @__PURE__ */ forwardRef(
    function FilterChips(
        given: WithOptionalConfig<FilterChipsProps>,
        ref: Ref<HTMLDivElement>,
    ): ReactElement {
        const props = useThemeProps({ props: given, name: CHIPS });
        return (
            <FiltersScope {...props}>
                <Chips {...props} rootRef={ref} />
            </FiltersScope>
        );
    },
);

type Chip = Omit<ComponentProps<typeof FilterChip>, 'owner' | 'onRemove'> & { remove: () => void };

function Chips({
    className = '',
    sx,
    rootRef,
}: Omit<FilterChipsProps, 'config'> & { rootRef: Ref<HTMLDivElement> }): ReactElement {
    const text = useText();
    const { isPending, resource, declared } = useScope();
    const list = useListState();
    const { items, unoffered, stateWith, setState } = list;
    const bareKeys = useBareKeys(list);
    const { filterValues } = useListContext();
    const link = useDamagedLink();
    const drafts = useWaitingDrafts(JSON.stringify([CHIPS, resource, Object.keys(declared)]), list);
    const root = useRef<HTMLDivElement>(null);
    const ref = useForkRef(root, rootRef);
    const [edited, setEdited] = useState<{
        index: number;
        anchor: HTMLElement;
        isOpen: boolean;
        filterValues: unknown;
    }>();
    const all = isPending ? [] : [...items, ...unoffered];
    const count = Number(link.isDamaged) + bareKeys.length + all.length;

    function close(reason?: string): void {
        if (!edited) return;
        drafts.close(edited.index, reason);
        setEdited({ ...edited, isOpen: false });
    }

    function edit(index: number, anchor: HTMLElement): void {
        drafts.open();
        setEdited({ index, anchor, isOpen: true, filterValues });
    }

    // After Back, the chip that is being edited may be gone, or be another one.
    if (edited?.isOpen && !isSame(edited.filterValues, filterValues)) close();

    /** Chips are keyed by their place, so the next one takes over the focused button. The last has no next. */
    function keepFocus(place: number): void {
        if (place < count - 1) return;
        (root.current?.querySelector<HTMLElement>(`li:nth-child(${place}) button`) ?? root.current)?.focus();
    }

    function removeItem(item: Item): void {
        const without = (each: Item[]): Item[] => each.filter(other => other !== item);
        setState(stateWith(without(items), without(unoffered)));
    }

    const damaged: Chip = {
        children: text('phrases.damaged_link'),
        problem: { text: 'phrases.damaged_link' },
        remove: link.drop,
    };
    // Bare keys come first, so a chip with two buttons is never replaced by one that lacks the focused button.
    const chips: Chip[] = [
        ...(link.isDamaged ? [damaged] : []),
        ...bareKeys.map(bareKey => ({
            children: <BareDescription bareKey={bareKey} />,
            problem: bareKey.problem,
            remove: bareKey.remove,
        })),
        ...all.map((item, index) => ({
            children: <Description item={item} />,
            problem: problemsOf(item)[0],
            isWaiting: drafts.isWaiting(index),
            onEdit: (anchor: HTMLElement) => edit(index, anchor),
            remove: () => removeItem(item),
        })),
    ];

    return (
        // With no chips it stays, taking no room, to hold the focus.
        <Root ref={ref} tabIndex={-1} className={`${CHIPS} ${className}`} sx={count ? sx : undefined}>
            {count > 0 && (
                <ul aria-label={text('chips.label')}>
                    {chips.map(({ remove, ...chip }, place) => (
                        <FilterChip
                            key={place}
                            {...chip}
                            owner={CHIPS}
                            onRemove={() => {
                                keepFocus(place);
                                remove();
                            }}
                        />
                    ))}
                </ul>
            )}
            {edited && edited.index < all.length && (
                <FiltersPopover
                    key={edited.index}
                    align="start"
                    anchorEl={edited.anchor}
                    open={edited.isOpen}
                    onClose={(_event, reason) => close(reason)}
                >
                    <FiltersEditor
                        key={drafts.opening}
                        only={edited.index}
                        waiting={drafts.draftOf(edited.index)}
                        draftRef={drafts.ref}
                        onClose={close}
                    />
                </FiltersPopover>
            )}
        </Root>
    );
}

const Root: StyledDiv = /* @__PURE__ */ styled('div', {
    name: CHIPS,
    overridesResolver: (_props, styles) => [
        { [`& .${CHIPS}-chip`]: styles.chip, [`& .${CHIPS}-flagged`]: styles.flagged },
        styles.root,
    ],
})(({ theme }) => ({
    outline: 0,
    minWidth: 0,
    '& > ul': chipListStyles(theme),
    ...chipStyles(CHIPS, theme),
    ...markStyles(theme),
}));

declare module '@mui/material/styles' {
    interface ComponentNameToClassKey {
        RaFilterChips: 'root' | 'chip' | 'flagged';
    }
    interface ComponentsPropsList {
        RaFilterChips: Partial<FilterChipsProps>;
    }
    interface Components {
        RaFilterChips?: {
            defaultProps?: Partial<FilterChipsProps>;
            styleOverrides?: ComponentsOverrides<Omit<Theme, 'components'>>['RaFilterChips'];
        };
    }
}

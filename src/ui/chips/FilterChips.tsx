import { styled, useThemeProps, type ComponentsOverrides, type SxProps, type Theme } from '@mui/material';
import { useRef, useState, type ReactElement } from 'react';
import { useListContext } from 'react-admin';
import { isSame } from '../state/values.js';
import { FiltersEditor } from '../form/FiltersEditor.js';
import { FiltersPopover } from '../form/FiltersPopover.js';
import type { StyledDiv } from '../form/formStyles.js';
import { useTextOf } from '../i18n/useText.js';
import { english } from './english.js';
import { FiltersScope, useScope, type FiltersProps } from '../scope/FiltersScope.js';
import { useListState } from '../scope/useListState.js';
import { CHIPS, FilterChip } from './FilterChip.js';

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
export function FilterChips(given: FilterChipsProps): ReactElement {
    const props = useThemeProps({ props: given, name: CHIPS });
    return (
        <FiltersScope {...props}>
            <Chips {...props} />
        </FiltersScope>
    );
}

function Chips({ className = '', sx }: FilterChipsProps): ReactElement {
    const text = useTextOf(english);
    const { isPending } = useScope();
    const { items, unoffered, stateWith, setState } = useListState();
    const { filterValues } = useListContext();
    const root = useRef<HTMLDivElement>(null);
    const [edited, setEdited] = useState<{
        index: number;
        anchor: HTMLElement;
        isOpen: boolean;
        filterValues: unknown;
    }>();
    const all = isPending ? [] : [...items, ...unoffered];
    const close = () => setEdited(edited && { ...edited, isOpen: false });
    // After Back, the chip that is being edited may be gone, or be another one.
    if (edited?.isOpen && !isSame(edited.filterValues, filterValues)) close();

    function remove(index: number): void {
        // Chips are keyed by their place, so the next one takes over the focused button. The last has no next.
        if (index === all.length - 1) {
            (
                root.current?.querySelector<HTMLElement>(`li:nth-child(${index}) button`) ?? root.current
            )?.focus();
        }
        const without = <Each,>(list: Each[]) => list.filter(each => each !== all[index]);
        setState(stateWith(without(items), without(unoffered)));
    }

    return (
        // With no chips it stays, taking no room, to hold the focus.
        <Root ref={root} tabIndex={-1} className={`${CHIPS} ${className}`} sx={all.length ? sx : undefined}>
            {all.length > 0 && (
                <ul aria-label={text('chips.label')}>
                    {all.map((item, index) => (
                        <FilterChip
                            key={index}
                            item={item}
                            onEdit={anchor => setEdited({ index, anchor, isOpen: true, filterValues })}
                            onRemove={() => remove(index)}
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
                    onClose={close}
                >
                    <FiltersEditor only={edited.index} onClose={close} />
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
})(({ theme: { palette, spacing } }) => ({
    outline: 0,
    minWidth: 0,
    '& > ul': {
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'flex-start',
        gap: spacing(0.75),
        margin: 0,
        padding: 0,
        listStyle: 'none',
    },
    [`& .${CHIPS}-chip`]: {
        height: 'auto',
        borderRadius: 15,
        overflow: 'hidden',
        '& .MuiChip-label': { display: 'flex', padding: 0, whiteSpace: 'normal' },
        '& button': {
            font: 'inherit',
            minHeight: 30,
            borderRadius: 15,
            '&:hover': { backgroundColor: palette.action.hover },
            '&.Mui-focusVisible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: -2 },
        },
        '& button:first-of-type': {
            gap: spacing(0.75),
            paddingBlock: spacing(0.5),
            paddingInline: spacing(1.5, 0.5),
            textAlign: 'start',
            lineHeight: 1.4,
            overflowWrap: 'anywhere',
        },
        '& button:last-of-type': { flex: '0 0 30px' },
        '& button > span[id]': {
            display: '-webkit-box',
            WebkitBoxOrient: 'vertical',
            WebkitLineClamp: 3,
            overflow: 'hidden',
        },
        '& svg': { fontSize: 16 },
        // Not the theme's medium weight, which many system fonts draw as regular.
        '& b': { fontWeight: 600 },
    },
    [`& .${CHIPS}-flagged`]: {
        backgroundColor: 'transparent',
        outline: `1px dashed ${palette.warning.main}`,
        outlineOffset: -1,
    },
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

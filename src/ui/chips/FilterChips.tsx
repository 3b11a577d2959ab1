import {
    styled,
    useForkRef,
    useThemeProps,
    type ComponentsOverrides,
    type SxProps,
    type Theme,
} from '@mui/material';
import { forwardRef, useRef, type ReactElement, type Ref } from 'react';
import type { StyledDiv, WithDivRef } from '../form/formStyles.js';
import { markStyles } from '../form/markStyles.js';
import { useText } from '../i18n/useText.js';
import { FiltersScope, type FiltersProps, type WithOptionalConfig } from '../scope/FiltersScope.js';
import { useListState } from '../scope/useListState.js';
import { chipListStyles, chipStyles } from './chipStyles.js';
import { FilterChip } from './FilterChip.js';
import { useChips } from './useChips.js';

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

function Chips({
    className = '',
    sx,
    rootRef,
}: Omit<FilterChipsProps, 'config'> & { rootRef: Ref<HTMLDivElement> }): ReactElement {
    const text = useText();
    const { chips, editor } = useChips(CHIPS, useListState());
    const count = chips.length;
    const root = useRef<HTMLDivElement>(null);
    const ref = useForkRef(root, rootRef);

    /** Chips are keyed by their place, so the next one takes over the focused button. The last has no next. */
    function keepFocus(place: number): void {
        if (place < count - 1) return;
        (root.current?.querySelector<HTMLElement>(`li:nth-child(${place}) button`) ?? root.current)?.focus();
    }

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
            {editor}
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

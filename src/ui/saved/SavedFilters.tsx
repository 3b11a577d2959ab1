import { Box, useForkRef, useThemeProps, type SxProps, type Theme } from '@mui/material';
import { forwardRef, useState, type MouseEvent, type ReactElement, type Ref } from 'react';
import { Button, type ButtonProps } from 'react-admin';
import { CONTENT, FiltersPopover } from '../form/FiltersPopover.js';
import type { WithDivRef } from '../form/formStyles.js';
import { BookmarkIcon } from '../form/icons.js';
import { markStyles } from '../form/markStyles.js';
import { useLabel, useTextOf } from '../i18n/useText.js';
import { useListResource } from '../scope/useScopeOf.js';
import { english } from './english.js';
import { SavedPanel } from './SavedPanel.js';
import { useAppliedView } from './useAppliedView.js';
import { useSavedFilters } from './useSavedFilters.js';
import { viewsOf, type Preset } from './views.js';

export interface SavedFiltersProps {
    /** The app's own filters, which are listed above the user's and cannot be changed. */
    presets?: readonly Preset[];
    /** The props of react-admin's Button. */
    ButtonProps?: Partial<ButtonProps>;
    className?: string;
    sx?: SxProps<Theme>;
}

const PANEL_WIDTH = {
    [CONTENT]: { width: { xs: '100%', sm: 340 } },
};

/**
 * A button that saves the list's filter, and lists the saved ones to apply, rename, update or delete. It shares them
 * with react-admin's `<SavedQueriesList>`.
 *
 * @example
 * <SavedFilters presets={[{ label: 'This week', filter: { created_at_within: 'this_week' } }]} />
 */
export const SavedFilters: WithDivRef<SavedFiltersProps> = /* @__PURE__ */ forwardRef(function SavedFilters(
    given: SavedFiltersProps,
    rootRef: Ref<HTMLDivElement>,
): ReactElement {
    const {
        presets = [],
        ButtonProps,
        className = '',
        sx,
    } = useThemeProps({ props: given, name: 'RaSavedFilters' });
    const text = useTextOf(english);
    const translate = useLabel();
    const resource = useListResource();
    const saved = useSavedFilters(resource);
    const views = viewsOf(presets, saved.queries, translate);
    const applied = useAppliedView(resource, views);
    const { drifted } = applied;

    const [anchor, setAnchor] = useState<HTMLDivElement | null>(null);
    const ref = useForkRef(setAnchor, rootRef);
    const [isOpen, setOpen] = useState(false);
    const close = () => setOpen(false);

    return (
        <Box
            ref={ref}
            className={`RaSavedFilters ${className}`}
            sx={[{ display: 'inline-flex' }, markStyles, sx ?? {}].flat()}
        >
            <Button
                aria-haspopup="dialog"
                aria-expanded={isOpen}
                aria-description={drifted && text('saved_list.drifted', { name: drifted.name })}
                data-mark={drifted && text('saved_list.edited')}
                label={text('saved.label')}
                {...ButtonProps}
                onClick={(event: MouseEvent<HTMLButtonElement>) => {
                    ButtonProps?.onClick?.(event);
                    setOpen(true);
                }}
            >
                {ButtonProps?.children ?? <BookmarkIcon />}
            </Button>
            <FiltersPopover
                align="end"
                label={text('saved.label')}
                anchorEl={anchor}
                open={isOpen}
                onClose={close}
                sx={PANEL_WIDTH}
            >
                <SavedPanel views={views} saved={saved} applied={applied} onClose={close} />
            </FiltersPopover>
        </Box>
    );
});

declare module '@mui/material/styles' {
    interface ComponentsPropsList {
        RaSavedFilters: Partial<SavedFiltersProps>;
    }
    interface Components {
        RaSavedFilters?: { defaultProps?: Partial<SavedFiltersProps> };
    }
}

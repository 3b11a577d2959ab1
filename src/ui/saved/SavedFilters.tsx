import {
    Box,
    IconButton,
    List,
    ListItem,
    ListItemButton,
    ListItemText,
    Typography,
    useThemeProps,
    type SxProps,
    type Theme,
} from '@mui/material';
import { useRef, useState, type ReactElement } from 'react';
import { Button, type ButtonProps } from 'react-admin';
import { FiltersPopover } from '../form/FiltersPopover.js';
import { BookmarkIcon, RemoveIcon } from '../form/icons.js';
import { useTextOf } from '../i18n/useText.js';
import { english } from './english.js';
import { SaveField } from './SaveField.js';
import { useSavedFilters } from './useSavedFilters.js';

export interface SavedFiltersProps {
    /** The props of react-admin's Button. */
    ButtonProps?: Partial<ButtonProps>;
    className?: string;
    sx?: SxProps<Theme>;
}

/**
 * A button that saves the list's filter, and lists the saved ones to apply or delete. It shares them with
 * react-admin's `<SavedQueriesList>`.
 *
 * @example
 * <TopToolbar><SavedFilters /><StackedFilters config={config} /></TopToolbar>
 */
export function SavedFilters(given: SavedFiltersProps): ReactElement {
    const { ButtonProps, className = '', sx } = useThemeProps({ props: given, name: 'RaSavedFilters' });
    const text = useTextOf(english);
    const { queries, canSave, isActive, save, apply, remove } = useSavedFilters();
    const [anchor, setAnchor] = useState<HTMLElement | null>(null);
    const [isOpen, setOpen] = useState(false);
    const content = useRef<HTMLElement>(null);
    const close = () => setOpen(false);

    return (
        <Box
            ref={setAnchor}
            className={`RaSavedFilters ${className}`}
            sx={[{ display: 'inline-flex' }, sx ?? {}].flat()}
        >
            <Button
                aria-haspopup="dialog"
                aria-expanded={isOpen}
                label={text('saved.label')}
                {...ButtonProps}
                onClick={() => setOpen(true)}
            >
                {ButtonProps?.children ?? <BookmarkIcon />}
            </Button>
            <FiltersPopover
                align="end"
                label={text('saved.label')}
                anchorEl={anchor}
                open={isOpen}
                onClose={close}
                sx={{
                    '& .RaStackedFilters-formContainer.RaStackedFilters-formContainer': {
                        width: { xs: '100%', sm: 320 },
                    },
                }}
            >
                <Box
                    ref={content}
                    tabIndex={-1}
                    sx={{
                        display: 'grid',
                        gridTemplateColumns: 'minmax(0, 1fr)',
                        gap: 1.5,
                        pb: 2,
                        outline: 0,
                    }}
                >
                    {queries.length ? (
                        <List dense disablePadding sx={{ mx: -1, mt: -1 }}>
                            {queries.map((query, index) => (
                                <ListItem key={index} disablePadding>
                                    <ListItemButton
                                        selected={isActive(query)}
                                        aria-current={isActive(query) || undefined}
                                        onClick={() => {
                                            apply(query);
                                            close();
                                        }}
                                        sx={{
                                            borderRadius: 1,
                                            px: 1,
                                            overflowWrap: 'anywhere',
                                            textAlign: 'start',
                                        }}
                                    >
                                        <ListItemText primary={query.label} />
                                    </ListItemButton>
                                    <IconButton
                                        size="small"
                                        aria-label={text('saved.remove', { name: query.label })}
                                        onClick={() => {
                                            content.current?.focus();
                                            remove(query);
                                        }}
                                    >
                                        <RemoveIcon fontSize="small" />
                                    </IconButton>
                                </ListItem>
                            ))}
                        </List>
                    ) : (
                        <Typography variant="body2" color="textSecondary">
                            {text('saved.empty')}
                        </Typography>
                    )}
                    {canSave ? (
                        <SaveField
                            taken={queries.map(query => query.label)}
                            onSave={name => {
                                save(name);
                                close();
                            }}
                        />
                    ) : (
                        <Typography variant="body2" color="textSecondary">
                            {text('saved.needs_filter')}
                        </Typography>
                    )}
                </Box>
            </FiltersPopover>
        </Box>
    );
}

declare module '@mui/material/styles' {
    interface ComponentsPropsList {
        RaSavedFilters: Partial<SavedFiltersProps>;
    }
    interface Components {
        RaSavedFilters?: { defaultProps?: Partial<SavedFiltersProps> };
    }
}

import { Button, IconButton, ListItem, ListItemButton, ListItemText } from '@mui/material';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { EditIcon, RemoveIcon } from '../form/icons.js';
import { useTextOf } from '../i18n/useText.js';
import { english } from './english.js';
import { NameField } from './NameField.js';

/** What the user can do to a filter of their own. */
export interface Edits {
    /** The names of the others. */
    taken: string[];
    rename: (name: string) => void;
    update: () => void;
    remove: () => void;
}

interface ViewItemProps {
    name: string;
    isActive: boolean;
    hasDrifted: boolean;
    onApply: () => void;
    /** A preset has none. */
    edits?: Edits;
}

/** One line of the list of saved filters. */
export function ViewItem({ name, isActive, hasDrifted, onApply, edits }: ViewItemProps): ReactElement {
    const text = useTextOf(english);
    const [renaming, setRenaming] = useState<'open' | 'done'>();
    const renameButton = useRef<HTMLButtonElement>(null);
    useEffect(() => {
        if (renaming === 'done') renameButton.current?.focus();
    }, [renaming]);

    if (edits && renaming === 'open') {
        return (
            <ListItem disablePadding sx={{ p: 1 }}>
                <NameField
                    label={text('saved_list.new_name')}
                    action={text('saved_list.rename')}
                    initial={name}
                    takesFocus
                    taken={edits.taken}
                    onSubmit={next => {
                        edits.rename(next);
                        setRenaming('done');
                    }}
                    onCancel={() => setRenaming('done')}
                />
            </ListItem>
        );
    }
    return (
        <ListItem disablePadding>
            <ListItemButton
                selected={isActive}
                aria-current={isActive || undefined}
                onClick={onApply}
                sx={{ borderRadius: 1, px: 1, overflowWrap: 'anywhere', textAlign: 'start' }}
            >
                <ListItemText primary={name} secondary={hasDrifted && text('saved_list.edited')} />
            </ListItemButton>
            {edits && hasDrifted && (
                <Button
                    size="small"
                    aria-label={text('saved_list.update_named', { name })}
                    onClick={edits.update}
                    sx={{ flex: 'none' }}
                >
                    {text('saved_list.update')}
                </Button>
            )}
            {edits && (
                <>
                    <IconButton
                        ref={renameButton}
                        size="small"
                        aria-label={text('saved_list.rename_named', { name })}
                        onClick={() => setRenaming('open')}
                    >
                        <EditIcon fontSize="small" />
                    </IconButton>
                    <IconButton
                        size="small"
                        aria-label={text('saved.remove', { name })}
                        onClick={edits.remove}
                    >
                        <RemoveIcon fontSize="small" />
                    </IconButton>
                </>
            )}
        </ListItem>
    );
}

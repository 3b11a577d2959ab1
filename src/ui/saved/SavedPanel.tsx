import { Box, Button, Divider, List, Typography } from '@mui/material';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { useText, useTextOf } from '../i18n/useText.js';
import { english } from './english.js';
import { NameField } from './NameField.js';
import type { AppliedView } from './useAppliedView.js';
import type { SavedFiltersController } from './useSavedFilters.js';
import { ViewItem, type Edits } from './ViewItem.js';
import { savedId, type View } from './views.js';

interface SavedPanelProps {
    views: View[];
    saved: SavedFiltersController;
    applied: AppliedView;
    onClose: () => void;
}

const Hint = ({ children }: { children: ReactNode }): ReactElement => (
    <Typography variant="body2" color="textSecondary">
        {children}
    </Typography>
);

/** The presets, the saved filters, and the field that saves another. */
export function SavedPanel({ views, saved, applied, onClose }: SavedPanelProps): ReactElement {
    const text = useTextOf(english);
    const formText = useText();
    const { queries, lastChange } = saved;
    const names = queries.map(query => query.label);
    const root = useRef<HTMLElement>(null);
    const undoButton = useRef<HTMLButtonElement>(null);
    // The button that made a change goes with it, so the focus moves to its undo.
    const [changeAtOpening] = useState(lastChange);
    useEffect(() => {
        if (lastChange !== changeAtOpening) undoButton.current?.focus();
    }, [changeAtOpening, lastChange]);

    function editsOf({ query }: View): Edits | undefined {
        if (!query) return undefined;
        return {
            taken: names.filter(name => name !== query.label),
            rename(name) {
                if (applied.drifted?.query === query) applied.remember(savedId(name));
                saved.rename(query, name);
            },
            update: () => saved.update(query),
            remove: () => saved.remove(query),
        };
    }

    function section(title: string, shown: View[]): ReactNode {
        if (shown.length === 0) return null;
        return (
            <div>
                {views.some(view => !view.query) && (
                    <Typography variant="caption" color="textSecondary">
                        {title}
                    </Typography>
                )}
                <List dense disablePadding aria-label={title} sx={{ mx: -1 }}>
                    {shown.map((view, index) => (
                        <ViewItem
                            key={index}
                            name={view.name}
                            isActive={applied.isActive(view)}
                            hasDrifted={applied.drifted === view}
                            edits={editsOf(view)}
                            onApply={() => {
                                applied.apply(view);
                                onClose();
                            }}
                        />
                    ))}
                </List>
            </div>
        );
    }

    return (
        <Box
            ref={root}
            tabIndex={-1}
            sx={{
                display: 'grid',
                gridTemplateColumns: 'minmax(0, 1fr)',
                gap: 1.25,
                pb: 1.5,
                outline: 0,
                '& .MuiButton-root': { textTransform: 'none' },
            }}
        >
            {section(
                text('saved_list.presets'),
                views.filter(view => !view.query),
            )}
            {section(
                text('saved_list.own'),
                views.filter(view => view.query),
            )}
            {views.length === 0 && <Hint>{text('saved.empty')}</Hint>}
            {lastChange && (
                <Box
                    role="status"
                    sx={{
                        display: 'flex',
                        alignItems: 'center',
                        justifyContent: 'space-between',
                        gap: 1,
                        overflowWrap: 'anywhere',
                    }}
                >
                    <Hint>{text(`saved_list.${lastChange.kind}`, { name: lastChange.query.label })}</Hint>
                    <Button
                        ref={undoButton}
                        size="small"
                        sx={{ flex: 'none' }}
                        onClick={() => {
                            root.current?.focus();
                            saved.undo();
                        }}
                    >
                        {formText('draft.undo')}
                    </Button>
                </Box>
            )}
            <Divider sx={{ mx: -1.5, mb: 0.25 }} />
            {applied.isFiltered ? (
                <NameField
                    label={text('saved.name')}
                    action={text('saved.save')}
                    // With nothing new to save, a phone's keyboard would only cover the list.
                    takesFocus={!views.some(view => view.query && applied.isActive(view))}
                    taken={names}
                    onSubmit={name => {
                        applied.remember(savedId(name));
                        saved.save(name);
                        onClose();
                    }}
                    onReplace={name => {
                        applied.remember(savedId(name));
                        saved.update(queries[names.indexOf(name)]);
                        onClose();
                    }}
                />
            ) : (
                <Hint>{text('saved.needs_filter')}</Hint>
            )}
        </Box>
    );
}

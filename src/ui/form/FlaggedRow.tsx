import { Box, Button } from '@mui/material';
import { createContext, useContext, useId, type ReactElement } from 'react';
import { StoredDescription } from '../chips/StoredDescription.js';
import { useText } from '../i18n/useText.js';
import { useScope } from '../scope/useScope.js';
import type { Flagged } from '../state/items.js';
import { problemOfFlagged } from '../state/listState.js';
import { WarningIcon } from './icons.js';
import { ItemFrame, Message, type ItemProps } from './ItemFrame.js';

/** Takes a flagged item out of the list's filter at once. */
export const DropContext = createContext<(item: Flagged) => void>(() => {});

/** A stored entry that no row can show. The list may be failing on it, so removing it does not wait for Apply. */
export function FlaggedRow({ item, number }: ItemProps<Flagged>): ReactElement {
    const text = useText();
    const drop = useContext(DropContext);
    const id = useId();
    const problem = problemOfFlagged(item, useScope());
    return (
        <ItemFrame item={item} number={number} describedBy={id}>
            <Box
                sx={{
                    gridColumn: '1 / -1',
                    py: 0.75,
                    px: 1,
                    border: '1px dashed',
                    borderColor: 'warning.main',
                    borderRadius: 1,
                    typography: 'body2',
                    overflowWrap: 'anywhere',
                    '& b': { fontWeight: 600 },
                }}
            >
                <WarningIcon fontSize="small" color="warning" />
                <Box sx={{ flex: '1 1 160px' }}>
                    <span>
                        <StoredDescription stored={item} />
                    </span>
                    <Message id={id} note={text(problem.text, problem.args)} />
                </Box>
                <Button
                    size="small"
                    aria-label={text('remove_filter', { number })}
                    onClick={() => drop(item)}
                    sx={{ marginInlineStart: 'auto' }}
                >
                    {text('chips.remove')}
                </Button>
            </Box>
        </ItemFrame>
    );
}

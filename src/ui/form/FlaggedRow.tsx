import { Box } from '@mui/material';
import type { ReactElement } from 'react';
import type { Flagged } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { WarningIcon } from './icons.js';
import { ItemFrame, type ItemProps } from './ItemFrame.js';

/** A stored entry as it is stored. */
export function describeStored({ key, value }: Pick<Flagged, 'key' | 'value'>): string {
    const text = `${key === undefined ? '' : `${key}: `}${JSON.stringify(value)}`;
    return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

export function FlaggedRow({ item, number }: ItemProps<Flagged>): ReactElement {
    const text = useText();
    return (
        <ItemFrame item={item} number={number} note={text(item.problem.text)}>
            <Box
                sx={{
                    display: 'flex',
                    flex: 1,
                    gap: 1,
                    p: 1.5,
                    border: '1px dashed',
                    borderColor: 'warning.main',
                    borderRadius: 1,
                    typography: 'body2',
                    overflowWrap: 'anywhere',
                }}
            >
                <WarningIcon fontSize="small" color="warning" />
                <code dir="ltr">{describeStored(item)}</code>
            </Box>
        </ItemFrame>
    );
}

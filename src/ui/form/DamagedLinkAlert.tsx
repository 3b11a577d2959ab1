import { Alert, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { useText } from '../i18n/useText.js';
import { useDamagedLink } from '../scope/useDamagedLink.js';
import { WarningIcon } from './icons.js';

export function DamagedLinkAlert(): ReactElement | null {
    const text = useText();
    const { isDamaged, drop } = useDamagedLink();
    if (!isDamaged) return null;
    return (
        <Alert
            severity="warning"
            icon={<WarningIcon fontSize="inherit" />}
            action={
                <Button size="small" color="inherit" onClick={drop}>
                    {text('chips.remove')}
                </Button>
            }
        >
            {text('phrases.damaged_link')}
        </Alert>
    );
}

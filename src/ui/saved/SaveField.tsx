import { Box, Button, TextField } from '@mui/material';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { useTextOf } from '../i18n/useText.js';
import { english } from './english.js';

interface SaveFieldProps {
    taken: string[];
    onSave: (name: string) => void;
}

/** Asks for a name. Not a <form>, whose submit would bubble through the portal to a surrounding one. */
export function SaveField({ taken, onSave }: SaveFieldProps): ReactElement {
    const text = useTextOf(english);
    const [typed, setTyped] = useState('');
    const [problem, setProblem] = useState<'saved.needs_name' | 'saved.taken'>();

    function save(): void {
        const name = typed.normalize('NFC').trim();
        if (!name) setProblem('saved.needs_name');
        else if (taken.includes(name)) setProblem('saved.taken');
        else onSave(name);
    }

    function saveOnEnter(event: KeyboardEvent): void {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        save();
    }

    return (
        <Box sx={{ display: 'grid', gap: 1 }}>
            <TextField
                label={text('saved.name')}
                margin="none"
                autoComplete="off"
                value={typed}
                onChange={({ target }) => {
                    setTyped(target.value);
                    setProblem(undefined);
                }}
                onKeyDown={saveOnEnter}
                error={!!problem}
                helperText={problem && <span role="alert">{text(problem)}</span>}
            />
            <Button
                size="small"
                variant="contained"
                disableElevation
                onClick={save}
                sx={{ justifySelf: 'end' }}
            >
                {text('saved.save')}
            </Button>
        </Box>
    );
}

import { Box, Button, TextField } from '@mui/material';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { cleanText } from '../i18n/typedCharacters.js';
import { useText, useTextOf } from '../i18n/useText.js';
import { english } from './english.js';

interface NameFieldProps {
    label: string;
    /** What its button says. */
    action: string;
    initial?: string;
    takesFocus: boolean;
    taken: string[];
    onSubmit: (name: string) => void;
    /** Offered for a name that is taken. */
    onReplace?: (name: string) => void;
    onCancel?: () => void;
}

/** Asks for a name. Not a <form>, whose submit would bubble through the portal to a surrounding one. */
export function NameField({
    label,
    action,
    initial = '',
    takesFocus,
    taken,
    onSubmit,
    onReplace,
    onCancel,
}: NameFieldProps): ReactElement {
    const text = useTextOf(english);
    const formText = useText();
    const [typed, setTyped] = useState(initial);
    const [problem, setProblem] = useState<'saved.needs_name' | 'saved.taken'>();
    const name = cleanText(typed);
    const input = useRef<HTMLInputElement>(null);
    const [startsFocused] = useState(takesFocus);
    useEffect(() => {
        if (!startsFocused) return;
        input.current?.focus();
        input.current?.select();
    }, [startsFocused]);

    function submit(): void {
        if (!name) setProblem('saved.needs_name');
        else if (taken.includes(name)) setProblem('saved.taken');
        else onSubmit(name);
    }

    function onKeyDown(event: KeyboardEvent): void {
        if (event.nativeEvent.isComposing) return;
        if (event.key === 'Enter') {
            event.preventDefault();
            submit();
        } else if (event.key === 'Escape' && onCancel) {
            event.stopPropagation();
            onCancel();
        }
    }

    return (
        <Box sx={{ display: 'grid', gap: 1, width: '100%' }}>
            <TextField
                label={label}
                variant="outlined"
                size="small"
                margin="none"
                autoComplete="off"
                inputRef={input}
                value={typed}
                onChange={({ target }) => {
                    setTyped(target.value);
                    setProblem(undefined);
                }}
                onKeyDown={onKeyDown}
                error={!!problem}
                helperText={problem && <span role="alert">{text(problem)}</span>}
            />
            <Box sx={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'flex-end', gap: 1 }}>
                {onReplace && problem === 'saved.taken' && (
                    <Button size="small" onClick={() => onReplace(name)}>
                        {text('saved_list.replace')}
                    </Button>
                )}
                {onCancel && (
                    <Button size="small" color="inherit" onClick={onCancel}>
                        {formText('draft.cancel')}
                    </Button>
                )}
                <Button size="small" variant="contained" disableElevation onClick={submit}>
                    {action}
                </Button>
            </Box>
        </Box>
    );
}

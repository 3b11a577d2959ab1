import { Autocomplete, TextField } from '@mui/material';
import { useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useText } from '../i18n/useText.js';
import { rankByName } from '../paste/names.js';
import { useLeavingPick } from './useLeavingPick.js';
import { useReportIncomplete } from './useReportIncomplete.js';

interface SearchSelectProps {
    label: ReactNode;
    /** They may depend on what is typed. */
    optionsFor: (typed: string) => string[];
    /** What the typed text could mean, by whatever name. These come first, and of several the user must pick one. */
    meaningsOf?: (typed: string) => string[];
    value: string | undefined;
    nameOf: (option: string) => string;
    onPick: (option: string) => void;
    /** Under this name it reports text that matches nothing, which blocks Apply. */
    source: string;
    isInvalid?: boolean;
    message?: ReactNode;
    className?: string;
}

/** Picks one of the form's own options, by clicking or typing. While it is empty, the focus opens it. */
export function SearchSelect({
    label,
    optionsFor,
    meaningsOf,
    value,
    nameOf,
    onPick,
    source,
    isInvalid,
    message,
    className,
}: SearchSelectProps): ReactElement {
    const text = useText();
    /** Undefined while the input shows the name of its value. */
    const [input, setInput] = useState<string>();
    const typed = input?.trim() ?? '';
    const [isOpen, setOpen] = useState(false);
    const meanings = meaningsOf?.(typed) ?? [];
    const options = [...new Set([...meanings, ...optionsFor(typed)])];
    const matches = typed ? [...new Set([...meanings, ...rankByName(options, typed, nameOf)])] : options;
    const leaving = useLeavingPick<string>();
    const isUnmatched = !!typed && (matches.length === 0 || meanings.length > 1);
    const report = useReportIncomplete(source);
    useLayoutEffect(() => report(isUnmatched), [isUnmatched, report]);

    function pick(option: string | undefined): void {
        setInput(undefined);
        if (option !== undefined && option !== value) onPick(option);
    }

    function leave(): void {
        const option = typed ? leaving.highlightedOr(isUnmatched ? undefined : matches[0]) : undefined;
        if (option !== undefined || !typed) pick(option);
    }

    return (
        <Autocomplete
            className={className}
            options={options}
            // MUI highlights the present value wherever it is listed, and Enter would take that.
            filterOptions={() =>
                matches.filter(
                    (option, index) => !typed || index === 0 || option !== value || meanings.includes(option),
                )
            }
            // MUI types a value that cannot be cleared as never null, yet shows null as empty.
            value={value ?? (null as never)}
            onChange={(_event, option) => pick(option)}
            getOptionLabel={nameOf}
            getOptionKey={option => option}
            // Clearing the text on the way to another field would otherwise drop the row's value.
            disableClearable
            autoHighlight
            openOnFocus={!value}
            open={isOpen}
            onOpen={() => setOpen(true)}
            // Someone who clicks the input has not noticed that it is open already.
            onClose={(event, reason) => {
                setOpen(reason === 'toggleInput' && event.target instanceof HTMLInputElement);
                // Picking the present value again is no change to MUI.
                if (reason === 'selectOption') setInput(undefined);
            }}
            inputValue={input ?? (value ? nameOf(value) : '')}
            onInputChange={(_event, next, reason) => {
                if (reason !== 'input') return;
                setInput(next);
                leaving.forget();
            }}
            onHighlightChange={leaving.onHighlightChange}
            onBlur={leave}
            noOptionsText={text('no_options')}
            openText={text('open')}
            closeText={text('close')}
            renderInput={params => (
                <TextField
                    {...params}
                    label={label}
                    error={isInvalid || (isUnmatched && !isOpen)}
                    helperText={message}
                />
            )}
        />
    );
}

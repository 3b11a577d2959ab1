import { Autocomplete, Chip, major, TextField } from '@mui/material';
import { useState, type ClipboardEvent, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { InputHelperText, useInput } from 'react-admin';
import { formatValue } from '../chips/formatValue.js';
import { relativeWordings } from '../i18n/relativeNames.js';
import { writeTypedNumber } from '../i18n/typedNumbers.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { holdsAny, SEPARATORS } from '../paste/cells.js';
import { listKindOf } from '../paste/listKinds.js';
import { isMany, ManyValues } from './ManyValues.js';
import { Note, NoteButton } from './Note.js';
import { UnclearItems } from './UnclearItems.js';
import { useHandedPaste } from './useHandedPaste.js';
import { useRow } from './useRow.js';
import type { ValueInputProps } from './valueInput.js';
import { withEcho } from './withEcho.js';

const NONE: unknown[] = [];

const union = (first: unknown[], second: unknown[]): unknown[] => [...new Set([...first, ...second])];

interface ListInputProps extends ValueInputProps {
    /** What to show of the items under the input, above the app's `helperText`. */
    echo?: ReactNode;
    /** Draws around the input itself, and not its count or its notes. */
    frame?: (input: ReactElement) => ReactElement;
}

/** A free list. Enter ends an item, and text with separators in it becomes several. */
export function ListInput({
    source,
    label,
    helperText,
    echo,
    frame = input => input,
}: ListInputProps): ReactElement {
    const locale = useIntlLocale();
    const text = useText();
    const row = useRow()?.row;
    const kind = listKindOf(row, locale, word => relativeWordings(word, text));
    const { id, field, fieldState } = useInput({ source });
    const items: unknown[] = Array.isArray(field.value) ? field.value : NONE;
    const [typed, setTyped] = useState('');
    /** What each "Undo split" leads to. "Smith, Ann; Lee, Bo" is two names after the first. */
    const [undos, setUndos] = useState<unknown[][]>([]);

    function change(next: unknown[], nextUndos: unknown[][] = []): void {
        field.onChange(next);
        setUndos(nextUndos);
    }

    function add(entered: string): void {
        const readings = [kind.read(entered), ...(kind.readUnsplit?.(entered) ?? [])];
        const [next, ...coarser] = readings
            .filter((reading, index) => index === 0 || reading.length < readings[index - 1].length)
            .map(reading => union(items, reading));
        change(next, coarser);
        setTyped('');
    }

    function endItemOnEnter(event: KeyboardEvent & { defaultMuiPrevented?: boolean }): void {
        if (event.key !== 'Enter') return;
        event.defaultMuiPrevented = true;
        if (!typed.trim() || event.nativeEvent.isComposing) return;
        event.preventDefault();
        add(typed);
    }

    function paste(event: ClipboardEvent): void {
        const pasted = event.clipboardData.getData('text');
        const input = event.target;
        if (!holdsAny(pasted, SEPARATORS) || !(input instanceof HTMLInputElement)) return;
        event.preventDefault();
        add(typed.slice(0, input.selectionStart ?? 0) + pasted + typed.slice(input.selectionEnd ?? 0));
    }
    useHandedPaste(add);

    // With no digit grouping, which could pass for a separator.
    const nameOf = (item: unknown): string =>
        typeof item === 'number'
            ? String(writeTypedNumber(item, locale))
            : formatValue(item, row?.definition.type, locale, text);

    const renderChips = (shown: unknown[], propsOf: (place: { index: number }) => { key: number }) =>
        shown.map((item, index) => {
            const { key, ...props } = propsOf({ index });
            const marks = kind.isUnclear(item) && ({ color: 'error', variant: 'outlined' } as const);
            return <Chip key={key} size="small" label={<bdi>{nameOf(item)}</bdi>} {...marks} {...props} />;
        });

    const isCounted = isMany(items);
    return (
        <>
            {isCounted && (
                <ManyValues values={items} nameOf={item => <bdi>{nameOf(item)}</bdi>} onChange={change} />
            )}
            {frame(
                <Autocomplete
                    id={id}
                    className={`ra-input ra-input-${source}`}
                    multiple
                    freeSolo
                    disableClearable
                    options={NONE}
                    open={false}
                    value={isCounted ? NONE : items}
                    onChange={(_event, rest) => change(rest)}
                    getOptionLabel={nameOf}
                    inputValue={typed}
                    onInputChange={(_event, input, reason) => reason === 'input' && setTyped(input)}
                    onKeyDown={endItemOnEnter}
                    onPaste={paste}
                    onBlur={() => typed.trim() && add(typed)}
                    title={text('list_hint')}
                    {...{ [major >= 7 ? 'renderValue' : 'renderTags']: renderChips }}
                    renderInput={params => (
                        <TextField
                            {...params}
                            label={label}
                            inputRef={field.ref}
                            error={fieldState.invalid}
                            helperText={
                                echo
                                    ? withEcho(echo, helperText)
                                    : helperText && <InputHelperText helperText={helperText} />
                            }
                        />
                    )}
                />,
            )}
            {undos.length > 0 && (
                <Note>
                    {text('entry.split')}
                    <NoteButton onClick={() => change(undos[0], undos.slice(1))}>
                        {text('entry.undo_split')}
                    </NoteButton>
                </Note>
            )}
            <UnclearItems items={items} kind={kind} nameOf={nameOf} onChange={change} />
        </>
    );
}

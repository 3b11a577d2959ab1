import type { ClipboardEvent, ReactElement } from 'react';
import { TextArrayInput } from 'react-admin';
import { useFormContext } from 'react-hook-form';
import { readTypedNumber, writeTypedNumber } from '../i18n/typedNumbers.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import type { ValueInputProps } from './valueInput.js';

/** The cells of text copied from a spreadsheet, which quotes a cell that holds a tab or a line break. */
export const cellsOf = (text: string): string[] =>
    [...text.matchAll(/"((?:[^"]|"")*)"(?=[\t\r\n]|$)|[^\t\r\n]+/g)]
        .map(([cell, quoted]) => (quoted && /["\t\r\n]/.test(quoted) ? quoted.replaceAll('""', '"') : cell))
        .filter(cell => cell.trim());

/** A free list: Enter ends an item, and a pasted column becomes its items. */
export function ListInput({
    source,
    label,
    helperText,
    isNumeric,
}: ValueInputProps & { isNumeric?: boolean }): ReactElement {
    const { getValues, setValue } = useFormContext();
    const locale = useIntlLocale();
    const text = useText();

    function paste(event: ClipboardEvent): void {
        const pasted = event.clipboardData.getData('text');
        if (!/[\t\r\n]/.test(pasted)) return;
        event.preventDefault();
        // A cell is one number for certain, so its digit grouping can be read.
        const cells = cellsOf(pasted).map(cell =>
            isNumeric ? (readTypedNumber(cell, locale) ?? cell) : cell,
        );
        const items = new Set([...(getValues(source) ?? []), ...cells]);
        setValue(source, [...items], { shouldValidate: true });
    }

    return (
        <TextArrayInput
            source={source}
            label={label}
            helperText={helperText}
            size="small"
            format={(items?: unknown[]) => items?.map(item => String(writeTypedNumber(item, locale)))}
            onPaste={paste}
            limitTags={8}
            title={text('list_hint')}
        />
    );
}

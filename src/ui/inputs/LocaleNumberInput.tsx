import type { ReactElement } from 'react';
import { TextInput, type TextInputProps } from 'react-admin';
import { useFormContext } from 'react-hook-form';
import { readTypedNumber, writeTypedNumber } from '../i18n/typedNumbers.js';
import { useIntlLocale } from '../i18n/useText.js';
import { cellsOf } from './ListInput.js';

/**
 * Keeps a number as the text that was typed, which Apply reads in the app's locale. A native number input goes
 * by the browser's locale and drops what it does not like, so that "1,5" can silently become 15.
 */
export function LocaleNumberInput({ validate = [], ...props }: TextInputProps): ReactElement {
    const locale = useIntlLocale();
    const { setValue } = useFormContext();
    const asNumber = (value: unknown) =>
        typeof value === 'string' ? (readTypedNumber(value, locale) ?? value) : value;
    return (
        <TextInput
            format={value => writeTypedNumber(value, locale)}
            autoComplete="off"
            // The browser would join a pasted column with spaces, which read as digit grouping.
            onPaste={event => {
                const cells = cellsOf(event.clipboardData.getData('text'));
                if (cells.length < 2) return;
                event.preventDefault();
                setValue(props.source, cells.join('; '));
            }}
            {...props}
            validate={[validate]
                .flat()
                .map(each => (value, values, input) => each(asNumber(value), values, input))}
        />
    );
}

import type { ReactElement } from 'react';
import { TextInput, type TextInputProps } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { readTimeOfDay } from '../../core/times.js';
import { formatValue } from '../chips/formatValue.js';
import { readTypedTime } from '../i18n/typedTimes.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { useTypedText } from './useTypedText.js';
import { withEcho } from './withEcho.js';

/** A time of day as text, which can be pasted. A native time input cannot, and goes by the browser's locale. */
export function LocaleTimeInput(props: TextInputProps): ReactElement {
    const locale = useIntlLocale();
    const text = useText();
    const time = readTimeOfDay(useWatch({ name: props.source }));
    const conversions = useTypedText(
        {
            read: typed => readTypedTime(typed, locale),
            write: value => readTimeOfDay(value) ?? String(value ?? ''),
        },
        props,
    );
    return (
        <TextInput
            autoComplete="off"
            placeholder="09:30"
            data-digits
            {...props}
            {...conversions}
            helperText={withEcho(time && formatValue(time, 'time', locale, text), props.helperText)}
        />
    );
}

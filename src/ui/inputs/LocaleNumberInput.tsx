import type { ReactElement } from 'react';
import { TextInput, type TextInputProps } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { guessNumbers, readTypedNumber, writeTypedNumber } from '../i18n/typedNumbers.js';
import { useIntlLocale } from '../i18n/useText.js';
import { Question } from './Question.js';
import { useTypedText } from './useTypedText.js';

/**
 * Keeps a number as the text that was typed, which Apply reads in the app's locale. A native number input goes
 * by the browser's locale and drops what it does not like, so that "1,5" can silently become 15.
 */
export function LocaleNumberInput({ validate = [], ...props }: TextInputProps): ReactElement {
    const locale = useIntlLocale();
    const { setValue } = useFormContext();
    const asNumber = (value: unknown) =>
        typeof value === 'string' ? (readTypedNumber(value, locale) ?? value) : value;
    // Or an app's `parse` and `format` would rewrite "2." as "2" under the user's fingers.
    const conversions = useTypedText(
        { read: text => text, write: value => String(writeTypedNumber(value, locale)) },
        props,
    );
    const typed: unknown = useWatch({ name: props.source });
    const isUnclear = typeof typed === 'string' && readTypedNumber(typed, locale) === undefined;
    return (
        <>
            <TextInput
                format={value => writeTypedNumber(value, locale)}
                autoComplete="off"
                {...props}
                {...(props.parse && conversions)}
                validate={[validate]
                    .flat()
                    .map(each => (value, values, input) => each(asNumber(value), values, input))}
            />
            <Question
                guesses={isUnclear ? guessNumbers(typed, locale) : []}
                nameOf={number => String(writeTypedNumber(number, locale))}
                onAnswer={number => setValue(props.source, number, { shouldValidate: true })}
            />
        </>
    );
}

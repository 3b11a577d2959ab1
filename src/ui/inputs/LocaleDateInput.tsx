import type { ReactElement } from 'react';
import { TextInput, type TextInputProps } from 'react-admin';
import { get, useFormContext, useWatch } from 'react-hook-form';
import { dayOf, readMoment } from '../../core/dates.js';
import { formatValue } from '../chips/formatValue.js';
import { EXAMPLE_DAY, readTypedDate, writeTypedDate } from '../i18n/typedDates.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { CalendarButton } from './CalendarButton.js';
import { Question } from './Question.js';
import { useRow } from './useRow.js';
import { useTypedText } from './useTypedText.js';
import { withEcho } from './withEcho.js';

/**
 * A day, or a day and a time, as text that is read in the app's locale. A native date input goes by the browser's
 * locale, so that "10.03.2024" can silently become 3 October, and nothing can be pasted into it.
 */
export function LocaleDateInput({
    suggestsTime,
    ...props
}: TextInputProps & { suggestsTime?: boolean }): ReactElement {
    const { source } = props;
    const locale = useIntlLocale();
    const text = useText();
    const { setValue } = useFormContext();
    const row = useRow()?.row;
    const keepsTime = row ? row.definition.type !== 'date' : !!suggestsTime;
    const write = (date: unknown): string => writeTypedDate(date, locale, keepsTime);
    const conversions = useTypedText(
        { read: typed => readTypedDate(typed, locale, keepsTime).date, write },
        props,
    );

    const value: unknown = useWatch({ name: source });
    const date: unknown = props.format ? props.format(value) : value;
    const moment = readMoment(date);
    const isEnd = /\.[01]$/.test(source);
    const inWords = (each: unknown, style: 'long' | 'full'): string =>
        formatValue(each, keepsTime ? 'datetime' : 'date', locale, text, style);
    const hasTime = keepsTime && moment?.precision !== 'day';
    const echo = moment && inWords(date, isEnd || hasTime ? 'long' : 'full');

    const readings = readTypedDate(conversions.format(value), locale, keepsTime);
    // English with no region reads 03/04/2024 as Americans do, though its user may be anywhere.
    const hasDoubt = !readings.date || locale === 'en';
    const guesses = hasDoubt ? readings.guesses.filter(guess => guess !== readings.date) : [];

    /** Puts a date in the input as if it were typed. */
    function enter(typed: string): void {
        const entered: unknown = conversions.parse(typed);
        setValue(source, entered, { shouldDirty: true, shouldValidate: true });
        props.onChange?.(entered);
    }

    function pickDay(day: string): void {
        const time = write(date).slice(writeTypedDate(date, locale, false).length);
        enter(write(day) + (moment ? time : ''));
    }

    const limit = (name: 'min' | 'max'): string | undefined =>
        get(props, `inputProps.${name}`) ?? get(props, `slotProps.htmlInput.${name}`);

    return (
        <>
            <div data-date={suggestsTime ? 'time' : 'day'}>
                <TextInput
                    autoComplete="off"
                    placeholder={write(suggestsTime ? `${EXAMPLE_DAY}T09:30` : EXAMPLE_DAY)}
                    data-digits
                    {...props}
                    {...conversions}
                    helperText={withEcho(echo, props.helperText)}
                />
                <CalendarButton
                    day={moment && dayOf(moment, undefined)}
                    min={limit('min')}
                    max={limit('max')}
                    disabled={props.disabled || props.readOnly}
                    onPick={pickDay}
                />
            </div>
            <Question
                guesses={guesses}
                isOffer={!!moment}
                nameOf={guess => inWords(guess, 'long')}
                onAnswer={guess => enter(write(guess))}
            />
        </>
    );
}

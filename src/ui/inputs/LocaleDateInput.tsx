import type { ReactElement } from 'react';
import { TextInput, type TextInputProps } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { dayOf, readMoment } from '../../core/dates.js';
import { isRelative } from '../../core/periods.js';
import { formatValue } from '../chips/formatValue.js';
import { relativeName, relativeWordings } from '../i18n/relativeNames.js';
import { EXAMPLE_DAY, writeTypedDate } from '../i18n/typedDates.js';
import { readDateOrPeriod } from '../i18n/typedPeriods.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { CalendarButton, limitsOf } from './CalendarButton.js';
import { FixedOnly } from './FixedOnly.js';
import { PresentDates } from './PresentDates.js';
import { Question } from './Question.js';
import { useRelative, type RelativeProps } from './useRelative.js';
import { useRow } from './useRow.js';
import { useTypedText } from './useTypedText.js';
import { withEcho } from './withEcho.js';

/** The app's own `format` or `parse`, which is for dates alone. */
const forDates =
    (convert: TextInputProps['format']) =>
    (value: unknown): unknown =>
        convert && !isRelative(value) ? convert(value) : value;

/**
 * A day, a day and a time, or a relative date, as text that is read in the app's locale. A native date input goes by
 * the browser's locale, so that "10.03.2024" can silently become 3 October, and nothing can be pasted into it.
 */
export function LocaleDateInput({
    suggestsTime,
    relative,
    ...props
}: TextInputProps & RelativeProps & { suggestsTime?: boolean }): ReactElement {
    const { source } = props;
    const locale = useIntlLocale();
    const text = useText();
    const { setValue } = useFormContext();
    const row = useRow()?.row;
    const keepsTime = row ? row.definition.type !== 'date' : !!suggestsTime;
    const { isAllowed } = useRelative({ ...props, relative });
    const read = (typed: string) =>
        readDateOrPeriod(typed, locale, keepsTime, word => relativeWordings(word, text));
    const write = (date: unknown): string =>
        isRelative(date) ? relativeName(date, text) : writeTypedDate(date, locale, keepsTime);
    const [format, parse] = [forDates(props.format), forDates(props.parse)];
    const conversions = useTypedText({ read: typed => read(typed).date, write }, { format, parse });

    const value: unknown = useWatch({ name: source });
    const date: unknown = format(value);
    const moment = readMoment(date);
    const isEnd = /\.[01]$/.test(source);
    const inWords = (each: unknown, style: 'long' | 'full'): string =>
        formatValue(each, keepsTime ? 'datetime' : 'date', locale, text, style);
    const hasTime = keepsTime && moment?.precision !== 'day';
    const word = isRelative(value) ? value : undefined;
    const echo = word
        ? isAllowed && <PresentDates word={word} keepsTime={keepsTime} />
        : moment && inWords(date, isEnd || hasTime ? 'long' : 'full');

    const readings = read(conversions.format(value));
    // English with no region reads 03/04/2024 as Americans do, though its user may be anywhere.
    const hasDoubt = !readings.date || locale === 'en';
    const isOffered = (guess: string): boolean =>
        guess !== readings.date && (isAllowed || !isRelative(guess));
    const guesses = hasDoubt ? readings.guesses.filter(isOffered) : [];

    /** Puts a date in the input as if it were typed. */
    function enter(typed: string): void {
        const entered: unknown = conversions.parse(typed);
        setValue(source, entered, { shouldDirty: true, shouldValidate: true });
        props.onChange?.(entered);
    }

    function pick(day: string): void {
        if (isRelative(day)) return enter(write(day));
        const time = write(date).slice(writeTypedDate(date, locale, false).length);
        enter(write(day) + (moment ? time : ''));
    }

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
                    {...limitsOf(props)}
                    disabled={props.disabled || props.readOnly}
                    presets={isAllowed ? { picked: value, keepsTime } : undefined}
                    onPick={pick}
                />
            </div>
            {word && !isAllowed && <FixedOnly source={source} word={word} onFix={pick} />}
            <Question
                guesses={guesses}
                isOffer={!!moment}
                nameOf={guess => inWords(guess, 'long')}
                onAnswer={guess => enter(write(guess))}
            />
        </>
    );
}

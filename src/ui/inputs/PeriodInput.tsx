import { TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { useInput } from 'react-admin';
import { isPeriod, type Run } from '../../core/periods.js';
import {
    countsOtherUnits,
    NAMED_PERIODS,
    needsTime,
    relativeName,
    relativeWordings,
} from '../i18n/relativeNames.js';
import { plainCharacters } from '../i18n/typedCharacters.js';
import { readTypedNumber } from '../i18n/typedNumbers.js';
import { readTypedPeriod } from '../i18n/typedPeriods.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { FixedOnly } from './FixedOnly.js';
import { PresentDates } from './PresentDates.js';
import { SearchSelect } from './SearchSelect.js';
import { useRelative, type RelativeProps } from './useRelative.js';
import { useRow } from './useRow.js';
import type { ValueInputProps } from './valueInput.js';
import { withEcho } from './withEcho.js';

type Unit = Run['unit'];

const USUAL_COUNTS: Record<Unit, number[]> = {
    minutes: [15],
    hours: [24],
    days: [7, 30],
    weeks: [4],
    months: [3],
    years: [2],
};

/** Unlike a period, it may have anything for its number, which is still being typed. */
const TYPED_RUN = /^(last|next)_(.*)_(minutes|hours|days|weeks|months|years)$/;

/** Picks a period such as `this_week` or `last_30_days`, which stays a word so that it stays relative. */
export function PeriodInput({ source, label, ...props }: ValueInputProps & RelativeProps): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const keepsTime = useRow()?.row.definition.type === 'datetime';
    const { isUnderstood } = useRelative(props);
    const { field, fieldState } = useInput({ source });
    const [, direction, digits, heldUnit] = TYPED_RUN.exec(field.value) ?? [];
    const unit = heldUnit as Unit;
    const count = direction && (/^[1-9]\d{0,4}$/.test(digits) ? Number(digits) : USUAL_COUNTS[unit][0]);
    const period: string | undefined = direction ? `${direction}_${count}_${unit}` : field.value || undefined;
    const setCount = (typed: string) =>
        field.onChange(
            `${direction}_${/^\p{Nd}+$/u.test(typed) ? readTypedNumber(typed, locale) : typed}_${unit}`,
        );

    const nameOf = (word: string): string => relativeName(word, text);
    const isOffered = (word: string): boolean =>
        isPeriod(word) && (keepsTime || !needsTime(word)) && (isUnderstood || !countsOtherUnits(word));

    /** Typing "45" offers 45 of each unit. */
    function optionsFor(typed: string): string[] {
        const typedCount = Number(/\d+/.exec(plainCharacters(typed))?.[0] ?? 0);
        const runs = ['last', 'next'].flatMap(way =>
            Object.entries(USUAL_COUNTS).flatMap(([each, usual]) => {
                const counts = new Set([...usual, typedCount, each === unit ? Number(count) : 0]);
                return [...counts].sort((a, b) => a - b).map(length => `${way}_${length}_${each}`);
            }),
        );
        const [days, longer] = [NAMED_PERIODS.slice(0, 3), NAMED_PERIODS.slice(3)];
        return [...days, ...runs, ...longer].filter(word => word === period || isOffered(word));
    }

    function meaningsOf(typed: string): string[] {
        const { date, guesses } = readTypedPeriod(typed, locale, keepsTime, word =>
            relativeWordings(word, text),
        );
        return (date ? [date] : guesses).filter(isOffered);
    }

    return (
        <>
            <SearchSelect
                label={label}
                source={source}
                optionsFor={optionsFor}
                meaningsOf={meaningsOf}
                nameOf={nameOf}
                value={period}
                onPick={field.onChange}
                isInvalid={fieldState.invalid && !direction}
                message={
                    isPeriod(field.value) && withEcho(<PresentDates word={field.value} keepsTime />, false)
                }
            />
            {direction && (
                <TextField
                    label={text(unit === 'days' ? 'days' : `calendar.units.${unit}`)}
                    style={{ flex: '0 0 64px' }}
                    value={digits}
                    onChange={({ target }) => setCount(target.value.trim())}
                    error={fieldState.invalid}
                    autoComplete="off"
                />
            )}
            {!isUnderstood && countsOtherUnits(period) && <FixedOnly source={source} word={field.value} />}
        </>
    );
}

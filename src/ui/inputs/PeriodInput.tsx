import { TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { useInput } from 'react-admin';
import { english } from '../i18n/english.js';
import { plainCharacters } from '../i18n/typedCharacters.js';
import { readTypedNumber } from '../i18n/typedNumbers.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { SearchSelect } from './SearchSelect.js';
import type { ValueInputProps } from './valueInput.js';

type Preset = keyof typeof english.periods;

const USUAL_DAYS = [7, 30];
const RUN_OF_DAYS = /^(last|next)_(.*)_days$/;

/** Picks a period such as `this_week` or `last_30_days`, which stays a word so that it stays relative. */
export function PeriodInput({ source, label }: ValueInputProps): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const { field, fieldState } = useInput({ source });
    const [, direction, days] = RUN_OF_DAYS.exec(field.value) ?? [];
    const count = /^[1-9]\d*$/.test(days) ? Number(days) : USUAL_DAYS[0];
    const setDays = (typed: string) =>
        field.onChange(
            `${direction}_${/^\p{Nd}+$/u.test(typed) ? readTypedNumber(typed, locale) : typed}_days`,
        );

    /** Typing "last 45" offers the last 45 days. */
    function optionsFor(typed: string): string[] {
        const typedCount = Number(/[1-9]\d*/.exec(plainCharacters(typed))?.[0] ?? count);
        const counts = [...new Set([...USUAL_DAYS, count, typedCount])].sort((a, b) => a - b);
        return Object.keys(english.periods).flatMap(preset =>
            preset.includes('_n_') ? counts.map(each => preset.replace('_n_', `_${each}_`)) : preset,
        );
    }

    function nameOf(period: string): string {
        const [, way, length] = RUN_OF_DAYS.exec(period) ?? [];
        const preset = (way ? `${way}_n_days` : period) as Preset;
        return text(`periods.${preset}`, way ? { smart_count: Number(length) } : undefined);
    }

    return (
        <>
            <SearchSelect
                label={label}
                source={source}
                optionsFor={optionsFor}
                nameOf={nameOf}
                value={direction ? `${direction}_${count}_days` : field.value || undefined}
                onPick={field.onChange}
                isInvalid={fieldState.invalid && !direction}
            />
            {direction && (
                <TextField
                    label={text('days')}
                    style={{ flex: '0 0 64px' }}
                    value={days}
                    onChange={({ target }) => setDays(target.value.trim())}
                    error={fieldState.invalid}
                    autoComplete="off"
                />
            )}
        </>
    );
}

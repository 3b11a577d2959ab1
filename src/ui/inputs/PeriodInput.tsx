import { MenuItem, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { useInput } from 'react-admin';
import { english } from '../i18n/english.js';
import { readTypedNumber } from '../i18n/typedNumbers.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import type { ValueInputProps } from './valueInput.js';

type Preset = keyof typeof english.periods;

/** Picks a period such as `this_week` or `last_30_days`, which stays a word so that it stays relative. */
export function PeriodInput({ source, label }: ValueInputProps): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const { field, fieldState } = useInput({ source });
    const [, direction, days] = /^(last|next)_(.*)_days$/.exec(field.value) ?? [];
    const setDays = (typed: string) =>
        field.onChange(
            `${direction}_${/^\p{Nd}+$/u.test(typed) ? readTypedNumber(typed, locale) : typed}_days`,
        );
    return (
        <>
            <TextField
                select
                size="small"
                label={label}
                value={direction ? `${direction}_n_days` : field.value}
                onChange={({ target }) => field.onChange(target.value.replace('_n_', `_${days ?? 7}_`))}
                error={fieldState.invalid && !direction}
                style={{ flex: '9 1 140px' }}
            >
                {(Object.keys(english.periods) as Preset[]).map(preset => (
                    <MenuItem key={preset} value={preset}>
                        {text(`periods.${preset}`)}
                    </MenuItem>
                ))}
            </TextField>
            {direction && (
                <TextField
                    size="small"
                    label={text('days')}
                    style={{ flexBasis: 72 }}
                    value={days}
                    onChange={({ target }) => setDays(target.value.trim())}
                    error={fieldState.invalid}
                    autoComplete="off"
                />
            )}
        </>
    );
}

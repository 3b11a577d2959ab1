import { Box } from '@mui/material';
import type { ReactElement } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { isRelative } from '../../core/periods.js';
import { relativeName } from '../i18n/relativeNames.js';
import { useText } from '../i18n/useText.js';
import { CalendarButton, limitsOf } from './CalendarButton.js';
import { FixedOnly } from './FixedOnly.js';
import { ListInput } from './ListInput.js';
import { PresentDates } from './PresentDates.js';
import { useRelative, type RelativeProps } from './useRelative.js';
import { useRow } from './useRow.js';
import type { ValueInputProps } from './valueInput.js';

const MOST_ECHOES = 8;

/** Leaves room for the calendar's button. The form's own rule for the padding is hard to outrank. */
const BESIDE_BUTTON = { '& .MuiOutlinedInput-root:not(#_)': { paddingInlineEnd: '28px' } };

/** A list of dates, fixed or relative, which are typed or picked one at a time. */
export function DateListInput(props: ValueInputProps & RelativeProps): ReactElement {
    const { source } = props;
    const text = useText();
    const keepsTime = useRow()?.row.definition.type === 'datetime';
    const { isAllowed } = useRelative(props);
    const { setValue } = useFormContext();
    const value: unknown = useWatch({ name: source });
    const items: unknown[] = Array.isArray(value) ? value : [];
    const words = items.filter(isRelative);
    const change = (next: unknown[]): void =>
        setValue(source, [...new Set(next)], { shouldDirty: true, shouldValidate: true });

    const echoes = words.slice(0, MOST_ECHOES).map(word => (
        <span key={word} style={{ display: 'block' }}>
            {relativeName(word, text)}
            {text('chips.colon')}
            <PresentDates word={word} keepsTime={keepsTime} />
        </span>
    ));
    const withCalendar = (input: ReactElement): ReactElement => (
        <Box data-date="list" sx={BESIDE_BUTTON}>
            {input}
            <CalendarButton
                {...limitsOf(props)}
                presets={isAllowed ? { picked: undefined, keepsTime } : undefined}
                onPick={picked => change([...items, picked])}
            />
        </Box>
    );
    return (
        <>
            <ListInput {...props} echo={isAllowed && words.length > 0 && echoes} frame={withCalendar} />
            {!isAllowed &&
                words.map(word => (
                    <FixedOnly
                        key={word}
                        source={source}
                        word={word}
                        onFix={day => change(items.map(item => (item === word ? day : item)))}
                    />
                ))}
        </>
    );
}

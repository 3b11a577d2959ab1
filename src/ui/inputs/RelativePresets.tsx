import { ButtonBase, styled } from '@mui/material';
import { useId, type ReactElement } from 'react';
import { NOW } from '../../core/periods.js';
import type { StyledDiv } from '../form/formStyles.js';
import { presentDates, presentDays } from '../i18n/presentDates.js';
import { relativeName } from '../i18n/relativeNames.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import type { CalendarProps } from './Calendar.js';
import { useClock } from './useClock.js';

export interface RelativePresetsProps extends Pick<CalendarProps, 'min' | 'max' | 'onPick'> {
    /** What the input holds. */
    picked: unknown;
    keepsTime: boolean;
}

const RUNS = ['last_7_days', 'last_30_days', 'next_7_days', 'this_month'];
const FOR_DAYS = ['today', 'yesterday', 'tomorrow', ...RUNS, 'last_month'];
const FOR_TIMES = [NOW, 'today', 'yesterday', 'last_24_hours', ...RUNS];

/** The usual relative values, beside the calendar. Any other can be typed. */
export function RelativePresets({ picked, keepsTime, min, max, onPick }: RelativePresetsProps): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const clock = useClock();
    const id = useId();

    function isInLimits(word: string): boolean {
        const [first = '', last = ''] = presentDays(word, clock) ?? presentDays('today', clock) ?? [];
        return (!min || last >= min.slice(0, 10)) && (!max || first <= max.slice(0, 10));
    }

    return (
        <Root role="group" aria-labelledby={id}>
            <b id={id}>{text('calendar.relative')}</b>
            {(keepsTime ? FOR_TIMES : FOR_DAYS).filter(isInLimits).map(word => (
                <ButtonBase
                    key={word}
                    title={presentDates(word, keepsTime, clock, locale)}
                    aria-pressed={word === picked}
                    onClick={() => onPick(word)}
                >
                    {relativeName(word, text)}
                </ButtonBase>
            ))}
            <small>{text('calendar.relative_hint', { example: relativeName('last_3_months', text) })}</small>
        </Root>
    );
}

const Root: StyledDiv = /* @__PURE__ */ styled('div')(
    ({ theme: { breakpoints, palette, spacing, typography } }) => ({
        ...typography.body2,
        boxSizing: 'border-box',
        width: 176,
        padding: spacing(1),
        display: 'grid',
        alignContent: 'start',
        borderInlineStart: `1px solid ${palette.divider}`,
        // On a phone it goes under the calendar, and takes that one's width.
        [breakpoints.down('sm')]: {
            width: 0,
            minWidth: '100%',
            gridTemplateColumns: '1fr 1fr',
            borderInlineStart: 0,
            borderTop: `1px solid ${palette.divider}`,
        },
        '& > b, & > small': {
            ...typography.caption,
            gridColumn: '1 / -1',
            padding: spacing(0.75, 1),
            lineHeight: 1.3,
            color: palette.text.secondary,
        },
        '& > button': {
            justifyContent: 'flex-start',
            minHeight: 28,
            paddingInline: spacing(1),
            borderRadius: 4,
            font: 'inherit',
            textAlign: 'start',
            '&:hover': { backgroundColor: palette.action.hover },
            '&[aria-pressed=true]': {
                backgroundColor: palette.primary.main,
                color: palette.primary.contrastText,
            },
            '&.Mui-focusVisible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: 1 },
        },
    }),
);

import { ButtonBase, IconButton, styled, Typography, useTheme } from '@mui/material';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { StyledDiv } from '../form/formStyles.js';
import { NextIcon, SkipIcon } from '../form/icons.js';
import { calendarOf } from '../i18n/otherCalendars.js';
import { presentDays } from '../i18n/presentDates.js';
import { useIntlLocale, useText, type TextKey } from '../i18n/useText.js';
import { addDays, dayInMonth, monthStart, turnMonths, weeksAround, weekStart } from './calendarDays.js';
import { useClock } from './useClock.js';

export interface CalendarProps {
    /** The day that the input holds. Like the others, it is in ISO 8601. */
    day?: string;
    min?: string;
    max?: string;
    onPick: (day: string) => void;
}

/** A month to pick a day from, with the keys of the ARIA date picker. */
export function Calendar({ day: picked, min, max, onPick }: CalendarProps): ReactElement {
    const locale = useIntlLocale();
    const text = useText();
    const forward = useTheme().direction === 'rtl' ? -1 : 1;
    const id = useId();
    const [today] = presentDays('today', useClock()) ?? presentDays('today', {})!;
    // The arrows of the header move the month, but leave the focus where it is.
    const [cursor, setCursor] = useState({ day: picked ?? today, takesFocus: true });
    const cursorButton = useRef<HTMLButtonElement>(null);
    useEffect(() => {
        if (cursor.takesFocus) cursorButton.current?.focus();
    }, [cursor]);

    const say = (day: string, style: Intl.DateTimeFormatOptions): string =>
        new Date(day).toLocaleDateString(locale, { ...style, calendar: calendarOf(locale), timeZone: 'UTC' });

    function move(event: KeyboardEvent): void {
        const { day } = cursor;
        const months = event.shiftKey ? 12 : 1;
        const targets: Record<string, string | undefined> = {
            ArrowLeft: addDays(day, -forward),
            ArrowRight: addDays(day, forward),
            ArrowUp: addDays(day, -7),
            ArrowDown: addDays(day, 7),
            Home: weekStart(day, locale),
            End: addDays(weekStart(day, locale), 6),
            PageUp: turnMonths(day, -months, locale),
            PageDown: turnMonths(day, months, locale),
        };
        const target = targets[event.key];
        if (!target) return;
        event.preventDefault();
        setCursor({ day: target, takesFocus: true });
    }

    function turnButton(label: TextKey, months: number): ReactElement {
        const Icon = Math.abs(months) > 1 ? SkipIcon : NextIcon;
        return (
            <IconButton
                size="small"
                aria-label={text(label)}
                onClick={() => setCursor({ day: turnMonths(cursor.day, months, locale), takesFocus: false })}
            >
                <Icon fontSize="small" style={{ scale: `${Math.sign(months) * forward} 1` }} />
            </IconButton>
        );
    }

    function dayButton(day: string): ReactElement | null {
        if (monthStart(day, locale) !== monthStart(cursor.day, locale)) return null;
        // Not `disabled`, which the cursor could not cross.
        const isOut = (!!min && day < min.slice(0, 10)) || (!!max && day > max.slice(0, 10));
        return (
            <ButtonBase
                ref={day === cursor.day ? cursorButton : undefined}
                tabIndex={day === cursor.day ? 0 : -1}
                aria-label={say(day, { dateStyle: 'full' })}
                aria-current={day === today ? 'date' : undefined}
                aria-disabled={isOut || undefined}
                onClick={() => !isOut && onPick(day)}
            >
                {dayInMonth(day, locale).toLocaleString(locale)}
            </ButtonBase>
        );
    }

    const weeks = weeksAround(cursor.day, locale);
    return (
        <Root>
            <div>
                {turnButton('calendar.previous_year', -12)}
                {turnButton('calendar.previous_month', -1)}
                <Typography id={id} component="span" variant="subtitle2" aria-live="polite">
                    {say(cursor.day, { month: 'long', year: 'numeric' })}
                </Typography>
                {turnButton('calendar.next_month', 1)}
                {turnButton('calendar.next_year', 12)}
            </div>
            <table role="grid" aria-labelledby={id} onKeyDown={move}>
                <thead>
                    <tr>
                        {weeks[0].map((day, index) => (
                            <th key={index} scope="col" abbr={say(day, { weekday: 'long' })}>
                                {say(day, { weekday: 'narrow' })}
                            </th>
                        ))}
                    </tr>
                </thead>
                <tbody>
                    {weeks.map(week => (
                        <tr key={week[0]}>
                            {week.map(day => (
                                <td key={day} role="gridcell" aria-selected={day === picked}>
                                    {dayButton(day)}
                                </td>
                            ))}
                        </tr>
                    ))}
                </tbody>
            </table>
        </Root>
    );
}

const Root: StyledDiv = /* @__PURE__ */ styled('div')(({ theme: { palette, spacing, typography } }) => ({
    ...typography.body2,
    padding: spacing(1),
    '& > div': { display: 'flex', alignItems: 'center', '& > span': { flex: 1, textAlign: 'center' } },
    '& table': { borderCollapse: 'collapse' },
    '& th': { ...typography.caption, height: 28, color: palette.text.secondary },
    '& td': { width: 38, height: 36, padding: 0, textAlign: 'center' },
    '& td > button': {
        width: 34,
        height: 34,
        borderRadius: '50%',
        font: 'inherit',
        '&:hover': { backgroundColor: palette.action.hover },
        '&[aria-current]': { boxShadow: `inset 0 0 0 1px ${palette.text.secondary}` },
        '&[aria-disabled]': { color: palette.text.disabled, cursor: 'default' },
        '&.Mui-focusVisible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: 1 },
    },
    '& td[aria-selected=true] > button': {
        backgroundColor: palette.primary.main,
        color: palette.primary.contrastText,
    },
}));

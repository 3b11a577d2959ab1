import type { ReactElement } from 'react';
import { presentDates } from '../i18n/presentDates.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { useClock } from '../inputs/useClock.js';
import { formatPeriod } from './formatValue.js';

interface RelativeTextProps {
    word: string;
    keepsTime: boolean;
    /** What the chip calls it. */
    name: string;
}

/** A relative value in a chip, with the dates that it means as its tooltip. */
export function RelativeText({ word, keepsTime, name }: RelativeTextProps): ReactElement {
    return <bdi title={presentDates(word, keepsTime, useClock(), useIntlLocale())}>{name}</bdi>;
}

/** The same for the value of `within`. */
export function PeriodText({ period }: { period: string }): ReactElement {
    return <RelativeText word={period} keepsTime name={formatPeriod(period, useText())} />;
}

import type { ReactNode } from 'react';
import { presentDates } from '../i18n/presentDates.js';
import { useIntlLocale } from '../i18n/useText.js';
import { useClock } from './useClock.js';

/** The dates that a relative value means, kept up with the clock. */
export function PresentDates({ word, keepsTime }: { word: string; keepsTime: boolean }): ReactNode {
    return presentDates(word, keepsTime, useClock(), useIntlLocale());
}

import { isPeriod, NOW, readRun } from '../../core/periods.js';
import { english } from './english.js';
import type { Text, TextKey } from './useText.js';

type FormText = Text<typeof english>;

/** Whether a period counts minutes or hours, which only a datetime field has. */
export const needsTime = (value: unknown): boolean =>
    ['minutes', 'hours'].includes(readRun(value)?.unit ?? '');

/** Whether a period counts something else than days. An app's own `within` need not know these. */
export const countsOtherUnits = (value: unknown): boolean => (readRun(value)?.unit ?? 'days') !== 'days';

/** The relative values that have no number in them. */
export const NAMED_PERIODS: string[] = /* @__PURE__ */ Object.keys(english.periods).filter(isPeriod);

/** A relative value by itself, as an input or a menu shows it: "Last 30 days". */
export function relativeName(word: string, text: FormText): string {
    const run = readRun(word);
    if (!run) return text(word === NOW ? 'calendar.now' : (`periods.${word}` as TextKey));
    const { direction, count, unit } = run;
    const key: TextKey =
        unit === 'days' ? `periods.${direction}_n_days` : `calendar.runs.${direction}_${unit}`;
    return text(key, { smart_count: count });
}

/** The same after a preposition: "the last 30 days". */
export function relativePhrase(word: string, text: FormText): string {
    const run = readRun(word);
    if (!run) return text(`phrases.periods.${word}` as TextKey);
    return text(`phrases.periods.${run.direction}_${run.unit}`, { smart_count: run.count });
}

/** Both, for reading what is typed. */
export const relativeWordings = (word: string, text: FormText): string[] => [
    relativeName(word, text),
    relativePhrase(word, text),
];

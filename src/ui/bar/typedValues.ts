import { readMoment } from '../../core/dates.js';
import { isTemporal } from '../../core/fieldTypes.js';
import { isRelative } from '../../core/periods.js';
import { countsOtherUnits, needsTime, relativeWordings } from '../i18n/relativeNames.js';
import { cleanText } from '../i18n/typedCharacters.js';
import { guessNumbers, readTypedNumber, symbolIn, writeTypedNumber } from '../i18n/typedNumbers.js';
import { readDateOrPeriod } from '../i18n/typedPeriods.js';
import { readTypedTime } from '../i18n/typedTimes.js';
import { relativeIn } from '../inputs/useRelative.js';
import type { Row } from '../state/items.js';
import { enteredValueSchema, withDateExample, type Say } from '../state/valueSchema.js';
import type { OfferedField } from './fieldIndex.js';
import type { Setting } from './useSetting.js';

/** What text means on a field. With no `value` it is unclear. `guesses` are what else it may mean. */
export interface Typed {
    value?: unknown;
    guesses: unknown[];
}

export function readDate(text: string, keepsTime: boolean, { locale, formText }: Setting): Typed {
    // What "Copy as text" writes means the same in every locale and on every server.
    if (readMoment(text)?.offset !== undefined || isRelative(text)) return { value: text, guesses: [] };
    const { date, guesses } = readDateOrPeriod(text, locale, keepsTime, word =>
        relativeWordings(word, formText),
    );
    // English with no region reads 03/04/2024 as Americans do, though its user may be anywhere.
    const hasDoubt = !date || locale === 'en';
    return { value: date, guesses: hasDoubt ? guesses.filter(guess => guess !== date) : [] };
}

/** Reads a number, a date, a time or a text as the form's inputs do. */
export function readTyped(text: string, { entering, definition }: OfferedField, setting: Setting): Typed {
    const { locale } = setting;
    if (entering === 'date') return readDate(text, definition.type === 'datetime', setting);
    if (entering === 'time') return { value: readTypedTime(text, locale), guesses: [] };
    if (entering !== 'number') return { value: cleanText(text) || undefined, guesses: [] };
    const value = readTypedNumber(text, locale);
    return { value, guesses: value === undefined ? guessNumbers(text, locale) : [] };
}

/** Text such as `10k` or `about 10` has readings to offer, of which Enter must not take one unseen. */
export function isUnclear(text: string, field: OfferedField, setting: Setting): boolean {
    const { value, guesses } = readTyped(text, field, setting);
    return value === undefined && guesses.length > 0;
}

const sayIn = ({ formText, locale }: Setting): Say =>
    withDateExample(({ text, args }) => formText(text, args), locale);

/** Why `readTyped` found no value in a text. */
export function whyUnread(text: string, field: OfferedField, setting: Setting): string {
    const { locale, formText } = setting;
    if (field.entering === 'time') return formText('errors.time');
    if (field.entering === 'date') {
        const advice = sayIn(setting)({ text: 'errors.date' });
        return isUnclear(text, field, setting)
            ? `${formText('entry.unclear', { value: text })} ${advice}`
            : advice;
    }
    const [, from, to] = /^(\d+)[-–](\d+)$/.exec(text) ?? [];
    if (from) return setting.text('bar.range_example', { example: `${from}..${to}` });
    const symbol = symbolIn(text);
    if (symbol) return formText('entry.symbol', { symbol });
    return formText('errors.number', { value: text, example: String(writeTypedNumber(1234.5, locale)) });
}

/** Why a row cannot have a word such as `today` for its value, if it has one and cannot. */
function whyNotRelative(row: Row, { scope, formText }: Setting): string | undefined {
    const { definition, operator, value } = row;
    const words = isTemporal(definition) ? [value].flat().filter(isRelative) : [];
    if (!words.length) return undefined;
    if (definition.type === 'date' && words.some(needsTime)) return formText('entry.needs_time');
    const { isAllowed, isUnderstood } = relativeIn(
        row,
        definition.built?.inputProps ?? {},
        scope.capabilities,
    );
    const isFine = operator.value === 'within' ? isUnderstood || !words.some(countsOtherUnits) : isAllowed;
    return isFine ? undefined : formText('entry.fixed_only');
}

/** What the form would say of a row's value, short of the app's own checks, which may take time. */
export function whyUnsound(row: Row, setting: Setting): string | undefined {
    const schema = enteredValueSchema(row, sayIn(setting), setting.locale);
    return whyNotRelative(row, setting) ?? schema.safeParse(row.value).error?.issues[0].message;
}

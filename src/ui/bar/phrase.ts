import type { Span } from '../../query/problems.js';
import type { Sign } from '../../query/signs.js';
import { signAt } from '../../query/tokenize.js';
import { quoted } from '../../query/words.js';
import { shapeOf } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { plainOperators, type OfferedField } from './fieldIndex.js';
import { fold } from './matching.js';
import type { Setting } from './useSetting.js';

/** Text that starts with a field's name, and is one condition on it: "state is not paid", "Chrome version > 1 000". */
export interface Phrase {
    field: OfferedField;
    sign?: Sign;
    /** One that is named in words. */
    operator?: FilterOperator;
    rest: string;
    restSpan: Span;
}

const MOST_CHARACTERS = 200;

/** Undefined for text that does not start with the whole name of a field. The longest name counts. */
export function readPhrase(text: string, setting: Setting): Phrase | undefined {
    if (text.length > MOST_CHARACTERS) return undefined;
    const ends = [...text.matchAll(/[\s:：<>=!≤≥≠]+/g)].map(({ index }) => index);
    for (const end of ends.reverse()) {
        const fields = setting.index.named(text.slice(0, end).trim());
        if (fields.length !== 1) continue;
        const afterName = end + text.slice(end).search(/\S|$/);
        const found = signAt(text, afterName);
        const start = found?.end ?? afterName;
        const rest = text.slice(start).trim();
        const phrase = { field: fields[0], sign: found?.sign, rest, restSpan: [start, text.length] as Span };
        return found ? phrase : { ...phrase, ...splitOperator(rest, fields[0], setting) };
    }
    return undefined;
}

/** Takes "greater than" or "is not" off the front of a value. */
function splitOperator(text: string, field: OfferedField, { scope, formText }: Setting): Partial<Phrase> {
    const is = fold(formText('phrases.is'));
    const shorter: Record<string, string> = { eq: is, neq: fold(formText('phrases.is_not')) };
    const wordings = plainOperators(scope, field).flatMap(operator => {
        const label = fold(scope.operatorLabel(field.definition, operator));
        const all = [label, shorter[operator.value]].filter(Boolean);
        const withoutIs = all
            .filter(each => each.startsWith(`${is} `))
            .map(each => each.slice(is.length + 1));
        return [...all, ...withoutIs].map(wording => ({ operator, wording }));
    });
    const words = text.split(/\s+/);
    for (let count = words.length; count > 0; count--) {
        const start = fold(words.slice(0, count).join(' '));
        const operator = wordings.find(({ wording }) => wording === start)?.operator;
        const isWhole = operator && (count === words.length || shapeOf(operator.value) !== 'none');
        if (isWhole) return { operator, rest: words.slice(count).join(' ') };
    }
    return {};
}

/**
 * The query that a phrase with a sign stands for, in which the spaces of its name and value are quoted. On text,
 * `title:css grid` is a condition and a search by the rules of the language, and stays so.
 */
export function queryOfPhrase({ field, sign, rest }: Phrase, typed: string): string[] {
    if (!sign) return [];
    const start = `${quoted(field.path)}${sign}`;
    const hasSpacedValue =
        /\s/.test(rest) &&
        !/["“”„«]|\s\(?-?[\p{L}_][\p{L}\p{N}_.]*[:<>=!]/u.test(rest) &&
        !['text', 'form'].includes(field.entering);
    const hasSpacedName = /^\s*[^\s:：<>=!≤≥≠]+\s+[^\s:：<>=!≤≥≠]/.test(typed);
    return [...(hasSpacedValue ? [start + quoted(rest)] : []), ...(hasSpacedName ? [start + rest] : [])];
}

import { resolveCount } from '../core/counts.js';
import { FilterError } from '../core/errors.js';
import { listedField, resolveField, stepsTo } from '../core/fields.js';
import { isNumeric } from '../core/fieldTypes.js';
import type { TranslateOptions } from '../core/options.js';
import { resolveRelation } from '../core/relations.js';
import { COUNT, ownerOf } from '../core/syntax/entries.js';
import { prefixWithin, type Lexicon, type Subject } from './clauses.js';
import { examplesOf } from './nearest.js';
import { readPlainValue } from './plainValues.js';
import { QueryError } from './problems.js';
import { asName, type Word } from './words.js';

/** The field of exactly this name. Undefined where the options have none. */
export function subjectNamed(name: string, options: TranslateOptions): Subject | undefined {
    try {
        return { name, field: resolveCount(name, name, options) ?? resolveField(name, name, options) };
    } catch (error) {
        if (error instanceof FilterError && error.code === 'unknown_field') return undefined;
        throw error;
    }
}

/** The names and values of a translator's options. */
export function fieldLexicon(options: TranslateOptions): Lexicon {
    const { fields } = options;
    let byLowerCase: Map<string, Set<string>> | undefined;

    /** The listed names, and the relations on the way to them, that differ from this one only in case. */
    function spellingsOf(name: string): string[] {
        if (!byLowerCase) {
            byLowerCase = new Map();
            for (const step of ['id', ...Object.keys(fields ?? {})].flatMap(stepsTo)) {
                const key = step.toLowerCase();
                byLowerCase.set(key, (byLowerCase.get(key) ?? new Set()).add(step));
            }
        }
        return [...(byLowerCase.get(name.toLowerCase()) ?? [])];
    }

    /** A catalog's fields have more paths than they list, and a count is never listed. */
    function withListedCase(name: string, word: Word): string {
        if (!fields || listedField(fields, name)) return name;
        const spellings = spellingsOf(name);
        if (spellings.includes(name)) return name;
        if (spellings.length === 1) return spellings[0];
        if (spellings.length > 1) {
            const names = examplesOf(spellings.map(asName));
            throw new QueryError('ambiguous_field', word.span, { text: word.text, names });
        }
        const owner = ownerOf(name);
        const [start = owner] = spellingsOf(owner);
        const last = name.slice(owner.length);
        const candidates = [start + last, start + last.toLowerCase(), name.toLowerCase()];
        return candidates.find(each => listedField(fields, each) || each.endsWith(COUNT)) ?? name;
    }

    function find(word: Word, within: string): Subject | undefined {
        const name = withListedCase(prefixWithin(within) + word.text, word);
        const subject = subjectNamed(name, options);
        const isOnTheWay = !subject && Object.keys(fields ?? {}).some(other => other.startsWith(`${name}.`));
        return isOnTheWay ? { name, field: resolveRelation(name, name, options) } : subject;
    }

    return {
        find,
        names: within =>
            Object.keys(fields ?? {})
                .filter(name => name.startsWith(prefixWithin(within)))
                .map(name => name.slice(prefixWithin(within).length)),
        regroup(words, { field }, isList) {
            if (isNumeric(field) && isList) checkIsNoGroupedNumber(words);
            return words;
        },
        value: (word, subject) => readPlainValue(word, subject, options),
    };
}

/** Nobody lists the number 000, so `views:1,000` is a slip. */
function checkIsNoGroupedNumber(words: Word[]): void {
    const isGroup = (word: Word, index: number): boolean =>
        /^0\d+$/.test(word.text) && !word.isQuoted && word.span[0] === words[index - 1]?.span[1] + 1;
    if (!words.some(isGroup)) return;
    const texts = words.map(({ text }) => text);
    throw new QueryError('grouped_number', [words[0].span[0], words.at(-1)!.span[1]], {
        text: texts.join(','),
        one: texts.join(''),
        several: texts.join(', '),
    });
}

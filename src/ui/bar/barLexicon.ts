import type { Lexicon, Subject } from '../../query/clauses.js';
import { examplesOf, nearest } from '../../query/nearest.js';
import { booleanOf, readPlainValue, unknownValue } from '../../query/plainValues.js';
import { QueryError } from '../../query/problems.js';
import { asName, rejoin, type Word } from '../../query/words.js';
import { readTypedNumber } from '../i18n/typedNumbers.js';
import { finderOf } from '../paste/names.js';
import { readListedNumber } from '../paste/numberLists.js';
import { isWhole } from '../state/values.js';
import { isLikeAnId, type Choice } from './choices.js';
import { EntryError } from './faults.js';
import type { OfferedField } from './fieldIndex.js';
import { kept } from './kept.js';
import { readTyped, whyUnread } from './typedValues.js';
import type { Setting } from './useSetting.js';

/** The records that names and ids in a query are looked for among. */
export interface Records {
    known: Choice[];
    /** Told of a text that none of them has. Without it, they are all that there is, and such a text is a fault. */
    onUnknown?: (field: OfferedField, text: string) => void;
}

type BarSubject = Subject & { offered: OfferedField };

const offeredIn = (subject: Subject): OfferedField => (subject as BarSubject).offered;

/** Names are paths or labels, and values are read as the form reads them. It knows only the fields on offer. */
export function barLexicon(setting: Setting, records: Records): Lexicon {
    const { index, locale, formText } = setting;

    function find({ text, span }: Word, within: string): BarSubject | undefined {
        const [offered, ...others] = index.named(text, within);
        if (others.length > 0) {
            const names = examplesOf([offered, ...others].map(({ path }) => asName(path)));
            throw new QueryError('ambiguous_field', span, { text, names });
        }
        if (!offered) return undefined;
        return { name: offered.name, field: offered.definition, label: offered.label, typed: text, offered };
    }

    /** An id comes before a name, so that copied text means the same in every language. */
    function idAmong(
        choices: Choice[],
        idsNamed: (text: string) => unknown[],
        { text, span }: Word,
    ): unknown {
        const byId = choices.find(({ id }) => String(id) === text);
        const ids = byId ? [byId.id] : idsNamed(text);
        if (ids.length < 2) return ids[0];
        throw new QueryError('ambiguous_value', span, { text, names: examplesOf(ids.map(String)) });
    }

    function readChoice(word: Word, field: OfferedField): unknown {
        const choices = index.choices(field);
        const id = idAmong(choices, text => index.idsNamed(field, text), word);
        const value = id === undefined && field.entering === 'boolean' ? booleanOf(word.text) : id;
        if (value !== undefined) return value;
        if (!choices.length)
            throw new EntryError(formText('entry.no_match', { value: word.text }), word.span);
        throw unknownValue(
            word,
            field.label,
            choices.map(({ name }) => name),
        );
    }

    const recordsOf = kept((name: string) => records.known.filter(record => record.field === name));
    const finderFor = kept((name: string) => finderOf(recordsOf(name)));

    function readReference(word: Word, field: OfferedField): unknown {
        const id = idAmong(recordsOf(field.name), text => finderFor(field.name)(text), word);
        const mayBeAnother = records.onUnknown && isLikeAnId(word.text) && String(id) !== word.text;
        if (id !== undefined && !mayBeAnother) return id;
        if (records.onUnknown) {
            records.onUnknown(field, word.text);
            return word.text;
        }
        const names = recordsOf(field.name).map(({ name }) => name);
        if (nearest(word.text, names)) throw unknownValue(word, field.label, names);
        throw new EntryError(formText('entry.no_match', { value: word.text }), word.span);
    }

    function value(word: Word, subject: Subject): unknown {
        const field = offeredIn(subject);
        if (field.entering === 'choice' || field.entering === 'boolean') return readChoice(word, field);
        if (field.entering === 'reference') return readReference(word, field);
        if (field.entering === 'form' || field.entering === 'text') return readPlainValue(word, subject, {});
        const read = readTyped(word.text, field, setting).value;
        if (read === undefined) throw new EntryError(whyUnread(word.text, field, setting), word.span);
        return read;
    }

    /** `1,500` is one number after `>`. In a list it may be one or two, unless only one of those makes sense. */
    function regroup(words: Word[], subject: Subject, isList: boolean): Word[] {
        const field = offeredIn(subject);
        if (field.entering !== 'number') return words;
        const runs = rejoin(words, joint => joint === ',');
        if (!isList) return runs;
        let next = 0;
        return runs.flatMap(run => {
            const parts: Word[] = [];
            while (next < words.length && words[next].span[1] <= run.span[1]) parts.push(words[next++]);
            const one = readTypedNumber(run.text, locale);
            const isSpaced = /\d\s+\d/.test(run.text);
            if ((parts.length === 1 && !isSpaced) || one === undefined) return parts;

            if (readListedNumber(run.text, locale, isWhole(field)) !== undefined) return [run];
            const several = run.text.split(/[\s,]+/).join(', ');
            throw new QueryError('grouped_number', run.span, { text: run.text, one: String(one), several });
        });
    }

    return {
        find,
        names: within => index.fields(within).map(({ path }) => path),
        labels: within => index.fields(within).map(({ label }) => label),
        regroup,
        value,
    };
}

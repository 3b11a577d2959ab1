import { checkLimit } from '../core/limits.js';
import { anyOf, isSearched, negated, type Clause, type Lexicon, type Subject, type Test } from './clauses.js';
import { asWords } from './phrases.js';
import { at, QueryError, type Span } from './problems.js';
import { boundOfSign } from './signs.js';
import type { Term } from './tokenize.js';
import { asName, isMissing, rejoin, type Word } from './words.js';

const isRangeJoint = (joint: string | undefined): boolean => !!joint && joint !== ',';

const isOpenEnd = ({ text, isQuoted }: Word): boolean => !isQuoted && (text === '*' || text === '');

/** The word with the stars at its ends taken out of its text. */
export function withoutStars(word: Word): Word {
    if (word.isQuoted) return word;
    const starBefore = word.text.startsWith('*');
    const starAfter = word.text.endsWith('*');
    const text = word.text.slice(Number(starBefore), word.text.length - Number(starAfter));
    if (text === '' || text.includes('*')) throw new QueryError('bad_star', word.span, { text: word.text });
    return { ...word, text, starBefore, starAfter };
}

/** On a field with `words`, text that is to be found as it stands must be marked as one phrase. */
export const containing = (text: string, { field }: Subject): unknown =>
    field.words && text !== '' ? (asWords([text]) ?? { phrase: text }) : text;

/** The error for the comma before a word that is no value. */
export const strayComma = ({ span: [start] }: Word): QueryError =>
    new QueryError('stray_comma', [start - 1, start]);

/** What `name:value` and its kin say of a field. */
export function readTerm({ sign, values, span }: Term, subject: Subject, lexicon: Lexicon): Clause {
    const test = (operator: Test['operator'], value: unknown): Test => ({
        kind: 'test',
        subject,
        operator,
        value,
        span,
    });
    const spanOf = (words: Word[]): Span => [words[0].span[0], words.at(-1)!.span[1]];

    function valueOf(word: Word): unknown {
        if (word.starBefore || word.starAfter)
            throw new QueryError('bad_star', word.span, { text: word.text });
        return at(word.span, () => lexicon.value(word, subject));
    }

    function equalsAny(words: Word[]): Test {
        const read = words.map(valueOf);
        return read.length === 1 ? test('eq', read[0]) : test('eq_any', read);
    }

    function readRange(ends: Word[]): Test {
        if (ends.length > 2) throw new QueryError('bad_range', spanOf(ends));
        const [from, to] = ends.map(end => (isOpenEnd(end) ? null : valueOf(end)));
        const leavesOutEnd = ends[1].joint === '..<';
        if (to === null) return from === null ? test('not_null', true) : test('gte', from);
        if (from === null) return test(leavesOutEnd ? 'lt' : 'lte', to);
        return test(leavesOutEnd ? 'gte_lt' : 'between', [from, to]);
    }

    /** Undefined for a value that the field is to equal. */
    function readSearch(word: Word): Test | undefined {
        const hasStar = word.isQuoted ? word.starBefore || word.starAfter : word.text.includes('*');
        if (!hasStar && !isSearched(subject.field)) return undefined;
        const { text, starBefore, starAfter } = withoutStars(word);
        if (!starBefore === !starAfter) return test('q', containing(text, subject));
        return test(starAfter ? 'starts_with' : 'ends_with', text);
    }

    function readAlternatives(words: Word[]): Clause {
        const equalled: Word[] = [];
        const tests: Test[] = [];
        for (const item of itemsOf(words)) {
            const other = item.length > 1 ? readRange(item) : readSearch(item[0]);
            if (other) tests.push(other);
            else equalled.push(item[0]);
        }
        return anyOf(equalled.length ? [equalsAny(equalled), ...tests] : tests, span);
    }

    at(span, () => checkLimit('list items', values.length, ''));
    // In `title:wait...` and after any other sign, dots are plain characters.
    const hasRanges = sign === ':' && !isSearched(subject.field);
    const undotted = hasRanges ? values : rejoin(values, isRangeJoint);
    const bound = boundOfSign(sign);
    const isList = !bound && !undotted.some(({ joint }) => isRangeJoint(joint));
    const words = lexicon.regroup(undotted, subject, isList);

    const [missing] = itemsOf(words).find(item => item.every(isMissing)) ?? [];
    if (missing?.joint) throw strayComma(missing);
    if (missing)
        throw new QueryError('needs_value', span, {
            text: `${asName(subject.typed ?? subject.name)}${sign}…`,
        });
    if (sign === ':') return readAlternatives(words);
    if (words.some(({ joint }) => isRangeJoint(joint))) throw new QueryError('bad_range', spanOf(words));
    if (!bound) return sign === '=' ? equalsAny(words) : negated(equalsAny(words), span);
    if (words.length > 1) throw new QueryError('one_value', spanOf(words), { text: sign });
    return test(bound, valueOf(words[0]));
}

/** The items of a list, each a value or the ends of a range. */
function itemsOf(words: Word[]): Word[][] {
    const items: Word[][] = [];
    for (const word of words) {
        if (isRangeJoint(word.joint)) items.at(-1)!.push(word);
        else items.push([word]);
    }
    return items;
}

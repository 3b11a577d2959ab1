import { anyOf, isSearched, negated, type Clause, type Lexicon, type Subject } from './clauses.js';
import { examplesOf, nearest } from './nearest.js';
import type { Nested, Syntax } from './parseSyntax.js';
import { asWords } from './phrases.js';
import { QueryError } from './problems.js';
import { readTerm, strayComma, withoutStars } from './readTerm.js';
import type { Search, Term } from './tokenize.js';
import { asName, isMissing, nameIn, type Word } from './words.js';

/** Finds the fields of a query, and reads its values. */
export function readClauses(whole: Syntax, lexicon: Lexicon): Clause {
    function subjectOf(name: Word, within: string): Subject {
        const subject = lexicon.find(name, within);
        if (subject) return subject;
        const { text, span } = name;
        const names = lexicon.names(within);
        const near = nearest(text, names) ?? nearest(text, lexicon.labels?.(within) ?? []);
        if (near) throw new QueryError('near_field', span, { text, nearest: asName(near) });
        if (!names.length) throw new QueryError('no_fields', span, { text });
        throw new QueryError('unknown_field', span, { text, names: examplesOf(names.map(asName)) });
    }

    /** A table may have a column named `no`, and then `no:17` is about that. */
    function isNullTest({ name, sign, values }: Term, within: string): boolean {
        if (sign !== ':' || name.isQuoted || !/^(has|no)$/i.test(name.text)) return false;
        return !!lexicon.find(values[0], within) || !lexicon.find(name, within);
    }

    function readNullTest({ name, values, span }: Term, within: string): Clause {
        if (values.some(isMissing)) throw new QueryError('needs_value', span, { text: `${name.text}:…` });
        const tests = values.map((word): Clause => {
            const subject = subjectOf(word, within);
            const test: Clause = { kind: 'test', subject, operator: 'not_null', value: true, span };
            return name.text.toLowerCase() === 'no' ? negated(test, span) : test;
        });
        return anyOf(tests, span);
    }

    function readNested({ name, inner, span }: Nested, within: string, isNegated: boolean): Clause {
        const subject = subjectOf(name, within);
        const words = isSearched(subject.field) && subject.field.words && inner && wordsIn(inner);
        if (words) {
            const test: Clause = { kind: 'test', subject, operator: 'q', value: words, span };
            return isNegated ? negated(test, span) : test;
        }
        if ((subject.field.type ?? 'relation') !== 'relation') {
            throw new QueryError('no_relation', span, { name: asName(subject.typed ?? subject.name) });
        }
        // That no row fails a test is that every row passes it.
        if (isNegated && inner?.kind === 'not' && inner.isOfBrackets) {
            return {
                kind: 'related',
                subject,
                quantifier: 'every',
                inner: read(inner.child, subject.name),
                span,
            };
        }
        const quantifier = isNegated ? 'none' : 'some';
        return { kind: 'related', subject, quantifier, inner: inner && read(inner, subject.name), span };
    }

    /** Searched for as text, `+status:open` or the end of `title:a,views>1` would find nothing and not say why. */
    function fieldIn(word: Word, within: string): Word | undefined {
        const name = nameIn(word);
        return name && lexicon.find(name, within) && name;
    }

    function readCondition(term: Term, within: string): Clause {
        const subject = subjectOf(term.name, within);
        const other = term.values.find(word => word.joint === ',' && fieldIn(word, within));
        if (other) throw strayComma(other);
        return readTerm(term, subject, lexicon);
    }

    function readSearch(search: Search, within: string): Clause {
        const name = fieldIn(search.word, within);
        if (!name) return { ...search, word: searchWord(search) };
        throw new QueryError('no_condition', search.span, { text: search.word.text, name: name.text });
    }

    function read(syntax: Syntax, within: string): Clause {
        switch (syntax.kind) {
            case 'term':
                if (isNullTest(syntax, within)) return readNullTest(syntax, within);
                return readCondition(syntax, within);
            case 'search':
                return readSearch(syntax, within);
            case 'nested':
                return readNested(syntax, within, false);
            case 'not':
                if (syntax.child.kind === 'nested') return readNested(syntax.child, within, true);
                return negated(read(syntax.child, within), syntax.span);
            default: {
                const { kind, span } = syntax;
                const members = syntax.children.map(child => read(child, within));
                const children = members.flatMap(member =>
                    member.kind === kind ? member.children : [member],
                );
                return { kind, children, span };
            }
        }
    }

    return read(whole, '');
}

/** A search finds its text anywhere, so it cannot honour a star at only one end. */
function searchWord({ word }: Search): Word {
    const plain = withoutStars(word);
    if (!plain.starBefore === !plain.starAfter) return plain;
    throw new QueryError('bad_star', word.span, { text: word.text });
}

/** The text for `name:(smith john)`. Undefined where the brackets hold more than words. */
function wordsIn(inner: Syntax): string | undefined {
    const members = inner.kind === 'and' ? inner.children : [inner];
    const searches = members.filter(member => member.kind === 'search');
    return searches.length === members.length
        ? asWords(searches.map(each => searchWord(each).text))
        : undefined;
}

import { checkLimit } from '../core/limits.js';
import { at, QueryError, type Span } from './problems.js';
import { signAt, tokenize, type Opening, type Search, type Term, type Token } from './tokenize.js';
import { keywordOf, type Keyword, type Word } from './words.js';

/** `lines:(…)`. */
export interface Nested {
    kind: 'nested';
    name: Word;
    /** Undefined where the brackets are empty. */
    inner?: Syntax;
    span: Span;
}

/** How a query is put together. Nothing in it has been looked up among the fields yet. */
export type Syntax =
    | Term
    | Search
    | Nested
    | { kind: 'and' | 'or'; children: Syntax[]; span: Span }
    | { kind: 'not'; child: Syntax; isOfBrackets: boolean; span: Span };

/** Words of the user's language, in lower case, with the keyword that each would be a slip for. */
type Keywords = Record<string, Keyword>;

/** Undefined for a query with nothing in it. */
export function parseSyntax(text: string, localWords: Keywords = {}): Syntax | undefined {
    at([0, text.length], () => checkLimit('characters of names and values', text.length, ''));
    const tokens = tokenize(text);
    const pull = (): Token | undefined => tokens.next().value;
    let next = pull();
    let last: Token | undefined;
    let conditions = 0;

    const isNext = (kind: Token['kind']): boolean => next?.kind === kind;

    function take(): Token {
        last = next!;
        next = pull();
        return last;
    }

    function missingBeside({ span }: Token): QueryError {
        return new QueryError('needs_condition', span, { text: text.slice(...span) });
    }

    function parseOr(depth: number): Syntax {
        const children = [parseAnd(depth)];
        while (isNext('OR')) {
            take();
            children.push(parseAnd(depth));
        }
        return grouped('or', children);
    }

    function parseAnd(depth: number): Syntax {
        const children = [parseNegation(depth)];
        while (next && !isNext('OR') && !isNext('close')) {
            if (isNext('AND')) take();
            children.push(parseNegation(depth));
        }
        checkKeywords(children, localWords);
        return grouped('and', children);
    }

    function parseNegation(depth: number): Syntax {
        const start = next?.span[0] ?? text.length;
        let isNegated = false;
        for (; isNext('NOT'); take()) isNegated = !isNegated;
        const isOfBrackets = next?.kind === 'open' && !next.name;
        const child = parseOne(depth);
        return isNegated ? { kind: 'not', child, isOfBrackets, span: [start, last!.span[1]] } : child;
    }

    function parseOne(depth: number): Syntax {
        const before = last;
        if (!next) throw missingBeside(before!);
        const token = take();
        if (token.kind === 'open') return parseBrackets(token, depth + 1);
        if (token.kind === 'term' || token.kind === 'search') {
            // `tags:a tags:b` makes one condition of a list, so this is the most that a filter could hold.
            at(token.span, () => checkLimit('list items', ++conditions, ''));
            checkWords(token);
            return token;
        }
        if (token.kind !== 'close') throw missingBeside(token);
        throw before ? missingBeside(before) : new QueryError('unopened_bracket', token.span);
    }

    function parseBrackets({ name, span: opening }: Opening, depth: number): Syntax {
        at(opening, () => checkLimit('levels', depth, ''));
        const inner = next && !isNext('close') ? parseOr(depth) : undefined;
        if (!next) throw new QueryError('unclosed_bracket', [opening[1] - 1, opening[1]]);
        const span: Span = [opening[0], take().span[1]];
        if (name) return { kind: 'nested', name, inner, span };
        if (!inner) throw new QueryError('empty_brackets', span);
        return inner;
    }

    if (!next) return undefined;
    const syntax = parseOr(0);
    if (next) throw new QueryError('unopened_bracket', next.span);
    return syntax;
}

const grouped = (kind: 'and' | 'or', children: Syntax[]): Syntax =>
    children.length === 1
        ? children[0]
        : { kind, children, span: [children[0].span[0], children.at(-1)!.span[1]] };

function checkWords(token: Term | Search): void {
    for (const { fault, span } of token.kind === 'term' ? token.values : [token.word]) {
        if (fault) throw new QueryError(fault, span);
    }
    // Searched for, the `<20` of `views>10 <20` would find nothing and not say why.
    if (token.kind === 'search' && !token.word.isQuoted && signAt(token.word.text, 0)) {
        throw new QueryError('needs_field', token.span, { text: token.word.text });
    }
}

/** Nobody who types `status:open or draft` is looking for the word "or". In `title:salt and pepper`, "and" may be meant. */
function checkKeywords(members: Syntax[], localWords: Keywords): void {
    function keywordAt(index: number): Keyword | undefined {
        const member = members[index];
        if (member?.kind !== 'search' || member.word.isQuoted) return undefined;
        const word = member.word.text.toLowerCase();
        return keywordOf(word) ?? (Object.hasOwn(localWords, word) ? localWords[word] : undefined);
    }
    const isCondition = (index: number): boolean => !!members[index] && members[index].kind !== 'search';

    members.forEach((member, index) => {
        const keyword = keywordAt(index);
        if (!keyword || member.kind !== 'search') return;
        const follows = isCondition(index - 1);
        const precedes = isCondition(keywordAt(index + 1) === 'NOT' ? index + 2 : index + 1);
        const isSlip = { AND: follows && precedes, OR: follows || precedes, NOT: precedes }[keyword];
        if (isSlip) throw new QueryError('lower_case', member.span, { text: member.word.text, keyword });
    });
}

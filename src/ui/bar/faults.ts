import { FilterError } from '../../core/errors.js';
import { QueryError, type Span } from '../../query/problems.js';
import { asName } from '../../query/words.js';
import type { FieldIndex } from './fieldIndex.js';
import type { Setting } from './useSetting.js';

/** What is wrong with the bar's text, in the user's language. */
export interface Fault {
    message: string;
    span: Span;
    /** More typing at the end of `span` may well mend it. */
    isUnfinished: boolean;
    /** The text names a field that there is none of. */
    isOfName?: boolean;
    /** What was probably meant in its place. */
    nearest?: string;
    /** The text has two readings. */
    isUnclear?: boolean;
}

/** A fault whose message is one of the form's, and is translated already. */
export class EntryError extends Error {
    constructor(
        message: string,
        readonly span: Span,
    ) {
        super(message);
    }
}

const UNFINISHED = [
    'unclosed_quote',
    'unclosed_bracket',
    'needs_condition',
    'needs_value',
    'stray_comma',
    'empty_brackets',
];

const MOST_WORDS_BEFORE = 5;

/** In `views>1 Paid at:today` the unknown field is `at`. With the word before it, that is a label which needs quotes. */
function asUnquotedLabel(error: QueryError, typed: string, index: FieldIndex): QueryError | undefined {
    if (error.code !== 'unknown_field') return undefined;
    const [start, end] = error.position!;
    const wordsBefore = [...typed.slice(0, start).matchAll(/[\p{L}\p{M}\p{N}]+/gu)].slice(-MOST_WORDS_BEFORE);
    const first = wordsBefore.find(word => index.named(typed.slice(word.index, end)).length === 1);
    if (!first) return undefined;
    const nearest = asName(typed.slice(first.index, end));
    return new QueryError('near_field', [first.index, end], { text: error.args.text, nearest });
}

/** Any other error is no fault of the text's, and is thrown again. */
export function faultOf(error: unknown, typed: string, { text, formText, scope, index }: Setting): Fault {
    if (error instanceof EntryError) return { message: error.message, span: error.span, isUnfinished: false };
    if (!(error instanceof FilterError)) throw error;
    if (error instanceof QueryError) {
        const { problem, args, code, position } = asUnquotedLabel(error, typed, index) ?? error;
        return {
            message: text(`query.${problem}`, args),
            span: position!,
            isUnfinished: UNFINISHED.includes(problem),
            isOfName: code === 'unknown_field',
            nearest: args.nearest,
            isUnclear: problem === 'grouped_number' || problem === 'ambiguous_value',
        };
    }
    const problem = scope.refusedWith(error);
    const span = error.position ?? [0, typed.length];
    return { message: formText(problem.text, problem.args), span, isUnfinished: false };
}

import { FilterError } from '../../core/errors.js';
import { QueryError, type Span } from '../../query/problems.js';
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

/** Any other error is no fault of the text's, and is thrown again. */
export function faultOf(error: unknown, typed: string, { text, formText, scope }: Setting): Fault {
    if (error instanceof EntryError) return { message: error.message, span: error.span, isUnfinished: false };
    if (!(error instanceof FilterError)) throw error;
    const span = error.position ?? [0, typed.length];
    if (error instanceof QueryError) {
        const isUnfinished = UNFINISHED.includes(error.problem);
        return {
            message: text(`query.${error.problem}`, error.args),
            span,
            isUnfinished,
            isOfName: error.code === 'unknown_field',
            nearest: error.args.nearest,
            isUnclear: error.problem === 'grouped_number' || error.problem === 'ambiguous_value',
        };
    }
    const problem = scope.refusedWith(error);
    return { message: formText(problem.text, problem.args), span, isUnfinished: false };
}

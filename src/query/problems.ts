import { FilterError, type FilterErrorCode } from '../core/errors.js';
import { shortened } from '../core/shortened.js';

/** Where something stands in the text, as `slice` takes it. */
export type Span = [start: number, end: number];

/** What can be wrong with a query. The bar has these in each language, under `stacked_filters.query`. */
export const PROBLEMS = {
    unclosed_quote: 'This quote is never closed. End the text with ".',
    after_quote: 'Put a space after the closing quote. Inside quotes, write a quote as \\".',
    single_quotes: 'Use double quotes around a value, as in title:"two words".',
    unclosed_bracket: 'This bracket is never closed. Add a ).',
    unopened_bracket: 'This bracket closes nothing. Remove it, or put the text in quotes.',
    empty_brackets: 'Put a condition between these brackets, or remove them.',
    needs_condition: 'A condition is missing beside %{text}. Add one, or remove %{text}.',
    lower_case: 'Write %{keyword} in capitals, or put “%{text}” in quotes to search for it.',
    needs_field: 'Put the name of a field before “%{text}”, or put it in quotes to search for it.',
    no_condition:
        '“%{text}” is not a condition. Write %{name}:… or -%{name}:…, or put it in quotes to search for it.',
    needs_value: 'A value is missing in “%{text}”. Add one.',
    stray_comma: 'A comma stands between two values of one field. Between conditions, write a space.',
    one_value: '%{text} takes one value. Write a number with no commas, and put text in quotes.',
    grouped_number: '“%{text}” could be one number or several. Write %{one}, or %{several}.',
    bad_range: 'A range has two ends, as in 10..20. Write * for an open one.',
    bad_star:
        'A * can stand only at either end of a field’s text, as in title:grid*. Put “%{text}” in quotes to find it as it is.',
    near_field: 'There is no field “%{text}”. Did you mean %{nearest}?',
    unknown_field:
        'There is no field “%{text}”. Try one such as %{names}, or put the text in quotes to search for it.',
    no_fields: 'There is no field “%{text}”. Put the text in quotes to search for it.',
    ambiguous_field: '“%{text}” names several fields. Write one of %{names}.',
    ambiguous_value:
        'Several values are called “%{text}”. Pick one from the list, or write its id: %{names}.',
    near_value: '%{name} has no value “%{text}”. Did you mean %{nearest}?',
    unknown_value: '%{name} has no value “%{text}”. Try one such as %{names}.',
    operator: '%{name} does not have this kind of test. It has %{forms}',
    no_relation: '%{name} has no related rows to test. For several values, write %{name}:a,b.',
    no_groups:
        'This list cannot combine or negate conditions this way. Keep to conditions that must all hold.',
    no_search: 'There is nothing to search for “%{text}” in. Name a field, as in title:grid.',
} as const;

export type ProblemName = keyof typeof PROBLEMS;

export type ProblemArguments = Record<string, string>;

const CODES: Partial<Record<ProblemName, FilterErrorCode>> = {
    near_field: 'unknown_field',
    unknown_field: 'unknown_field',
    no_fields: 'unknown_field',
    ambiguous_field: 'unknown_field',
    operator: 'unsupported',
    no_relation: 'unsupported',
    no_groups: 'unsupported',
    no_search: 'unsupported',
};

const MOST_CHARACTERS = 200;

/** A fault in a query, with what it takes to tell of it in another language. */
export class QueryError extends FilterError {
    readonly args: ProblemArguments;

    constructor(
        readonly problem: ProblemName,
        position: Span,
        given: ProblemArguments = {},
    ) {
        const args = Object.fromEntries(
            Object.entries(given).map(([name, text]) => [name, shortened(text, MOST_CHARACTERS)]),
        );
        const reason = PROBLEMS[problem].replace(/%\{(\w+)\}/g, (_token, name: string) => args[name]);
        const code = CODES[problem] ?? 'invalid_value';
        super(code, '', reason);
        this.args = args;
        this.position = position;
    }
}

/** Runs a step that may throw a `FilterError` of the core's, and gives that error a place. */
export function at<Result>(position: Span, step: () => Result): Result {
    try {
        return step();
    } catch (error) {
        if (error instanceof FilterError) error.position ??= position;
        throw error;
    }
}

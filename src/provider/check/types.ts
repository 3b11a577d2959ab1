import type { FilterError } from '../../core/errors.js';
import type { Field } from '../../core/fields.js';
import type { Filter, TranslateOptions } from '../../core/options.js';
import type { WrapperOptions } from '../types.js';

export type Id = string | number;

/** A translator's field, or a form's definition of one. */
export interface OfferedField extends Field {
    operators?: readonly (string | { value: string })[];
}

/**
 * What `checkFilters` takes. Give it the options that the wrapper has for this resource.
 *
 * @example
 * const options: CheckOptions = { fields: config, timeZone: 'Europe/Paris', filter: { shop_id: 1 } };
 */
export interface CheckOptions extends TranslateOptions {
    /** The fields to check. A form's config says which operators to check too. Default: the records' columns. */
    fields?: Record<string, OfferedField>;
    /** A permanent filter, which is sent with every request. */
    filter?: Filter;
    /** Sent with every request. */
    meta?: unknown;
    /** Keys that only the server knows, which are not checked. */
    passthrough?: WrapperOptions['passthrough'];
    /** The wrapper's own setting, which tells how many rows one filter can make it read. */
    clientFallback?: { maxRows: number };
    /** Whether to check `_and`, `_or` and `_not`. Default: what the provider's capabilities say. */
    groups?: boolean;
    /** The most rows to take as the sample. Default: 200. */
    sampleSize?: number;
    /** The most filters to try. Default: 1000. */
    maxFilters?: number;
    /** No further filter is tried after this long. Default: 120. */
    maxSeconds?: number;
    /** Stops the check, which then rejects with the signal's reason. */
    signal?: AbortSignal;
    /** Where the report goes, or `false` for nowhere. Default: `console.log`. */
    print?: ((report: string) => void) | false;
}

/** The likeliest reason for a wrong answer. */
export type Cause =
    | 'ignored'
    | 'no_rows'
    | 'declaration'
    | 'duplicates'
    | 'total'
    | 'permanent_filter'
    | 'null_dropped'
    | 'null_kept'
    | 'pattern'
    | 'comma'
    | 'case'
    | 'partial_match'
    | 'text_order'
    | 'day'
    | 'bound'
    | 'range_end'
    | 'combination'
    | 'unknown';

export interface WrongAnswer {
    /** As it was given to the provider, with the permanent filter. */
    filter: Filter;
    /** The returned rows that match, and the sampled rows that are known to be missing. */
    expected: Id[];
    actual: Id[];
    cause: Cause;
}

export interface Misdeclaration {
    field: string;
    problem: string;
    advice: string;
}

/** Something that the check could not conclude. */
export interface Doubt {
    reason: string;
    /** The fields or keys that it is about, if it is not about the whole check. */
    names: string[];
}

/**
 * What `checkFilters` found.
 *
 * @example
 * const { ok, report }: CheckResult = await checkFilters(dataProvider, 'posts', { fields, print: false });
 * if (!ok) throw new Error(report);
 */
export interface CheckResult {
    /** Some filter was checked, and nothing is wrong, failed or misdeclared. */
    ok: boolean;
    /** The filters that were answered wrongly, and those answered rightly that leave out a sampled row. */
    checked: number;
    wrong: WrongAnswer[];
    /** The filters that ended in a `FilterError`, which is no fault. */
    refused: { filter: Filter; error: FilterError }[];
    /** The filters that ended in any other error. */
    failed: { filter: Filter; error: unknown }[];
    /** The fields whose values contradict `fields`. */
    misdeclared: Misdeclaration[];
    inconclusive: Doubt[];
    sample: { rows: number; total?: number; isComplete: boolean };
    /** The calls of `getList`. */
    requests: number;
    /** The text that is printed. */
    report: string;
}

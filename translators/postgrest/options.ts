import type { TranslateOptions } from '../../src/core/options.js';

export interface UrlOptions extends TranslateOptions {
    /** The longest query to send, in characters once it is encoded. Default: 15,800, which is about 400 uuids. */
    maxUrlLength?: number;
}

/**
 * What `toPostgrest` takes beside the filter.
 *
 * @example
 * const options: PostgrestOptions = { select: 'id,title' };
 */
export interface PostgrestOptions extends UrlOptions {
    /** The request's columns. Give them here, since a filter on a relation adds to `select`. Default: `*`. */
    select?: string;
}

/** What a failed request has shown of a column. */
export interface Lesson {
    storage?: string;
    /** It cannot read some operand, so it is compared and searched as text. */
    asText?: boolean;
}

export interface ClauseOptions extends UrlOptions {
    /** By the field's path. */
    lessons?: ReadonlyMap<string, Lesson>;
    /** Searches use no regular expression where they need none. */
    prefersLike?: boolean;
}

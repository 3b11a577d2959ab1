import type { TranslateOptions } from '../../src/core/options.js';

/** One entry of a controller's `query.join`. Its other settings have no bearing on a filter. */
export interface JoinOptions {
    alias?: string;
    eager?: boolean;
    required?: boolean;
    [other: string]: unknown;
}

/**
 * What `toNestCrud` and `withNestCrudFilters` must be told of a controller, since it does not describe itself.
 *
 * @example
 * const options: NestCrudOptions = { join: { author: { eager: true }, comments: {} }, textArrays: ['tags'] };
 */
export interface NestCrudOptions extends TranslateOptions {
    /** A copy of the controller's `query.join`. A condition on any other relation is refused. */
    join?: Record<string, JoinOptions>;
    /** The fields whose column is a `text[]`. The server cannot look inside any other array, `varchar[]` included. */
    textArrays?: string[];
    /** The longest `s` to send, in characters once it is encoded. Default: 12,000. */
    maxUrlLength?: number;
}

export interface ClauseOptions extends NestCrudOptions {
    /** The paths of the unix times that a failed request has shown to be kept in an `int`. */
    intColumns?: string[];
}

import type { Field } from './fields.js';

/** Keys such as `views_gt`, and the groups `_and`, `_or` and `_not`. */
export type Filter = Record<string, unknown>;

/** What every translator takes beside the filter. */
export interface TranslateOptions {
    /** The fields by path, which checks and converts values and forbids all others. A `FiltersConfig` will do. */
    fields?: Record<string, Field>;
    /** Where a bare `q` looks. Default: the text fields of the record itself. */
    search?: string[];
    /** A bare `q` wants each of its words, in any order, and each may be in another of the `search` fields. */
    words?: boolean;
    /** The IANA zone in which days and times are read. Default: the runtime's. */
    timeZone?: string;
    /** The moment that periods are counted from. Default: the time of the call. */
    now?: Date;
    /** @internal The default `now` has no fraction of a second, which some servers cannot compare. */
    hasWholeSeconds?: boolean;
    /** 0 is Sunday and 6 is Saturday. Default: 1. */
    weekStartsOn?: number;
    /** Translates a name that `fields` lacks as an untyped field instead of refusing it. The wrappers set it. */
    allowUnlisted?: boolean;
    /** Makes `fields` the whole allow-list: `id`, `ids` and the names in `search` count only if it lists them. */
    strict?: boolean;
    /**
     * By relation, a filter that its rows must pass to count at all. Its keys are relative to the relation.
     *
     * @example
     * const scopes = { comments: { tenant_id_eq: user.tenantId, deleted_at_is_null: true } };
     */
    scopes?: Record<string, Filter>;
}

/** The options with `now` settled, so that all that is translated under them counts from one moment. */
export function withNow<Options extends TranslateOptions>(options: Options): Options {
    if (options.now !== undefined) return options;
    const now = new Date();
    // Upwards, so that a record made a moment ago is in the last hour.
    if (options.hasWholeSeconds && now.getMilliseconds()) now.setUTCMilliseconds(1000);
    return Object.assign({}, options, { now });
}

/** A plain object, as opposed to a list, a Date or an instance of a class. */
export function isPlainObject(value: unknown): value is Filter {
    if (typeof value !== 'object' || value === null) return false;
    const prototype: unknown = Object.getPrototypeOf(value);
    // Not `=== Object.prototype`, which an object from another realm would fail.
    return prototype === null || Object.getPrototypeOf(prototype) === null;
}

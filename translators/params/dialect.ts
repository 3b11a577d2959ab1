import type { ResolvedField } from '../../src/core/fields.js';
import type { Filter, TranslateOptions } from '../../src/core/options.js';
import type { SpecialStorage } from '../../src/translate/backend.js';
import type { FlatOperator } from '../../src/translate/flat/constraints.js';
import type { Reason } from '../../src/translate/refuse.js';
import type { Forms } from './forms.js';

export type ParamValue = string | number | boolean;

/** On an array, `is_null` and `not_null` ask whether it is empty. */
export type DemandOperator = FlatOperator | 'between' | 'is_null' | 'not_null' | 'eq_any_or_null';

/** One thing to ask of one field. Its operators mean what they do in a filter's keys. */
export interface Demand {
    /** The filter's key that it came from, for messages. */
    key: string;
    /** Its `path` may cross relations, and then `many` says whether one of them is to-many. */
    field: ResolvedField;
    operator: DemandOperator;
    values: ParamValue[];
    /** Under `q`, a regular expression to send in place of the text. */
    pattern?: string;
    /** The server would select other rows too. */
    isSuperset?: boolean;
}

/** The column of a demand that is being restated. */
export interface Restating {
    field: ResolvedField;
    /** How the records were seen to hold it. Empty where none has been seen. */
    forms: Forms;
    refuse: (reason: Reason) => never;
}

export const NO_JSON_TYPES: Reason = ['tell the types of JSON values apart', 'Use a column of its own.'];

/** One way to ask a server for a demand. */
export interface Spelling {
    params: Filter;
    /** Whether the server then keeps the rows where the field has no value. Undefined where that is not known. */
    keepsNull: boolean | undefined;
    /** It also selects other rows, so it only serves to narrow what the client fallback reads. */
    isSuperset?: boolean;
}

/**
 * How one kind of server reads flat keys. Get one from `defineDialect` or a built-in: its members are not public.
 *
 * @example
 * const dialect: Dialect = jsonServer({ suffixes: ['_gte', '_lte'] });
 */
export interface Dialect {
    /** For messages. */
    name: string;
    /** The ways to ask for a demand, the best first. With none, the demand is tried in other words. */
    spell: (demand: Demand) => Spelling[];
    /** Why a demand has no spelling, where there is more to say than that. */
    whyNot?: (demand: Demand) => Reason | undefined;
    /** For a server that compares values as they are written: the demands, ANDed, that suit these records. */
    restate?: (demand: Demand, column: Restating) => Demand[];
    /** The storages that it knows of, and either spells rightly or refuses. */
    storages?: readonly SpecialStorage[];
    /** A bound that a column of days and one of instants both take for the start of this day, if there is one. */
    startOfDay?: (day: string, timeZone: string | undefined) => string | undefined;
    /** Its records never give a day as its midnight. */
    printsPlainDays?: boolean;
    /** One value for a key that several spellings need, if there is one that means them all. */
    merge?: (key: string, values: unknown[]) => unknown;
    /** Whether the server reads this field and suffix as they stand. */
    understands?: (field: string, suffix: string) => boolean;
    /** Whether a key is in the server's own syntax, though it ends like one of ours. */
    isNative?: (key: string) => boolean;
    /** Params that select no row. */
    noRow?: Filter;
    /** Neither the provider nor the server has a meaning for a bare `q`. */
    lacksSearch?: boolean;
    /** Whether it can ask if some row of a to-many relation passes, without repeating the parent. */
    crossesToMany?: boolean;
    /** Whether to send `_some` as plain keys, where those mean the same. */
    takesSameRow?: boolean;
    /** It heeds a field's `ignoreAccents`. */
    ignoresAccents?: boolean;
    /** The most that a request can carry. */
    limits?: { characters: number; parameters?: number };
}

/**
 * What `toParams` and `withParamFilters` take.
 *
 * @example
 * const options: ParamOptions = { dialect: jsonServer, fields: config };
 */
export interface ParamOptions extends TranslateOptions {
    /** A built-in dialect as it is or called with its settings, or one from `defineDialect`. */
    dialect: Dialect | (() => Dialect);
}

export function dialectOf(options: Partial<ParamOptions> | undefined): Dialect {
    // With no `fields`, the form's keys would pass untouched. The components' prop has this other name.
    if (options && !options.fields && 'config' in options)
        throw new TypeError('Give the config as `fields`.');
    const dialect = typeof options?.dialect === 'function' ? options.dialect() : options?.dialect;
    if (typeof dialect?.spell === 'function') return dialect;
    throw new TypeError(
        'Name a `dialect`: fakeRest, jsonServer, djangoFilter, apiPlatform or one from defineDialect. ' +
            'To leave a resource alone, have the options function return false.',
    );
}

import type { Relation, ResolvedField } from '../core/fields.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import type { Primitive } from '../core/tree.js';
import type { SerializedCondition, Storing } from '../core/columns/storedTree.js';
import type { Fold } from './subqueries.js';

/** A pure function from a filter to a backend's query. It throws a `FilterError` instead of guessing. */
export type Translator<Query, Options extends TranslateOptions = TranslateOptions> = (
    filter: Filter,
    options?: Options,
) => Query;

/** Spells one primitive on `field.column`. Undefined says that the backend cannot, for this condition. */
export type Spelling<Query, P extends Primitive> = (condition: SerializedCondition<P>) => Query | undefined;

/** How a backend tests a column. `null` says that it cannot. */
export interface Spellings<Query> {
    eq: Spelling<Query, 'eq'> | null;
    /** Without it, an `or` of `eq` is used. */
    eq_any: Spelling<Query, 'eq_any'> | null;
    range: Spelling<Query, 'range'> | null;
    /** Contains the text literally, ignoring case. */
    q: Spelling<Query, 'q'> | null;
    starts_with: Spelling<Query, 'starts_with'> | null;
    ends_with: Spelling<Query, 'ends_with'> | null;
    /** The column is not NULL. */
    not_null: Spelling<Query, 'not_null'> | null;
    /** An array column holds every item. */
    inc: Spelling<Query, 'inc'> | null;
    /** An array column holds some item. Without it, an `or` of `inc` is used. */
    inc_any: Spelling<Query, 'inc_any'> | null;
    /** An array column holds anything. */
    not_empty: Spelling<Query, 'not_null'> | null;
}

/** All that `defineTranslator` needs to know of a backend. */
export interface Backend<Query> {
    /** For messages: "Hasura cannot…". */
    name: string;
    /** Never given one part. Given none, it matches every row. */
    and: (parts: Query[]) => Query;
    /** Never given one part. Given none, it matches no row. Undefined says that the backend cannot. */
    or?: (parts: Query[]) => Query | undefined;
    /** Only ever given one test of a column, or the result of `related` or `count`. */
    not?: (part: Query) => Query | undefined;
    operators: Spellings<Query>;
    /** Negations with a spelling of their own, such as `<>`. The others go through `not`. */
    negated?: Partial<Spellings<Query>>;
    /** Some related row satisfies `part`. With no `part`, there is some related row. `key` is for messages. */
    related?: (relation: Relation, part: Query | undefined, key: string) => Query | undefined;
    /** One and the same related row satisfies all of `part`, groups and negations too. `_some`, `_none` and `_every` need it. */
    sameRow?: boolean;
    /**
     * The items of an array, or the rows of a relation that satisfy `scope`, number from `min` to `max`. `min` is at
     * least 1, and the result is never unknown. A relation is the last of its `field.relations`.
     */
    count?: (
        count: { key: string; field: ResolvedField; min: number; max?: number },
        scope: Query | undefined,
    ) => Query | undefined;
    /** The searches follow a condition's `pattern`, where it has one. `ignoreAccents` needs it. */
    ignoresAccents?: boolean;
    /** As in SQL, a negated test drops the rows where the column is NULL, so they must be added back. */
    nullIsUnknown?: boolean;
    /**
     * How the backend holds a day: as the text `2024-03-10`, or as its midnight in UTC. A `date` field is then right
     * on a column of instants too. Without it, days arrive as they were given.
     */
    dayFormat?: 'text' | 'midnight';
    /** The storages that need spellings of their own, and have them here. Where one is left out, those are refused. */
    storages?: readonly SpecialStorage[];
}

/**
 * - `citext`: equality ignores case.
 * - `char`: comparisons and searches ignore the padding.
 * - `uuid`: a search works, as it would on text.
 * - `json`: `field.jsonPath` is followed, and an array may be a JSON one.
 */
export type SpecialStorage = 'citext' | 'char' | 'uuid' | 'json';

/** What our own backends may say as well. */
export interface BuiltInBackend<Query> extends Backend<Query>, Storing {
    /** Each use of `related` costs a database a subquery, so they are folded and limited. */
    hasSubqueries?: boolean;
    fold?: Fold<Query>;
    /** A test inside JSON is unknown only where its whole column is NULL, so the NULL guard asks only that. */
    guardsWholeColumn?: boolean;
}

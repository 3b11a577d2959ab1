import type { JsonType } from '../../src/core/columns/jsonTypes.js';
import type { SerializedCondition, Storing } from '../../src/core/columns/storedTree.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { chain } from './chain.js';

/** A condition with what it takes to write it. */
export type Subject<Condition = SerializedCondition> = Condition & {
    /** The column, quoted and qualified, or a value that is read from it. */
    column: string;
    /** Adds a parameter and gives its placeholder, which may be used any number of times. */
    bind: (value: unknown) => string;
    nativeCollation?: boolean;
    timeZone?: string;
};

/** A text to find in any case, and whether other text may come before and after it. A subject's `pattern` overrides it. */
export interface Search {
    text: string;
    atStart: boolean;
    atEnd: boolean;
}

/** A place in a JSON document, as SQL. */
export interface JsonValue {
    is: (type: JsonType | 'array') => string;
    /** It is neither missing nor JSON's null. Never unknown. */
    exists: string;
    /** Its SQL value, once `is` has told the type. A number can be read as a string too. */
    as: (type: JsonType) => string;
    /** The array that it is. Anything else holds no item. */
    array: string;
}

/** What differs between engines. Each test must be safe between two ANDs. */
export interface Dialect {
    quote: string;
    /** A little under the engine's limit. The rest are left to the caller's own query. */
    maxParams: number;
    /** The most characters of SQL that a filter may spend on reading JSON, and dates in text. */
    maxReading?: number;
    /** How many comparisons and casts of a column a test has, where their number is limited. */
    costOf?: (sql: string) => number;
    /** Its columns can be uuid, citext, char and time, and then compare as those. */
    hasOwnTypes?: boolean;
    /** It finds a word sooner by a regular expression. */
    prefersRegex?: boolean;
    /** Our name for a type, given in lower case, that means something else here. */
    storageNamed: (name: string) => string | undefined;
    compare: (subject: Subject, sign: string, value: unknown) => string;
    oneOf: (subject: Subject, values: unknown[]) => string;
    search: (subject: Subject, search: Search) => string;
    /** An array column holds all of the values, or any. */
    holds: (subject: Subject, values: unknown[], all: boolean) => string;
    notEmpty: (subject: Subject) => string;
    /** How many items an array has. Never NULL. */
    lengthOf: (subject: Subject) => string;
    json: (subject: Subject, keys: string[]) => JsonValue;
    /** The time of day that a text spells, or NULL. */
    timeIn: (subject: Subject) => string;
    /** Whether a `datetime` column of this storage can be compared with an instant only through `instantIn`. */
    hidesInstants: (field: ResolvedField) => boolean;
    /** The instant that a column holds or spells, as `instant` gives one, or NULL. A day is its midnight in UTC. */
    instantIn: (subject: Subject) => string;
    /** A parameter for an instant in ISO 8601 and UTC. */
    instant: (subject: Subject, value: string) => string;
    /** A column as ORDER BY takes it. */
    sortable: (field: ResolvedField, column: string) => string;
    /** Bounds that suit a column of days and one of instants, where the engine has such. */
    days?: Storing['days'];
}

export const inList = (items: string[]): string =>
    items.length > 1 ? `IN (${items.join(', ')})` : `= ${items[0]}`;

export const anyOf = (tests: string[]): string =>
    tests.length > 1 ? `(${chain(' OR ', tests)})` : (tests[0] ?? 'FALSE');

/** `pattern` with the wildcard on each side where other text may come. */
export const anchored = ({ atStart, atEnd }: Search, pattern: string, wildcard: string): string =>
    (atStart ? '' : wildcard) + pattern + (atEnd ? '' : wildcard);

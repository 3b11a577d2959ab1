import type { Relation, ResolvedField } from '../fields.js';
import type { Condition, Group, Negation, Primitive } from '../tree.js';

/** A condition whose values are as the column holds them. After a field's `serialize` they can be anything. */
export type SerializedCondition<P extends Primitive = Primitive> = Condition<P, unknown> & {
    /** On a search that ignores accents, a regular expression for its text, with no anchors. It is to ignore case. */
    pattern?: string;
};

/** Holds when one and the same related row satisfies `child`. With no `child`, when there is any related row. */
export interface Related<Tree = StoredTree> {
    kind: 'related';
    /** The key that it came from, for messages. */
    key: string;
    relation: Relation;
    child?: Tree;
    /** It comes from `_some`, `_none`, `_every` or `_count`, so `child` may be any filter at all. */
    isSameRow?: boolean;
}

/** Holds when the rows of a to-many relation, or the items of an array, number from `min` to `max`. */
export interface Count<Tree = StoredTree> {
    kind: 'count';
    key: string;
    /** The array, or the relation, which is the last of its own `relations`. */
    field: ResolvedField;
    /** At least 1, so that a record with none never passes. */
    min: number;
    max?: number;
    /** What a related row must satisfy to be counted. */
    scope?: Tree;
}

/** A filter in the terms of its columns. A condition is about the row of the `Related` around it, or else the record. */
export type StoredTree =
    SerializedCondition | Related<StoredTree> | Count<StoredTree> | Group<StoredTree> | Negation<StoredTree>;

/** The days from `gte` up to, but without, `lt`. Either end may be open. */
export type DayRange = Omit<Condition<'range'>, 'value'> & { value: { gte?: string; lt?: string } };

/** What a backend knows of its columns beyond `fields`. */
export interface Storing {
    /** The column's type, where a schema tells it or this database means something else by its name. */
    storageOf?: (field: ResolvedField) => string | undefined;
    /**
     * Tests a `date` field with no `storage`, in a way that is right for a timestamp column too.
     * Without it, the days are passed on as they were given.
     */
    days?: (range: DayRange, timeZone: string | undefined) => StoredTree;
}

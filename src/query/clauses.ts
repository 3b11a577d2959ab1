import type { Field } from '../core/fields.js';
import { valueTypeOf } from '../core/fieldTypes.js';
import type { PositiveOperator } from '../core/operators.js';
import { storageOf } from '../core/storages.js';
import type { Quantifier } from '../core/syntax/entries.js';
import type { Span } from './problems.js';
import type { Search } from './tokenize.js';
import type { Word } from './words.js';

/** A field that a query has named. */
export interface Subject {
    /** Its whole name in a filter. */
    name: string;
    field: Field;
    /** What the user knows it as, where that is not its name. */
    label?: string;
    /** What the query calls it, where that may be a label. */
    typed?: string;
}

export interface Test {
    kind: 'test';
    subject: Subject;
    operator: PositiveOperator;
    value: unknown;
    span: Span;
}

export interface RelatedClause {
    kind: 'related';
    subject: Subject;
    quantifier: Quantifier;
    inner?: Clause;
    span: Span;
}

/** What a query says, with its fields found and its values read. */
export type Clause =
    | Test
    | Search
    | RelatedClause
    | { kind: 'and' | 'or'; children: Clause[]; span: Span }
    | { kind: 'not'; child: Clause; span: Span };

/** What names and values mean. A server goes by its `fields`, and the bar also by labels and the user's locale. */
export interface Lexicon {
    /** `within` is the relation whose brackets the name stands in, or `''`. */
    find: (name: Word, within: string) => Subject | undefined;
    /** The names that an error may suggest, without `within`. */
    names: (within: string) => string[];
    /** The labels of the same fields. */
    labels?: (within: string) => string[];
    /** Joins again what only looks like a list, as `1,500` does. With `isList`, several values would make sense. */
    regroup: (words: Word[], subject: Subject, isList: boolean) => Word[];
    value: (word: Word, subject: Subject) => unknown;
}

/** Whether `name:value` looks for the value in the field. On any other field it means equality. */
export const isSearched = (field: Field): boolean =>
    valueTypeOf(field) === 'text' && !field.array && !field.values && storageOf(field) !== 'uuid';

export const prefixWithin = (within: string): string => within && `${within}.`;

export const anyOf = (children: Clause[], span: Span): Clause =>
    children.length === 1 ? children[0] : { kind: 'or', children, span };

export const negated = (child: Clause, span: Span): Clause =>
    child.kind === 'not' ? child.child : { kind: 'not', child, span };

import type { TextCondition } from '../../src/translate/like.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';

/** A condition with what it takes to write it. */
export type Subject<Condition = SerializedCondition> = Condition & {
    /** Quoted and qualified. */
    column: string;
    /** Adds a parameter and gives its placeholder. `?` has no number, so call it in the order of the text. */
    bind: (value: unknown) => string;
    nativeCollation?: boolean;
};

/** What differs between engines. Each result must be safe between two ANDs. */
export interface Dialect {
    quote: string;
    compare: (subject: Subject, sign: string, value: unknown) => string;
    oneOf: (subject: Subject, values: unknown[]) => string;
    search: (subject: Subject<TextCondition>) => string;
    /** An array column holds all of the values, or any. */
    holds: (subject: Subject, values: unknown[], all: boolean) => string;
    notEmpty: (column: string) => string;
}

export const inList = (items: string[]): string =>
    items.length > 1 ? `IN (${items.join(', ')})` : `= ${items[0]}`;

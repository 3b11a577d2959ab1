import { withoutAccents } from '../accents.js';
import { boundsOf, passes } from '../bounds.js';
import type { Field } from '../fields.js';
import type { OperatorWith, PositiveOperator } from '../operators.js';
import { withoutPadding } from '../storages.js';
import type { Bounds } from '../tree.js';
import type { Comparison } from './storedValues.js';

/** Tests one value that a record holds. The value is never null, and never an array. */
export type ValueTest = (stored: unknown) => boolean;

export function isAmong(items: unknown[], { read }: Comparison): ValueTest {
    const wanted = new Set(items.map(read));
    wanted.delete(undefined);
    return stored => wanted.has(read(stored));
}

export function isWithin(range: Bounds<unknown>, { read, order }: Comparison): ValueTest {
    const bounds = boundsOf(range).map(([bound, limit]) => ({ bound, limit: read(limit)! }));
    return stored => {
        const value = read(stored);
        return (
            value !== undefined && bounds.every(({ bound, limit }) => passes(order(value, limit), bound, 0))
        );
    };
}

export type TextOperator = OperatorWith<{ family: 'text' }> & PositiveOperator;

const FINDS: Record<TextOperator, (text: string, part: string) => boolean> = {
    q: (text, part) => text.includes(part),
    starts_with: (text, part) => text.startsWith(part),
    ends_with: (text, part) => text.endsWith(part),
};

export function hasText(operator: TextOperator, text: string, { storage, ignoreAccents }: Field): ValueTest {
    const finds = FINDS[operator];
    const fold = ignoreAccents ? withoutAccents : (each: string) => each.toLowerCase();
    const part = fold(text);
    const read = storage === 'char' ? (stored: unknown) => withoutPadding(String(stored)) : String;
    return stored => typeof stored !== 'object' && finds(fold(read(stored)), part);
}

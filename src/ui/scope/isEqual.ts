import { isValidElement } from 'react';

/** Deep equality in any key order. A function or an element that was written inline equals its next copy. */
export function isEqual(a: unknown, b: unknown, ancestors: unknown[] = []): boolean {
    if (Object.is(a, b) || ancestors.includes(a)) return true;
    if (typeof a === 'function' && typeof b === 'function') return String(a) === String(b);
    if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    const [left, right] = [contents(a), contents(b)];
    return (
        left.size === right.size &&
        [...left].every(([key, value]) => right.has(key) && isEqual(value, right.get(key), [...ancestors, a]))
    );
}

function contents(value: object): Map<string, unknown> {
    let parts = value;
    if (value instanceof Date) parts = [value.getTime()];
    else if (value instanceof Map || value instanceof Set) parts = [...value];
    else if (isValidElement(value)) parts = [value.type, value.key, value.props];
    return new Map(Object.entries(parts));
}

import type { RefusalKind } from './refusalKinds.js';
import { shortened } from './shortened.js';

export type FilterErrorCode = 'unknown_field' | 'invalid_value' | 'unsupported' | 'too_large';

/**
 * Why a filter cannot be answered. `key` is the offending key, or `''` when it is the filter as a whole.
 *
 * @example
 * try {
 *     where = toHasura(filter, { fields });
 * } catch (error) {
 *     if (error instanceof FilterError) return response.status(400).json({ message: error.message });
 *     throw error;
 * }
 */
export class FilterError extends Error {
    // It has no `status` on purpose: auth providers log the user out by that property.
    override readonly name = 'FilterError';
    /** From `parseQuery`, the place of the fault in the text: `text.slice(...position)`. */
    declare position?: [start: number, end: number];

    constructor(
        readonly code: FilterErrorCode,
        readonly key: string,
        reason: string,
    ) {
        super(key ? `Filter ${quote(key)}: ${reason}` : `Filter: ${reason}`);
    }
}

/** An error's kind, and the value or the limit that its sentence shows. */
type Tag = [kind: RefusalKind, shown?: unknown];

// Kept beside the errors, so that a server which logs or serializes one sees no more than its public members.
const tags = /* @__PURE__ */ new WeakMap<FilterError, Tag>();

/** A `FilterError` that the UI can word in the user's language. */
export function filterError(code: FilterErrorCode, key: string, reason: string, ...tag: Tag): FilterError {
    return withTag(new FilterError(code, key, reason), ...tag);
}

export function withTag(error: FilterError, ...tag: Tag): FilterError {
    tags.set(error, tag);
    return error;
}

/** Undefined for an error that the app made. */
export const tagOf = (error: FilterError): Tag | undefined => tags.get(error);

/** A value as a message shows it, cut short so that a huge input does not come back whole. */
export function quote(value: unknown): string {
    if (typeof value === 'string') return `"${shortened(value)}"`;
    if (Array.isArray(value)) return 'a list';
    const isObject = (typeof value === 'object' && value !== null) || typeof value === 'function';
    return isObject && !(value instanceof Date) ? 'an object' : String(value);
}

export const invalidValue = (
    key: string,
    value: unknown,
    expected: string,
    kind: RefusalKind = 'invalid_value',
): FilterError =>
    filterError('invalid_value', key, `expected ${expected}, but got ${quote(value)}.`, kind, value);

export const isUnsupported = (error: unknown): error is FilterError =>
    error instanceof FilterError && error.code === 'unsupported';

import { mergeParts } from '../../src/translate/mergeParts.js';

export type Query = Record<string, unknown>;

export const allOf = (parts: Query[]): Query => mergeParts('$and', parts);

export const anyOf = (parts: Query[]): Query => (parts.length === 1 ? parts[0] : { $or: parts });

export const notEmpty = (path: string): Query => ({ [`${path}.0`]: { $exists: true } });

export const NO_ARRAY = { $not: { $type: 'array' } };

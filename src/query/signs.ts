import type { Bound } from '../core/bounds.js';

export type Sign = ':' | '=' | '!=' | '>' | '>=' | '<' | '<=';

export const SIGN_OF_BOUND: Record<Bound, Sign> = { lt: '<', lte: '<=', gt: '>', gte: '>=' };

/** Undefined for a sign that compares nothing. */
export const boundOfSign = (sign: Sign): Bound | undefined =>
    (Object.keys(SIGN_OF_BOUND) as Bound[]).find(bound => SIGN_OF_BOUND[bound] === sign);

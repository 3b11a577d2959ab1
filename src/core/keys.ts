import { OPERATORS, type Operator } from './operators.js';

export type GroupKey = '_and' | '_or' | '_not';

export const isGroupKey = (key: string): key is GroupKey => key === '_and' || key === '_or' || key === '_not';

export interface KeyParts {
    name: string;
    /** Undefined for a bare field. */
    operator?: Operator;
}

// The leftmost match is the longest suffix.
const SUFFIX = /* @__PURE__ */ (() => new RegExp(`_(${OPERATORS.join('|')})$`))();

// A constant string looks up tables faster than a slice that spells the same.
const CONSTANTS = /* @__PURE__ */ new Map<string, Operator>(
    /* @__PURE__ */ OPERATORS.map(each => [each, each]),
);

/** Splits `views_gt` into its field and operator. A key that is itself a field has no operator. */
export function splitKey(key: string, isField: (name: string) => unknown): KeyParts {
    const end = isField(key) ? 0 : key.search(SUFFIX);
    if (end < 1 || key[end - 1] === '.') return { name: key };
    const name = key.slice(0, end);
    const operator = CONSTANTS.get(key.slice(end + 1));
    // The only suffix that ends in another one.
    if (operator === 'gte_lt' && !isField(name) && isField(`${name}_gte`)) {
        return { name: `${name}_gte`, operator: 'lt' };
    }
    return { name, operator };
}

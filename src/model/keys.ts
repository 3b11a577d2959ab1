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

/** Splits `views_gt` into its field and operator. A key that is itself a field has no operator. */
export function splitKey(key: string, isField: (name: string) => unknown): KeyParts {
    const match = isField(key) ? null : SUFFIX.exec(key);
    if (!match?.index || key[match.index - 1] === '.') return { name: key };
    const name = key.slice(0, match.index);
    const operator = match[1] as Operator;
    // The only suffix that ends in another one.
    if (operator === 'gte_lt' && !isField(name) && isField(`${name}_gte`)) {
        return { name: `${name}_gte`, operator: 'lt' };
    }
    return { name, operator };
}

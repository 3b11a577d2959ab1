import type { Field } from './fields.js';

/** Each operator's family, which decides the fields that take it, in the order that the form lists them. */
export const FAMILIES = {
    eq: 'equality',
    neq: 'equality',
    eq_any: 'equality',
    neq_any: 'equality',
    q: 'text',
    nq: 'text',
    starts_with: 'text',
    ends_with: 'text',
    lt: 'order',
    lte: 'order',
    gt: 'order',
    gte: 'order',
    between: 'order',
    nbetween: 'order',
    gte_lt: 'order',
    within: 'period',
    inc: 'inclusion',
    inc_any: 'inclusion',
    ninc_any: 'inclusion',
    is_null: 'null',
    not_null: 'null',
} as const;

/** The suffix of a filter key. */
export type Operator = keyof typeof FAMILIES;

export const OPERATORS = /* @__PURE__ */ Object.keys(FAMILIES) as Operator[];

/** Each negative operator selects exactly the rows that its positive one does not. */
export const POSITIVES = {
    neq: 'eq',
    neq_any: 'eq_any',
    nq: 'q',
    nbetween: 'between',
    ninc_any: 'inc_any',
    is_null: 'not_null',
} as const;

export type PositiveOperator = Exclude<Operator, keyof typeof POSITIVES>;

export const isOperator = (name: string): name is Operator => Object.hasOwn(FAMILIES, name);

/** Whether a field of this type takes the operator, whatever the backend. */
export function takesOperator({ type, array }: Field, operator: Operator): boolean {
    const family = FAMILIES[operator];
    if (family === 'null') return true;
    if (type === 'relation') return false;
    if (family === 'equality' || family === 'inclusion') return true;
    if (array) return false;
    if (family === 'text') return !type || type === 'text';
    return family === 'order' ? type !== 'boolean' : type === 'date' || type === 'datetime';
}

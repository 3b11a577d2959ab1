/** What a key's value looks like: one value, a list, `[from, to]`, a word such as `today`, or just `true`. */
export type ValueShape = 'single' | 'multiple' | 'range' | 'period' | 'none';

/** Operators that suit the same types. Each row of `FIELD_TYPES` lists the families that it takes. */
export type Family = 'equality' | 'text' | 'order' | 'period' | 'inclusion' | 'null';

interface OperatorTraits {
    shape: ValueShape;
    family: Family;
    /** A negative operator selects exactly the rows that this one does not. */
    negates?: string;
    /** It is read in keys and criteria, but the builders do not offer it. */
    isHidden?: true;
}

/** Every operator, in the order that the form lists them. A new one starts here. */
const TABLE = {
    eq: { shape: 'single', family: 'equality' },
    neq: { shape: 'single', family: 'equality', negates: 'eq' },
    eq_any: { shape: 'multiple', family: 'equality' },
    neq_any: { shape: 'multiple', family: 'equality', negates: 'eq_any' },
    q: { shape: 'single', family: 'text' },
    nq: { shape: 'single', family: 'text', negates: 'q' },
    starts_with: { shape: 'single', family: 'text' },
    ends_with: { shape: 'single', family: 'text' },
    lt: { shape: 'single', family: 'order' },
    lte: { shape: 'single', family: 'order' },
    gt: { shape: 'single', family: 'order' },
    gte: { shape: 'single', family: 'order' },
    between: { shape: 'range', family: 'order' },
    nbetween: { shape: 'range', family: 'order', negates: 'between' },
    gte_lt: { shape: 'range', family: 'order', isHidden: true },
    within: { shape: 'period', family: 'period' },
    inc: { shape: 'multiple', family: 'inclusion' },
    inc_any: { shape: 'multiple', family: 'inclusion' },
    ninc_any: { shape: 'multiple', family: 'inclusion', negates: 'inc_any' },
    is_null: { shape: 'none', family: 'null', negates: 'not_null' },
    not_null: { shape: 'none', family: 'null' },
} as const satisfies Record<string, OperatorTraits>;

/** The suffix of a filter key. */
export type Operator = keyof typeof TABLE;

/** The operators that have these traits, such as `OperatorWith<{ family: 'text' }>`. */
export type OperatorWith<Traits> = {
    [Each in Operator]: (typeof TABLE)[Each] extends Traits ? Each : never;
}[Operator];

export type PositiveOperator = Exclude<Operator, OperatorWith<{ negates: string }>>;

export type OfferedOperator = Exclude<Operator, OperatorWith<{ isHidden: true }>>;

export const OPERATOR_TRAITS: Record<Operator, OperatorTraits & { negates?: PositiveOperator }> = TABLE;

export const OPERATORS = Object.keys(TABLE) as Operator[];

export const isOperator = (name: string): name is Operator => Object.hasOwn(TABLE, name);

/** The operator that selects exactly the other rows, where there is one. */
export const oppositeOf = (operator: Operator): Operator | undefined =>
    OPERATOR_TRAITS[operator].negates ?? OPERATORS.find(other => OPERATOR_TRAITS[other].negates === operator);

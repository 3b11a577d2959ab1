export type Bound = 'gt' | 'gte' | 'lt' | 'lte';

interface BoundTraits {
    /** The end of a range that it closes. */
    side: 'lower' | 'upper';
    /** The bound that lets through exactly the other values. */
    opposite: Bound;
    /** Its own limit passes. */
    isInclusive: boolean;
}

export const BOUNDS: Record<Bound, BoundTraits> = {
    gt: { side: 'lower', opposite: 'lte', isInclusive: false },
    gte: { side: 'lower', opposite: 'lt', isInclusive: true },
    lt: { side: 'upper', opposite: 'gte', isInclusive: false },
    lte: { side: 'upper', opposite: 'gt', isInclusive: true },
};

export const isBound = (operator: string): operator is Bound => Object.hasOwn(BOUNDS, operator);

/** One end of a range: `['gte', 10]`. */
export type Limit<Value = unknown> = [bound: Bound, limit: Value];

/** The bounds of a range with their limits, lower first. */
export const boundsOf = <Value>(range: { [Each in Bound]?: Value }): Limit<Value>[] =>
    (Object.keys(range) as Bound[]).map(bound => [bound, range[bound] as Value]);

/** The reverse of `boundsOf`. */
export function rangeOf<Value>(limits: Limit<Value>[]): { [Each in Bound]?: Value } {
    const range: { [Each in Bound]?: Value } = {};
    for (const [bound, limit] of limits) range[bound] = limit;
    return range;
}

/** Whether a value passes a bound. The value and the limit are both numbers, or both texts. */
export function passes<Value>(value: Value, bound: Bound, limit: Value): boolean {
    switch (bound) {
        case 'gt':
            return value > limit;
        case 'gte':
            return value >= limit;
        case 'lt':
            return value < limit;
        case 'lte':
            return value <= limit;
    }
}

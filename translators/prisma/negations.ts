import type { Where } from './options.js';

/**
 * Where a test stands under a NOT. Prisma makes `is` a LEFT JOIN, so a NULL behind it is unknown and NOT would drop
 * the row. Behind `some`, which is an EXISTS, unknown is as good as false.
 */
type Place = 'own' | 'joined' | 'subquery';

type Rewrite = (place: Place) => Where;

interface Negations {
    register: (where: Where, rewrite: Rewrite) => Where;
    /** A group, or a relation with the place that it leads to. */
    around: (parts: Where[], build: (parts: Where[]) => Where, step?: Place) => Where;
    negate: (part: Where) => Where;
}

/** Keeps, for each `where` of one translation, the form that it needs under a NOT. */
export function negations(): Negations {
    const rewrites = new Map<Where, Rewrite>();
    const rewritten = (where: Where, place: Place): Where => rewrites.get(where)?.(place) ?? where;

    function register(where: Where, rewrite: Rewrite): Where {
        rewrites.set(where, rewrite);
        return where;
    }

    function around(parts: Where[], build: (parts: Where[]) => Where, step?: Place): Where {
        return register(build(parts), place => {
            const inside = place === 'subquery' ? place : (step ?? place);
            return build(parts.map(part => rewritten(part, inside)));
        });
    }

    return { register, around, negate: (part: Where): Where => ({ NOT: rewritten(part, 'own') }) };
}

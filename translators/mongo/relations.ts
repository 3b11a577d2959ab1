import { filterError } from '../../src/core/errors.js';
import type { Relation } from '../../src/core/fields.js';
import { isPlainObject } from '../../src/core/options.js';
import { allOf, notEmpty, type Query } from './query.js';

/** The same query about an embedded document. */
const under = (name: string, query: Query): Query =>
    Object.fromEntries(
        Object.entries(query).map(([key, test]) =>
            Array.isArray(test)
                ? [key, (test as Query[]).map(part => under(name, part))]
                : [`${name}.${key}`, test],
        ),
    );

/** Whether a query has a negation in it, so that it may hold of a document that is not there. */
const mayHoldOfNothing = (query: Query): boolean =>
    Object.entries(query).some(([key, test]) => {
        if (key === '$nor' || test === null) return true;
        return Array.isArray(test) && (test as Query[]).some(mayHoldOfNothing);
    });

/** Through a list, a dotted path could meet two tests with two elements, and a negation would be about them all. */
function needsOneElement(query: Query): boolean {
    const [[key, test], ...others] = Object.entries(query);
    if (others.length || key.startsWith('$') || test === null) return true;
    const operators = isPlainObject(test) ? Object.keys(test).filter(name => name !== '$options') : [];
    return operators.length > 1 || operators.includes('$ne');
}

/** A relation is an embedded document, or a list of them. */
export function related({ name, path, many }: Relation, part: Query | undefined, key: string): Query {
    const list = part ? { [name]: { $elemMatch: part } } : notEmpty(name);
    if (many) return list;
    const isThere = { [name]: { $ne: null } };
    const inside = part ? under(name, part) : isThere;
    const single = part && mayHoldOfNothing(part) ? allOf([isThere, inside]) : inside;
    if (many === false || (part && !needsOneElement(part))) return single;
    // Each such step doubles the query.
    if (path.split('.').length > 5) {
        throw filterError('too_large', key, 'so long a path needs its relations in `fields`.', 'setup');
    }
    // `fields` does not say which it is, so it may be a list, or else a single document.
    return { $or: [list, { $and: [{ $nor: [notEmpty(name), { [name]: { $size: 0 } }] }, single] }] };
}

import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import type { Refusals } from '../conformance/backend.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { options as shared } from '../conformance/questions/fixtures.js';
import { selects } from '../conformance/questions/reference.js';

// What the backends' pages say of related rows, counts and accents, as tests of one key.

export type KeyTest = (key: Key, options: TranslateOptions) => boolean;

/** Lets a backend refuse a filter in which some key passes one of these tests. */
export const allowsAny =
    (...tests: KeyTest[]): Refusals['allows'] =>
    (filter, options) =>
        keysOf(filter, options).some(key => tests.some(test => test(key, options)));

export const isQuantifier = ({ operator }: Key): boolean => operator.startsWith('_');

export const isCount = ({ field }: Key): boolean => field.endsWith('._count');

/** Whether a count of this size passes the key. */
export function passesCount({ operator, value }: Key, size: number): boolean {
    const filter: Filter = { [`tags._count_${operator}`]: value };
    return selects(filter, { tags: Array(size).fill('a') }, shared);
}

/** It asks more than whether there is any. */
export const counts = (key: Key): boolean =>
    isCount(key) && [2, 3, 4, 5, 6].some(size => passesCount(key, size) !== passesCount(key, 1));

export const countsRows = (key: Key): boolean => counts(key) && /(lines|items)\._count$/.test(key.field);

/** A bare `q` on the lines looks in `lines.loose` too. A search in `values` is worked out before it is sent. */
export const ignoresAccents: KeyTest = ({ field }, { fields = {} }) =>
    field === 'lines.q' || (!!fields[field]?.ignoreAccents && !fields[field].values);

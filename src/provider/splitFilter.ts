import { invalidValue } from '../core/errors.js';
import { isWellFormed, listedField } from '../core/fields.js';
import { isGroupKey, splitKey } from '../core/keys.js';
import { checkLimit } from '../core/limits.js';
import { isPlainObject, type Filter, type TranslateOptions } from '../core/options.js';
import { mergeParts } from '../translate/mergeParts.js';
import type { Adapter } from './provider.js';

export interface SplitFilter {
    /** One single-key filter for each suffixed key and group. They are ANDed. */
    ours: Filter[];
    /** The other keys, in their original nesting. */
    theirs: Filter;
}

/** Tells the keys that a wrapper translates from those that keep the wrapped provider's meaning. */
export function splitFilter(
    filter: unknown,
    { fields, search }: TranslateOptions,
    isNative?: Adapter<unknown>['isNative'],
): SplitFilter {
    if (!isPlainObject(filter)) throw invalidValue('', filter, 'an object of conditions');
    const listed = (name: string) => listedField(fields, name);
    const isName = (name: string) => !!listed(name) || isWellFormed(name);
    const ours: Filter[] = [];

    function isOurs(key: string): boolean {
        const dot = key.lastIndexOf('.');
        if (isGroupKey(key.slice(dot + 1))) return dot < 0 || isName(key.slice(0, dot));
        // Naming where `q` looks is asking for it to be translated.
        if (key === 'q') return !!search && !listed(key);
        const { name, operator } = splitKey(key, listed);
        return !!operator && isName(name);
    }

    function remainder(object: Filter, prefix: string, depth: number): Filter {
        checkLimit('levels', depth, prefix);
        const entries = Object.entries(object).flatMap(([name, value]): [string, unknown][] => {
            const key = prefix + name;
            if (isNative?.(key, value)) return [[name, value]];
            if (isOurs(key)) {
                if (value !== undefined) ours.push({ [key]: value });
                return [];
            }
            if (!isPlainObject(value) || !Object.keys(value).length) return [[name, value]];
            const nested = remainder(value, `${key}.`, depth + 1);
            return Object.keys(nested).length ? [[name, nested]] : [];
        });
        return Object.fromEntries(entries);
    }

    return { ours, theirs: remainder(filter, '', 1) };
}

/** One filter that ANDs the parts, with no added level unless two of them share a key. */
export const joinFilters = (parts: Filter[]): Filter => mergeParts('_and', parts);

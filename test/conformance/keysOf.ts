import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';

export interface Key {
    /** The dotted path. A bare `q` has the field `q`. */
    field: string;
    /** Or `_some`, `_none` or `_every`, whose own keys follow with that among their groups. */
    operator: string;
    value: unknown;
    /** The groups around it, outermost first. */
    groups: string[];
}

const SUFFIX =
    /^(.+?)_(n?eq(?:_any)?|gte_lt|[lg]te?|n?between|n?q|starts_with|ends_with|inc|n?inc_any|is_null|not_null|within)$/;

/** Splits a key, sharing nothing with the parser under test. */
export function readKey(key: string, value: unknown, { fields = {} }: TranslateOptions): [string, string] {
    if (key === 'q') return ['q', 'q'];
    if (key === 'ids') return ['id', 'eq_any'];
    const match = key in fields ? null : SUFFIX.exec(key);
    return match ? [match[1], match[2]] : [key, Array.isArray(value) ? 'eq_any' : 'eq'];
}

export const isNested = (value: unknown): value is Filter =>
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** Every condition of a filter, as it was written. */
export function keysOf(filter: Filter, options: TranslateOptions, prefix = '', groups: string[] = []): Key[] {
    return Object.entries(filter).flatMap(([name, value]) => {
        if (/^_(and|or|not)$/.test(name)) {
            return [value]
                .flat()
                .flatMap(member => keysOf(member as Filter, options, prefix, [...groups, name]));
        }
        const [, relation, quantifier] = /^(.+)\.(_some|_none|_every)$/.exec(prefix + name) ?? [];
        if (quantifier) {
            const inner = isNested(value)
                ? keysOf(value, options, `${relation}.`, [...groups, quantifier])
                : [];
            return [{ field: relation, operator: quantifier, value, groups }, ...inner];
        }
        if (isNested(value)) return keysOf(value, options, `${prefix}${name}.`, groups);
        const [field, operator] = readKey(prefix + name, value, options);
        return [{ field, operator, value, groups }];
    });
}

import type { SerializedCondition } from '../../src/core/columns/storedTree.js';

export type Pair = [name: string, value: string];

/** A condition in both of PostgREST's notations, which quote differently. */
export interface Clause {
    /** As a member of `and(…)` or `or(…)`. Empty for "every row". */
    member: string;
    /** As query parameters. */
    pairs: Pair[];
    /** The embedded resources that it tests, for `select`. */
    embeds: string[];
    /** The filters of those resources. */
    embedded: Pair[];
    sources: Source[];
}

/** What one key put in a clause, so that a failure can be traced to it. */
export interface Source {
    key: string;
    /** The embedded resources that lead to it, outermost first. */
    resources: string[];
    /** Both are missing where it only asks for some related row. */
    condition?: SerializedCondition;
    clause?: Clause;
}

/** The left side of a test. */
export interface Target {
    name: string;
    /** It can be the name of a query parameter. */
    isPlain: boolean;
}

// These names mean something else in a query string.
const RESERVED = /^(select|order|limit|offset|columns|on_conflict|and|or|not)$/;

export const text = (value: unknown): string => (value instanceof Date ? value.toJSON() : String(value));

const inQuotes = (word: string): string => `"${word.replace(/["\\]/g, '\\$&')}"`;

/** A value as a member of a list or a group. Unquoted, an array would read `null` as NULL. */
export function quote(value: unknown): string {
    const word = text(value);
    const isPlain = /^[\w.:-]+$/.test(word) && word.toLowerCase() !== 'null';
    return isPlain ? word : inQuotes(word);
}

export function column(name: string): Target {
    const isPlain = /^\w+$/.test(name) && !RESERVED.test(name);
    return { name: isPlain ? name : inQuotes(name), isPlain };
}

/** One step into JSON, where `->>` gives text. Unquoted, digits would be the index of a list. */
export function inside(owner: Target, arrow: '->' | '->>', key: string): Target {
    const isPlain = /^[a-z_]\w*$/i.test(key);
    return { name: owner.name + arrow + (isPlain ? key : inQuotes(key)), isPlain: owner.isPlain && isPlain };
}

/**
 * A column's own value as JSON, or with `->>` as text, which is the only cast that a filter has. PostgREST puts
 * `to_jsonb` around a column before an arrow, and PostgreSQL takes a JSON scalar for a list of itself.
 */
export const cast = (target: Target, arrow: '->' | '->>'): Target => ({
    ...target,
    name: `${target.name}${arrow}0`,
});

/** `operand` is quoted inside a group only. Outside one, quotes would be part of the value. */
export function test(target: Target, operator: string, operand: string, inGroup = quote(operand)): Clause {
    const member = `${target.name}.${operator}.${inGroup}`;
    const pair: Pair = target.isPlain ? [target.name, `${operator}.${operand}`] : ['and', `(${member})`];
    return { member, pairs: [pair], embeds: [], embedded: [], sources: [] };
}

export type Not = '' | 'not.';

export const isNull = (target: Target, not: Not = ''): Clause => test(target, `${not}is`, 'null', 'null');

export function isAmong(target: Target, operands: string[], not: Not = ''): Clause {
    // `in.("")` is read as an empty list.
    if (operands.length === 1) return test(target, `${not}eq`, operands[0]);
    const items = `(${operands.map(quote).join()})`;
    return test(target, `${not}in`, items, items);
}

export function group(operator: 'and' | 'or' | 'not.and', parts: Clause[]): Clause {
    if (parts.length === 1 && operator !== 'not.and') return parts[0];
    const list = `(${parts.map(part => part.member).join()})`;
    return {
        member: parts.length ? operator + list : '',
        pairs: operator === 'and' ? parts.flatMap(part => part.pairs) : [[operator, list]],
        embeds: parts.flatMap(part => part.embeds),
        embedded: parts.flatMap(part => part.embedded),
        sources: parts.flatMap(part => part.sources),
    };
}

/** Some row of `resource` satisfies `part`. The embed has no columns, so it adds nothing to the response. */
export function embed(alias: string, resource: string, part = group('and', [])): Clause {
    const own: Pair[] = part.pairs.length > 1 ? [['and', `(${part.member})`]] : part.pairs;
    return {
        ...isNull(column(alias), 'not.'),
        embeds: [`${alias}:${resource}(${part.embeds.join()})`],
        embedded: [...own, ...part.embedded].map(([name, value]) => [`${alias}.${name}`, value]),
        sources: part.sources.map(source => ({ ...source, resources: [resource, ...source.resources] })),
    };
}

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

/** `operand` is quoted inside a group only. Outside one, quotes would be part of the value. */
export function test(column: string, operator: string, operand: string, inGroup = quote(operand)): Clause {
    const isPlain = /^\w+$/.test(column) && !RESERVED.test(column);
    const member = `${isPlain ? column : inQuotes(column)}.${operator}.${inGroup}`;
    const pair: Pair = isPlain ? [column, `${operator}.${operand}`] : ['and', `(${member})`];
    return { member, pairs: [pair], embeds: [], embedded: [] };
}

export function group(operator: 'and' | 'or' | 'not.and', parts: Clause[]): Clause {
    const list = `(${parts.map(part => part.member).join()})`;
    return {
        member: parts.length ? operator + list : '',
        pairs: operator === 'and' ? parts.flatMap(part => part.pairs) : [[operator, list]],
        embeds: parts.flatMap(part => part.embeds),
        embedded: parts.flatMap(part => part.embedded),
    };
}

/** Some row of `resource` satisfies `part`. The embed has no columns, so it adds nothing to the response. */
export function embed(alias: string, resource: string, part = group('and', [])): Clause {
    const own: Pair[] = part.pairs.length > 1 ? [['and', `(${part.member})`]] : part.pairs;
    return {
        ...test(alias, 'not.is', 'null', 'null'),
        embeds: [`${alias}:${resource}(${part.embeds.join()})`],
        embedded: [...own, ...part.embedded].map(([name, value]) => [`${alias}.${name}`, value]),
    };
}

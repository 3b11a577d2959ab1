import { filterError } from '../../src/core/errors.js';
import type { SqlCondition, SqlTemplate } from './options.js';

/** The values of a statement, and the ways to hand them over. Each takes SQL with marks in it. */
export interface Parameters {
    /** Gives a mark that stands for the value, wherever and however often it is written. */
    bind: (value: unknown) => string;
    /** With `$n`, where a value that is used twice is one parameter. */
    numbered: (marked: string, firstNumber: number) => SqlCondition;
    /** The text between the marks, and the value of each. */
    split: (marked: string) => { strings: string[]; values: unknown[] };
}

// No engine takes NUL in a name, so nothing else looks like a mark.
const MARK = /\0(\d+)\0/g;

export function parameters(limit: number): Parameters {
    const bound: unknown[] = [];

    function add(list: unknown[], value: unknown): number {
        if (list.length >= limit) {
            throw filterError(
                'too_large',
                '',
                `more than ${limit} parameters. Use fewer.`,
                'too_many_values',
                limit,
            );
        }
        return list.push(value) - 1;
    }

    return {
        bind: value => `\0${add(bound, value)}\0`,
        numbered(marked, firstNumber) {
            const params: unknown[] = [];
            const placeholders: string[] = [];
            const sql = marked.replace(
                MARK,
                (_mark, index: number) =>
                    (placeholders[index] ??= `$${firstNumber + add(params, bound[index])}`),
            );
            return { sql, params };
        },
        split(marked) {
            const strings: string[] = [];
            const values: unknown[] = [];
            for (const [index, part] of marked.split(MARK).entries()) {
                if (index % 2 === 0) strings.push(part);
                else add(values, bound[Number(part)]);
            }
            return { strings, values };
        },
    };
}

/** A list as PostgreSQL reads an array. Drizzle, and others that take `?`, would make a parameter of each item. */
export function withoutLists(value: unknown): unknown {
    if (!Array.isArray(value)) return value;
    return `{${value.map(item => `"${textOf(item).replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}

function textOf(item: unknown): string {
    if (item instanceof Date) return item.toJSON();
    if (!(item instanceof Uint8Array)) return String(item);
    return `\\x${[...item].map(byte => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** What JavaScript hands to the tag of a template. */
export function asTemplate(strings: string[], values: unknown[]): SqlTemplate {
    const withRaw = Object.defineProperty([...strings], 'raw', { value: Object.freeze(strings) });
    return [Object.freeze(withRaw) as TemplateStringsArray, ...values];
}

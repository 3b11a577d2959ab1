import { FilterError } from '../../src/core/errors.js';
import type { SqlCondition } from './options.js';

interface Parameters {
    /** Gives a mark that stands for the value, wherever and however often it is written. */
    bind: (value: unknown) => string;
    /** Turns the marks into placeholders, and lists their values. */
    finish: (marked: string) => SqlCondition;
}

// No engine takes NUL in a name, so nothing else looks like a mark.
const MARK = /\0(\d+)\0/g;

/** With a `firstNumber`, placeholders are `$n`. Otherwise they are `?`, and each use of a value is a parameter. */
export function parameters(limit: number, firstNumber?: number): Parameters {
    const values: unknown[] = [];

    function add(list: unknown[], value: unknown): number {
        if (list.length >= limit) {
            throw new FilterError('too_large', '', `more than ${limit} parameters. Use fewer.`);
        }
        return list.push(value) - 1;
    }

    function finish(marked: string): SqlCondition {
        const params: unknown[] = [];
        const numbered: string[] = [];
        const sql = marked.replace(MARK, (_mark, index: number) => {
            if (firstNumber) return (numbered[index] ??= `$${firstNumber + add(params, values[index])}`);
            add(params, values[index]);
            return '?';
        });
        return { sql, params };
    }

    return { bind: value => `\0${add(values, value)}\0`, finish };
}

import { toPredicate } from 'ra-stacked-filters/memory';
import type { Field, Filter } from 'ra-stacked-filters/translators';
import { expect } from 'vitest';
import { selectFrom, type SqlEngine } from '../describeSql.js';

export const UUID = 'aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa';

export const EQUALITY = ['eq', 'eq_any'];
export const ORDER = [...EQUALITY, 'lt', 'lte', 'gt', 'gte', 'between'];
export const SEARCH = ['q', 'starts_with', 'ends_with'];
const INCLUSION = ['eq', 'inc', 'inc_any'];
const TAKES_LIST = ['eq_any', 'between', 'inc', 'inc_any'];

export interface Column {
    /** In SQL. The column is named `c`. */
    type: string;
    /** A row for each, and one more for NULL. */
    stored: unknown[];
    /** What is inserted for a value, if not the value itself. */
    write?: (value: unknown) => unknown;
    field?: Field;
    /** The field as memory must be told of it, where that differs. */
    inMemory?: Field;
    /** Other fields, such as the JSON column that `field` is a path in. */
    fields?: Record<string, Field>;
    operands: unknown[];
    operators?: string[];
    timeZone?: string;
}

/** Each operator with each operand, or with it and the next, and the negations of them all. */
function filtersOn({ field, operands, operators = field?.array ? INCLUSION : ORDER }: Column): Filter[] {
    const filters = operators.flatMap(operator =>
        operands.map((operand, index): Filter => {
            const next = operands[(index + 1) % operands.length];
            return { [`f_${operator}`]: TAKES_LIST.includes(operator) ? [operand, next] : operand };
        }),
    );
    return [...filters, { f_is_null: true }].flatMap(filter => [filter, { _not: filter }]);
}

/** Gives a check that the engine selects the same rows of one column as memory does. */
export const columnsOf =
    (engine: SqlEngine) =>
    async (column: Column): Promise<void> => {
        const {
            type,
            field = {},
            inMemory = field,
            fields,
            timeZone = 'UTC',
            write = value => value,
        } = column;
        const records = [...column.stored, undefined].map((c, id) => ({ id, c }));
        await engine.query('drop table if exists single', []);
        await engine.query(`create table single (id int, c ${type})`, []);
        const insert = `insert into single values (${engine.dialect === 'postgres' ? '$1, $2' : '?, ?'})`;
        for (const { id, c } of records) await engine.query(insert, [id, c === undefined ? null : write(c)]);

        const optionsWith = (f: Field) => ({ timeZone, fields: { ...fields, f: { path: 'c', ...f } } });
        const wrong: string[] = [];
        for (const filter of filtersOn(column)) {
            const expected = records.filter(toPredicate(filter, optionsWith(inMemory))).map(({ id }) => id);
            const actual = await selectFrom(engine, 'single')(filter, optionsWith(field)).catch(String);
            if (`${actual}` !== `${expected}`)
                wrong.push(`${JSON.stringify(filter)}: ${actual}, not ${expected}`);
        }
        expect(wrong.slice(0, 5)).toEqual([]);
    };

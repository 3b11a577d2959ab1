import type { Field } from 'ra-stacked-filters/translators';
import { describe, it } from 'vitest';
import type { SqlEngine } from '../describeSql.js';
import { columnsOf, EQUALITY, ORDER, SEARCH, UUID, type Column } from './column.js';
import { MOMENT_OPERANDS, SPELLED_MOMENTS } from './describeDays.js';

const SCALARS = [
    null,
    true,
    false,
    0,
    1,
    7,
    9.5,
    1e40,
    '',
    '7',
    '07',
    'a',
    'A',
    'a ',
    'é/',
    'true',
    'null',
    '["a"]',
];
const LISTS = [
    [],
    ['a'],
    [['a']],
    ['a', 7],
    ['7', 1],
    ['A', 'é/', 9.5],
    [true],
    [null],
    [{ a: 'a' }],
    ['["a"]'],
];
const VALUES = [...SCALARS, ...LISTS, {}, { a: 'a' }];
const NO_MOMENTS = [
    'now',
    'large',
    '',
    '2024',
    '09:30',
    '2460379.7',
    'not a date',
    '2024-13-01 10:00',
    7,
    ['2024-03-10'],
];

const write = (value: unknown) => JSON.stringify(value);

/** As PHP writes it. */
const writeEscaped = (value: unknown) => write(value).replaceAll('é', '\\u00e9').replaceAll('/', '\\/');

/** Paths and arrays in a column of this SQL type. */
export function describeJson(engine: SqlEngine, type: string): void {
    const column = columnsOf(engine);
    const fields = { c: { type: 'json' } } as const;

    /** Keeps each value under `key`, beside documents that do not have it. */
    function under(
        key: string,
        field: Field,
        values: unknown[],
        rest: Pick<Column, 'operands'> & Partial<Column>,
    ) {
        const stored = [
            ...values.map(value => ({ [key]: value })),
            null,
            'a',
            ['a'],
            [{ [key]: 'a' }],
            { other: 'a' },
        ];
        return column({ type, stored, write, fields, field: { ...field, path: `c.${key}` }, ...rest });
    }

    describe(`${engine.name}, in JSON kept as ${type}`, () => {
        it.each<[Field, unknown[], string[]?]>([
            [{ type: 'text' }, ['a', '7', 'é/', 'true', 'null', '"', '😀'], [...EQUALITY, ...SEARCH]],
            [{ type: 'number' }, [0, 1, 9.5, 1e39, '1e998']],
            [{ type: 'number', scale: 1 }, [0.7, 0.1]],
            [{ type: 'boolean' }, [true, false], EQUALITY],
            [{ type: 'id' }, [7, '7', '07', 'a', 9.5], EQUALITY],
            [{ values: ['a', 7] }, ['a', 7]],
            [{ storage: 'citext' }, ['a', 'É/'], EQUALITY],
            [{ storage: 'char' }, ['a', 'a '], [...EQUALITY, ...SEARCH]],
            [{ type: 'text', blank: true }, ['a', ''], EQUALITY],
            [{}, [7, '7', 1, true, 'a', 0, false], EQUALITY],
            [{}, [1, 7], ORDER],
            [{ type: 'text', array: true }, ['a', '7', 'é/', '["a"]']],
            [{ type: 'number', array: true }, [1, 7, 9.5]],
            [{ type: 'boolean', array: true }, [true, false]],
            [{ type: 'id', array: true }, ['a', '7', 1]],
            [{}, ['a', 7, true], ['inc', 'inc_any']],
        ])('compares a path of %j with %j', (field, operands, operators) =>
            under('k', field, VALUES, { operands, operators }),
        );

        it.each(['0', 'a-b', 'é/', "'", '"', '\\', '*', '$1 ?', 'k[0]'])(
            'takes the key %s as text',
            async key => {
                for (const each of [write, writeEscaped]) {
                    await under(key, { type: 'text' }, ['a', 'é/'], {
                        write: each,
                        operands: ['a', 'é/'],
                        operators: ['eq'],
                    });
                }
            },
        );

        it('finds a uuid in either case', () =>
            under('k', { storage: 'uuid' }, [UUID, UUID.toUpperCase(), 'a', 7], {
                operands: [UUID, 'a'],
                operators: EQUALITY,
            }));

        it.each([
            ['date', ['2024-03-10', '2024-03-11']],
            ['datetime', MOMENT_OPERANDS],
        ] as const)('reads a %s, and nothing else as one', (type, operands) =>
            under('k', { type }, [...SPELLED_MOMENTS, '2024-02-29', ...NO_MOMENTS], {
                operands: [...operands],
                timeZone: 'America/New_York',
            }),
        );

        it('raises nothing for a day that the calendar lacks', () =>
            under('k', { type: 'date' }, ['2023-02-29', '0000-00-00', '2024-03-10'], {
                operands: ['2024-03-10'],
                operators: EQUALITY,
            }));

        it('reads a time, and nothing else as one', () =>
            under(
                'k',
                { type: 'time' },
                ['9:30', '09:30:00', '09:30:45', '17:00', '25:00', 'noon', '', 930],
                { operands: ['09:30', '09:30:00', '09:30:45'] },
            ));

        it('takes the whole document for an array', () =>
            column({
                type,
                stored: VALUES,
                write,
                field: { type: 'text', array: true, storage: 'json' },
                operands: ['a', '7'],
            }));

        it("takes JSON's null for no document", () =>
            column({ type, stored: VALUES, write, field: { type: 'json' }, operands: [] }));
    });
}

import { describe, it } from 'vitest';
import type { SqlEngine } from '../describeSql.js';
import { columnsOf, EQUALITY, ORDER, SEARCH, UUID } from './column.js';

/** For an engine that keeps in text what PostgreSQL has types for. `type` tells the cases apart. */
export function describeTextColumns(engine: SqlEngine, type: string): void {
    const column = columnsOf(engine);
    const other = UUID.replaceAll('a', 'b');

    describe(`${engine.name}, in a text column`, () => {
        it('finds a uuid in either case', () =>
            column({
                type,
                stored: [UUID, UUID.toUpperCase(), other, other.toUpperCase()],
                field: { storage: 'uuid' },
                operands: [UUID, other.toUpperCase()],
            }));

        it('searches a uuid', () =>
            column({
                type,
                stored: [UUID, other.toUpperCase()],
                field: { type: 'text', storage: 'uuid' },
                operands: ['AA', 'bb', '-1'],
                operators: SEARCH,
            }));

        it('finds a uuid in a JSON array', () =>
            column({
                type: 'text',
                stored: [[UUID], [UUID.toUpperCase(), other], []],
                write: value => JSON.stringify(value),
                field: { storage: 'uuid', array: true },
                operands: [UUID, other, 'abc'],
            }));

        it('ignores case for citext', () => {
            const stored = ['Ann', 'ann', 'ann ', 'änn', 'Änn', 'Ⰰ', 'ⰰ', 'aⰰ', 'a*', ''];
            return column({
                type,
                stored,
                field: { storage: 'citext' },
                operands: [...stored, 'a%', 'a_n'],
                operators: EQUALITY,
            });
        });

        it('ignores padding for char', () =>
            column({
                type,
                stored: ['AB', 'AB  ', 'ab ', ' AB', '  '],
                field: { storage: 'char' },
                operands: ['AB', 'AB ', 'B', ' '],
                operators: [...EQUALITY, ...SEARCH],
            }));

        it('reads a time with or without its seconds', () =>
            column({
                type,
                stored: [
                    '00:00',
                    '09:29:59.9',
                    '09:30',
                    '09:30:00',
                    '09:30:00.000',
                    '09:30:10',
                    '09:30:10.50',
                    '10:00',
                ],
                field: { type: 'time' },
                operands: ['00:00:00', '09:30', '09:30:00', '09:30:10', '09:30:10.5', '10:00:00'],
                operators: ORDER,
            }));
    });
}

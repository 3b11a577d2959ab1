import { describe, it } from 'vitest';
import type { SqlEngine } from '../describeSql.js';
import { columnsOf } from './column.js';

export const DAYS = ['2024-03-09', '2024-03-10', '2024-03-11'];

/** Around each midnight of 10 March in the zones below. */
export const INSTANTS = [
    '09T10',
    '09T23',
    '10T00',
    '10T05',
    '10T10',
    '10T11',
    '10T23',
    '11T00',
    '11T04',
    '11T11',
]
    .map(hour => Date.parse(`2024-03-${hour}:00Z`))
    .flatMap(time => [time - 1, time].map(each => new Date(each).toJSON()));

export const SPELLED_MOMENTS = [
    ...DAYS,
    ...INSTANTS,
    '2024-03-10 04:59:59',
    '2024-03-10 05:00',
    '2024-03-09T23:59:59-05:00',
    '2024-03-10T00:00:00-05:00',
    '2024-03-08T22:00:00-12:00',
    '2024-03-12T00:59:59+14:00',
    '2024-03-10T05:29:59.5+05:30',
];

export const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'];

export const MOMENT_OPERANDS = ['2024-03-10', '2024-03-10T05:00:00Z', '2024-03-10T23:59:59.999Z'];

/** A `date` field on each of these columns, and a `datetime` one where its storage is stated. */
export function describeDays(
    engine: SqlEngine,
    columns: { type: string; stored: string[]; storage?: string }[],
): void {
    const column = columnsOf(engine);
    describe.each(columns)(
        `${engine.name}, on a $type column with the storage $storage`,
        ({ storage, ...rest }) => {
            it.each(ZONES)('has the days of %s', timeZone =>
                column({
                    ...rest,
                    timeZone,
                    field: { type: 'date', storage },
                    operands: ['2024-03-10', '9999-12-30', '0001-01-02'],
                }),
            );

            it('answers a list of days that is long enough to be folded', () => {
                const everyOtherDay = Array.from({ length: 60 }, (_, index) =>
                    new Date(Date.UTC(2024, 2, 10 + 2 * index)).toJSON().slice(0, 10),
                );
                const operands = [everyOtherDay.slice(0, storage ? 20 : 60)];
                return column({
                    ...rest,
                    timeZone: 'America/New_York',
                    field: { type: 'date', storage },
                    operands,
                    operators: ['neq_any'],
                });
            });

            if (storage) {
                it('has instants', () =>
                    column({
                        ...rest,
                        timeZone: 'America/New_York',
                        field: { type: 'datetime', storage },
                        operands: MOMENT_OPERANDS,
                    }));
            }
        },
    );
}

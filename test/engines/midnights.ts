import type { Items } from '../conformance/columns/fixtures.js';
import type { ItemsBackend } from '../conformance/columns/suite.js';

const DAYS_OF_INSTANTS = {
    at_day: ({ items }: Items) => items.map(item => item.at),
    naive_day: ({ items }: Items) => items.map(item => item.naive),
    'lines.at_day': ({ lines }: Items) => lines.map(line => line.at),
};

const isMidnight = (instant: unknown) => /T00:00:00(\.000)?Z?$/.test(String(instant));

/**
 * Prisma and MongoDB keep a day as its midnight in UTC, so nothing but `storage` tells that instant from that day.
 * This states it for the columns that hold such an instant, and only while they do.
 */
export function withMidnightsStated(backend: ItemsBackend): ItemsBackend {
    let stated: string[] = [];
    return {
        ...backend,
        load(data) {
            stated = Object.keys(DAYS_OF_INSTANTS).filter(name =>
                DAYS_OF_INSTANTS[name](data).some(isMidnight),
            );
            return backend.load(data);
        },
        select(filter, options) {
            const fields = { ...options.fields };
            for (const name of stated) fields[name] = { ...fields[name], storage: 'timestamp' };
            return backend.select(filter, { ...options, fields });
        },
    };
}

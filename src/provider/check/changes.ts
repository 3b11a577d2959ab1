import { printJson } from '../../core/printJson.js';
import type { Row } from '../types.js';
import type { Column } from './columns.js';
import { valuesOf } from './meantValues.js';
import { keyOf } from './readList.js';

/** Notices the sampled rows that change during the check. Such a row may rightly be missing from an answer. */
export interface Changes {
    /** Takes note of what the rows of an answer hold in these columns. */
    see: (rows: Row[], among: Column[]) => void;
    /** Takes note of a new reading of the sample. */
    seeSample: (rows: Row[]) => void;
    hasChanged: (row: Row, columns: Column[]) => boolean;
    /** Rows came or went within the sample, which can move one from a page not yet read to one already read. */
    haveRowsMoved: () => boolean;
    countChangedRows: () => number;
}

/** Related rows may come in any order, and may refer back to their record. */
function printColumn(row: Row, { field, type }: Column): string {
    const values = valuesOf(row, field);
    return type === 'relation' ? String(values.length) : values.map(printJson).sort().join();
}

export function watchChanges(sample: Row[], columns: Column[]): Changes {
    // As text, since a provider that keeps its rows in memory may change the very objects that it gave.
    const original = new Map(
        sample.map(row => [keyOf(row), columns.map(column => printColumn(row, column))]),
    );
    const changed = new Map<string, Set<Column>>();
    let haveRowsMoved = false;

    function mark(row: Row, marked: Column[]): void {
        if (marked.length) changed.set(keyOf(row), new Set([...(changed.get(keyOf(row)) ?? []), ...marked]));
    }

    function see(rows: Row[], among: Column[]): void {
        for (const row of rows) {
            const before = original.get(keyOf(row));
            if (!before) continue;
            const differing = among.filter(
                column => printColumn(row, column) !== before[columns.indexOf(column)],
            );
            mark(row, differing);
        }
    }

    return {
        see,
        seeSample(rows) {
            see(rows, columns);
            const keys = rows.map(keyOf);
            const present = new Set(keys);
            for (const row of sample) if (!present.has(keyOf(row))) mark(row, columns);
            haveRowsMoved ||= sample.some((row, index) => keyOf(row) !== keys[index]);
        },
        hasChanged(row, among) {
            const marked = changed.get(keyOf(row));
            return !!marked && (!among.length || among.some(column => marked.has(column)));
        },
        haveRowsMoved: () => haveRowsMoved,
        countChangedRows: () => changed.size,
    };
}

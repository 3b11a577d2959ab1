import type { Operator } from '../../core/operators.js';
import type { Filter } from '../../core/options.js';
import type { Row } from '../types.js';
import type { Column } from './columns.js';
import { expectationOf, type Expectation } from './expectation.js';
import type { Settings } from './settings.js';
import type { Cause } from './types.js';

/** One key of a probe. */
export interface Part {
    column: Column;
    operator: Operator;
    value: unknown;
}

/** A filter to try, with what the evaluator makes of it on the sample. */
export interface Probe {
    /** Without the permanent filter. */
    filter: Filter;
    parts: Part[];
    aim?: Cause;
    expects: Expectation;
    selected: Set<Row>;
    excluded: Set<Row>;
}

export const keyOfPart = ({ column, operator }: Omit<Part, 'value'>): string =>
    `${column.field.name}_${operator}`;

export const filterOfPart = (part: Part): Filter => ({ [keyOfPart(part)]: part.value });

/** Undefined for a filter that the evaluator refuses, or that would overwrite a key of the permanent filter. */
export function probeOf(filter: Filter, parts: Part[], rows: Row[], settings: Settings): Probe | undefined {
    if (Object.keys(filter).some(key => settings.filter[key] !== undefined)) return undefined;
    let expects: Expectation;
    try {
        expects = expectationOf(filter, columnsOf({ parts }), settings);
    } catch {
        // Not only a FilterError: an app's `serialize` may throw anything at a value that it made itself.
        return undefined;
    }
    const probe: Probe = { filter, parts, expects, selected: new Set(), excluded: new Set() };
    for (const row of rows) {
        const isSelected = expects(row);
        if (isSelected !== undefined) (isSelected ? probe.selected : probe.excluded).add(row);
    }
    return probe;
}

export const columnsOf = ({ parts }: Pick<Probe, 'parts'>): Column[] => [
    ...new Set(parts.map(part => part.column)),
];

/** A server that ignores the filter fails it, and so does one that finds nothing. */
export const splitsRows = ({ selected, excluded }: Probe): boolean => selected.size > 0 && excluded.size > 0;

import type { Storing } from '../../src/core/columns/storedTree.js';
import type { ResolvedField } from '../../src/core/fields.js';
import type { Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { NO_ROW } from '../../src/translate/flat/constraints.js';
import { refuse } from '../../src/translate/refuse.js';
import { columnsOf } from './columns.js';
import { dialectOf, type Dialect, type ParamOptions, type Spelling } from './dialect.js';
import type { Forms } from './forms.js';
import { restateColumn } from './restateColumn.js';
import { joinSpellings, spellColumn } from './spellColumn.js';
import { toConstraints } from './toConstraints.js';

export interface Param {
    key: string;
    value: unknown;
    field: ResolvedField;
}

export interface WriteOptions extends ParamOptions, Storing {
    /** The client fallback will check the rows, so more of them may be selected. */
    allowsSuperset?: boolean;
    /** How the records were seen to hold each path. */
    seen?: ReadonlyMap<string, Forms>;
}

/** The keys for a filter. Two conditions that need one key are merged or refused. */
export function writeParams(filter: Filter, options: WriteOptions): Param[] | typeof NO_ROW {
    const dialect = dialectOf(options);
    const constraints = toConstraints(parseMeaning(filter, options), dialect, options);
    const columns = constraints === NO_ROW ? NO_ROW : columnsOf(constraints);
    if (columns === NO_ROW) return NO_ROW;

    const written: Spelling[] = [];
    const fields = new Map<string, ResolvedField>();
    for (const column of columns) {
        const restated = restateColumn(column, dialect, options);
        const spellings = spellColumn(restated, written, dialect, !!options.allowsSuperset);
        written.push(...spellings);
        for (const { params } of spellings) {
            for (const key of Object.keys(params)) fields.set(key, column.field);
        }
        checkSize(joinSpellings(written, dialect.merge)!, column.key, dialect);
    }
    const params = joinSpellings(written, dialect.merge)!;
    return Object.entries(params).map(([key, value]) => ({ key, value, field: fields.get(key)! }));
}

/** Past these limits a server answers with a bare error, or loses the rest of the query without one. */
function checkSize(params: Filter, filterKey: string, { name, limits }: Dialect): void {
    if (!limits) return;
    const pairs = Object.entries(params).flatMap(([key, value]) =>
        [value].flat().map(each => [key, String(each)]),
    );
    const isTooLong = new URLSearchParams(pairs).toString().length > limits.characters;
    if (isTooLong || pairs.length > (limits.parameters ?? Infinity)) {
        refuse(name, filterKey, 'url', 'take so long a query', 'Use fewer or shorter values.');
    }
}

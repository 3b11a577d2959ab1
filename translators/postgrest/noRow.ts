import { listedField, resolveField, vocabularyOf } from '../../src/core/fields.js';
import type { Filter } from '../../src/core/options.js';
import { conjunctsOf, isUnset } from '../../src/core/syntax/entries.js';
import { parseKeys } from '../../src/core/syntax/parseKeys.js';
import { column, group, isNull, type Clause } from './clause.js';
import type { PostgrestOptions } from './options.js';

/** Unlike an empty list, this suits a column of any type, arrays and json included. */
export const contradiction = (name: string): Clause =>
    group('and', [isNull(column(name)), isNull(column(name), 'not.')]);

/** The first column of the record itself that the filter names outside any choice. */
function columnIn(filter: Filter, options: PostgrestOptions): string | undefined {
    const { fields } = options;
    for (const entry of parseKeys(filter, vocabularyOf(fields)).flatMap(conjunctsOf)) {
        if (entry.kind !== 'condition' || isUnset(entry) || /^q$|\./.test(entry.key)) continue;
        const isIds = entry.key === 'ids' && !listedField(fields, 'ids');
        const field = resolveField(isIds ? 'id' : entry.field, entry.key, options);
        // With no type, a null test may be about a relation.
        const isColumn = !field.relations.length && (field.type || Array.isArray(entry.value));
        if (isColumn) return field.column;
    }
    return undefined;
}

/**
 * PostgREST cannot say "no row" without a column, and only one that the request names anyway is sure
 * to exist. Failing that, PostgreSQL reads `t.pg_typeof` as a function of the whole row, which any view has.
 */
export function noRow(filter: Filter, options: PostgrestOptions): Clause {
    const selected = /^\w+(?=,|$)/.exec(options.select ?? '')?.[0];
    const name = columnIn(filter, options) ?? selected ?? options.fields?.id?.path ?? 'pg_typeof';
    return contradiction(name);
}

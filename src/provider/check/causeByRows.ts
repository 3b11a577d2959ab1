import { DAY, formatDay } from '../../core/dates.js';
import { OPERATOR_TRAITS } from '../../core/operators.js';
import type { TranslateOptions } from '../../core/options.js';
import type { Row } from '../types.js';
import type { Answer } from './answers.js';
import { expectationOf } from './expectation.js';
import { valuesOf } from './meantValues.js';
import { columnsOf, type Part } from './probes.js';
import { keyOf } from './readList.js';
import type { Cause } from './types.js';

/** The cause of one wrong answer, by what the rows that differ have in common. */
export function causeByRows(answer: Answer, options: TranslateOptions): Cause {
    const { probe, extra, missing } = answer;
    const hasNoValue = (row: Row) => columnsOf(probe).some(({ field }) => !valuesOf(row, field).length);
    const differing = [...extra, ...missing].filter(row => !hasNoValue(row));
    if (!differing.length) return missing.length ? 'null_dropped' : 'null_kept';
    if (probe.aim === 'combination') return 'combination';
    if (probe.parts.length !== 1) return 'unknown';

    const [part] = probe.parts;
    const { family, shape } = OPERATOR_TRAITS[part.operator];
    if (family === 'period' || liesAroundDays(differing, part, options)) return 'day';
    if (family !== 'order') return probe.aim ?? 'unknown';
    if (part.column.type !== 'text' && isInTextOrder(answer, options)) return 'text_order';
    if (answer.ids.length && liesAtEnds(differing, part, options)) return 'bound';
    const isOneSided = !extra.length || !missing.length;
    return shape === 'range' && isOneSided ? 'range_end' : 'unknown';
}

const endsOf = ({ value }: Part): unknown[] => [value].flat().filter(end => end !== null);

function liesAtEnds(rows: Row[], part: Part, options: TranslateOptions): boolean {
    const { column } = part;
    const isAtAnEnd = expectationOf({ [`${column.field.name}_eq_any`]: endsOf(part) }, [column], options);
    return rows.every(row => isAtAnEnd(row) !== false);
}

/** Whether the rows are within a day of the filter's days or minutes, as those are that another zone moves. */
function liesAroundDays(rows: Row[], part: Part, options: TranslateOptions): boolean {
    const { column } = part;
    if (!column.hasInstants && !column.hasUtcDays) return false;
    const ends = endsOf(part)
        .filter(end => typeof end === 'string')
        .filter(end => !end.endsWith('Z'));
    const spans = ends.map(end => {
        const day = Date.parse(end.slice(0, 10));
        return { [`${column.field.name}_between`]: [formatDay(day - DAY), formatDay(day + DAY)] };
    });
    return rows.every(expectationOf({ _or: spans }, [column], options));
}

/** Whether the answer is, as far as it is known, what a column of text would give. */
function isInTextOrder({ probe, ids, extra, missing }: Answer, options: TranslateOptions): boolean {
    const { name, path } = probe.parts[0].column.field;
    if (!endsOf(probe.parts[0]).every(end => Number.isFinite(Number(end)))) return false;
    const asText = expectationOf(probe.filter, [], {
        ...options,
        fields: { ...options.fields, [name]: { type: 'text', path } },
    });
    const returned = new Set(ids.map(String));
    const isReturned = (row: Row) => returned.has(keyOf(row));
    const given = [...extra, ...[...probe.selected].filter(isReturned)];
    const withheld = [...missing, ...[...probe.excluded].filter(row => !isReturned(row))];
    return given.every(row => asText(row) !== false) && !withheld.some(asText);
}

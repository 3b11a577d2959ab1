import { BOUNDS, isBound } from '../../src/core/bounds.js';
import type { RefusalKind } from '../../src/core/refusalKinds.js';
import { refuse, type Reason } from '../../src/translate/refuse.js';
import type { Column } from './columns.js';
import { NO_JSON_TYPES, type Demand, type Dialect, type ParamValue } from './dialect.js';
import type { WriteOptions } from './writeParams.js';

/** A column's demands, with each value as the server has to be given it. */
export function restateColumn(column: Column, dialect: Dialect, options: WriteOptions): Column {
    const { field } = column;
    const forms = options.seen?.get(field.path) ?? new Set();

    function restate(given: Demand): Demand[] {
        const refuseFor = (reason: Reason) => refuse(dialect.name, given.key, kindFor(reason), ...reason);
        const demand = inEverySpelling(given, dialect) ?? refuseFor(IN_AN_ARRAY);
        const demands = dialect.restate?.(demand, { field, forms, refuse: refuseFor }) ?? [demand];
        if (demands.some(each => each.isSuperset) && !options.allowsSuperset) refuseFor(NO_JSON_TYPES);
        if (field.many && demands.length > 1) refuseFor(ON_ONE_ROW);
        return demands;
    }

    // "Has a value" is no demand until its keys are chosen, but a dialect may have to refuse it.
    if (!column.demands.length) restate({ key: column.key, field, operator: 'not_null', values: [] });
    return { ...column, demands: column.demands.flatMap(restate) };
}

const IN_AN_ARRAY: Reason = ['look for all of these values in an array', 'Use "includes any of".'];
const ON_ONE_ROW: Reason = ['ask this of one and the same related row', 'Use a field of the record itself.'];

function kindFor(reason: Reason): RefusalKind {
    if (reason === NO_JSON_TYPES) return 'json';
    if (reason === ON_ONE_ROW) return 'same_row';
    return reason === IN_AN_ARRAY ? 'operator' : 'unsupported';
}

/** The ways in which the server may hold a value, in rising order. No other value of the column lies between them. */
function spellingsOf(value: ParamValue, { field }: Demand, dialect: Dialect): ParamValue[] {
    // A database widens 4.7 in single precision to 4.699999809265137 before it compares, while a record prints 4.7.
    if (field.storage === 'float4' && typeof value === 'number') {
        return [...new Set([value, Math.fround(value)])].sort((a, b) => a - b);
    }
    const isTimeAsText = field.type === 'time' && !field.serialize && !!dialect.restate;
    const text = String(value);
    return isTimeAsText && /^.{5}:00$/.test(text) ? [text.slice(0, 5), text] : [value];
}

/** Undefined where that would take an OR. */
function inEverySpelling(demand: Demand, dialect: Dialect): Demand | undefined {
    const { operator } = demand;
    const spellings = demand.values.map(value => spellingsOf(value, demand, dialect));
    const values = spellings.flat();
    if (values.length === spellings.length) return demand;
    if (operator === 'between') return { ...demand, values: [values[0], values.at(-1)!] };
    if (isBound(operator)) {
        const { side, isInclusive } = BOUNDS[operator];
        return { ...demand, values: [values[(side === 'lower') === isInclusive ? 0 : 1]] };
    }
    if (operator === 'inc')
        return spellings.length > 1 ? undefined : { ...demand, operator: 'inc_any', values };
    const forList = { eq: 'eq_any', neq: 'neq_any' } as const;
    return {
        ...demand,
        operator: operator === 'eq' || operator === 'neq' ? forList[operator] : operator,
        values,
    };
}

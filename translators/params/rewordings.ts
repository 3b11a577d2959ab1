import { DAY, formatDay } from '../../src/core/dates.js';
import { isNumeric, isTemporal } from '../../src/core/fieldTypes.js';
import type { Demand, DemandOperator, ParamValue } from './dialect.js';

/** Other ways to say exactly the same, for a server that lacks the operator. The demands of each way are ANDed. */
export function rewordingsOf(demand: Demand): Demand[][] {
    const { field, operator, values } = demand;
    const [value] = values;
    const as = (other: DemandOperator, operands = values): Demand => ({
        ...demand,
        operator: other,
        values: operands,
    });

    /** "After 5" is "from 6" where nothing lies between them. */
    function stepped(bound: DemandOperator, step: 1 | -1): Demand[][] {
        const next = neighbour(demand, step);
        return next === undefined ? [] : [[as(bound, [next])]];
    }

    const isBoolean = field.type === 'boolean' && !field.serialize;
    const hasOrder = isNumeric(field) || isTemporal(field) || field.type === 'time';
    switch (operator) {
        case 'eq':
            return [[as('eq_any')], ...(hasOrder ? [[as('between', [value, value])]] : [])];
        case 'eq_any':
            if (values.length !== 2) return [];
            if (isBoolean) return [[as('not_null', [])]];
            return isOneFloat4(demand) ? [[as('between')]] : [];
        case 'neq':
            return [
                [as('neq_any')],
                ...(isBoolean ? [[as('eq', [!value])], [as('eq_any_or_null', [!value])]] : []),
            ];
        case 'neq_any':
            if (isBoolean && values.length === 2) return [[as('is_null', [])]];
            return [values.map(each => as('neq', [each]))];
        case 'between':
            return [[as('gte', [value]), as('lte', [values[1]])]];
        case 'gt':
            return [...stepped('gte', 1), [as('gte'), as('neq')]];
        case 'lt':
            return [...stepped('lte', -1), [as('lte'), as('neq')]];
        case 'gte':
            return stepped('gt', -1);
        case 'lte':
            return stepped('lt', 1);
        case 'inc':
            return [values.map(each => as('inc_any', [each]))];
        case 'inc_any':
            return values.length === 1 ? [[as('inc')]] : [];
        default:
            return [];
    }
}

/** The next integer or day, up or down. */
function neighbour({ field, values: [value] }: Demand, step: number): ParamValue | undefined {
    if (field.serialize) return undefined;
    if (field.type === 'date') return formatDay(Date.parse(String(value)) + step * DAY);
    const isInteger = field.integer && typeof value === 'number' && Number.isSafeInteger(value + step);
    return isInteger ? value + step : undefined;
}

const isOneFloat4 = ({ field, values: [low, high] }: Demand): boolean =>
    field.storage === 'float4' && Math.fround(Number(low)) === Math.fround(Number(high));

import { formatInstant } from '../../core/dates.js';
import { OPERATOR_TRAITS, type Operator } from '../../core/operators.js';
import type { TranslateOptions } from '../../core/options.js';
import type { Column } from './columns.js';
import { dayAt, instantsOf, minuteAt, operandsOf, periodReaching, spread, type Operand } from './operands.js';
import { equalityTraps, forgivingTrials, searchTrials } from './textTrials.js';
import type { Cause } from './types.js';

/** One thing to try with an operator. Of its values, the one that best tells the sampled rows apart is sent. */
export interface Trial {
    values: unknown[];
    /** The fault that it is designed to bring out. A trial without one is of the operator's plain use. */
    aim?: Cause;
}

const CALENDAR_PERIODS = ['this_week', 'last_week', 'this_month', 'last_month', 'this_year', 'last_year'];

/** What to try with an operator on a column, the plainest first. */
export function trialsOf(column: Column, operator: Operator, options: TranslateOptions): Trial[] {
    const operands = operandsOf(column, options);
    const { family, shape } = OPERATOR_TRAITS[operator];
    if (family === 'null') return [{ values: [true] }];
    if (family === 'text') {
        const texts = operands.map(String);
        return [
            ...searchTrials(operator, texts),
            ...(operator === 'q' ? forgivingTrials(column.field, texts) : []),
        ];
    }
    if (family === 'period') {
        const runs = spread(operands).map(day => periodReaching(String(day), options));
        return [{ values: runs }, { values: CALENDAR_PERIODS }];
    }
    if (shape === 'range') return rangeTrials(operands);
    if (shape === 'multiple') return listTrials(column, operator, operands);

    const plain = { values: spread(operands.filter(operand => operand !== '')) };
    const traps = family === 'order' ? orderTraps(column, operands) : valueTraps(column, operands);
    return [plain, ...traps, ...timeTraps(column, options)];
}

/** Servers mistake a falsy value for no value, and cut the fraction off a number. */
function valueTraps({ type }: Column, operands: Operand[]): Trial[] {
    if (type === 'boolean') return [{ values: [false] }];
    return [
        { values: operands.filter(operand => operand === 0 || operand === '') },
        { values: spread(operands.filter(operand => typeof operand === 'number' && operand % 1 !== 0)) },
        ...equalityTraps(
            operands.filter(operand => typeof operand === 'string'),
            type,
        ),
    ];
}

function orderTraps({ type }: Column, operands: Operand[]): Trial[] {
    const numbers = operands.filter(operand => operand !== '' && Number.isFinite(Number(operand)));
    // 9 comes before 10, but '9' after '10'.
    const isOutOfTextOrder = (number: Operand) =>
        numbers.some(other => Number(other) < Number(number) !== String(other) < String(number));
    return [
        { aim: 'text_order', values: spread(numbers).filter(isOutOfTextOrder) },
        // A server that takes NULL for 0 shows it only where 0 satisfies the bound.
        { values: type === 'number' ? operands.filter(operand => Number(operand) <= 0).slice(-2) : [] },
    ];
}

/** Days, minutes and instants each reach a server as other bounds. */
function timeTraps({ type, values, hasInstants }: Column, { timeZone }: TranslateOptions): Trial[] {
    if (type === 'time')
        return [{ values: spread([...values].sort()).map(time => String(time).slice(0, 5)) }];
    if (!hasInstants) return [];
    const instants = instantsOf(values, timeZone);
    const onOtherDayInUtc = instants.filter(instant => dayAt(instant, timeZone) !== dayAt(instant, 'UTC'));
    const days: Trial = {
        aim: 'day',
        values: spread(onOtherDayInUtc).map(instant => dayAt(instant, timeZone)),
    };
    if (type === 'date') return [days];
    return [
        days,
        { values: spread(instants).map(instant => minuteAt(instant, timeZone)) },
        { values: spread(instants).map(instant => formatInstant(instant)) },
    ];
}

/** The first range leaves rows out at both ends, so that neither end can be ignored. */
function rangeTrials(operands: Operand[]): Trial[] {
    const inner = operands.length > 2 ? operands.slice(1, -1) : operands;
    const quarter = Math.floor(inner.length / 4);
    const middle = inner.length ? [[inner[quarter], inner.at(-1 - quarter)]] : [];
    return [
        { values: [...middle, ...spread(operands).map(operand => [operand, operand])] },
        { values: spread(operands).map(operand => [null, operand]) },
        { values: spread(operands).map(operand => [operand, null]) },
    ];
}

function listTrials(column: Column, operator: Operator, operands: Operand[]): Trial[] {
    const some = spread(operands.filter(operand => operand !== ''));
    const pairs = some.slice(1).map((second, index) => [some[index], second]);
    const singles = some.map(operand => [operand]);
    const withComma = operands.filter(operand => String(operand).includes(','));
    const takesNull = column.hasNull && OPERATOR_TRAITS[operator].family === 'equality';
    const ofOneRow = operator === 'inc' ? itemsTogether(column, operands) : [];
    return [
        { values: [...ofOneRow, ...pairs, ...singles] },
        { aim: 'comma', values: spread(withComma).map(operand => [operand]) },
        { values: takesNull ? some.map(operand => [operand, null]) : [] },
    ];
}

/** Two items that one record has, which is all that `inc` can find with a list of two. */
function itemsTogether({ valuesByRow }: Column, operands: Operand[]): Operand[][] {
    const byText = new Map(operands.map(operand => [String(operand), operand]));
    const lists = valuesByRow.map(values => [
        ...new Set(values.flatMap(value => byText.get(String(value)) ?? [])),
    ]);
    return spread(lists.filter(items => items.length > 1)).map(items => items.slice(0, 2));
}

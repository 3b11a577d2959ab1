import { boundsOf } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { valuesOf } from '../../src/core/tree.js';
import type { Spellings } from '../../src/translate/backend.js';
import type { TextCondition } from '../../src/translate/like.js';
import { withMoneyPoint } from '../../src/translate/postgresMoney.js';
import { checkSeconds } from '../../src/translate/precision.js';
import { cast, column, group, isAmong, isNull, quote, test, text } from './clause.js';
import type { Clause, Not, Target } from './clause.js';
import type { ClauseOptions } from './options.js';
import { searchOf } from './search.js';

function operandsOf(condition: SerializedCondition): string[] {
    const values = valuesOf(condition);
    for (const value of values) checkSeconds(condition, value, 6);
    return values.map(value => text(withMoneyPoint(condition, value)));
}

/** Seconds are often kept in an `int`, which cannot read a time after 2038. As JSON, any number compares. */
function comparedIn({ field }: SerializedCondition, operands: string[]): Target {
    const mayOverflow = field.storage === 'unix_seconds' && operands.some(each => Math.abs(+each) >= 2 ** 31);
    return mayOverflow ? cast(column(field.column), '->') : column(field.column);
}

/** Tests a column that holds no JSON. The same spellings serve for negation, with `not.` in front of the operator. */
export function columnSpellings(not: Not, options: ClauseOptions): Spellings<Clause> {
    const asText = ({ field }: SerializedCondition): Target => cast(column(field.column), '->>');
    const needsText = ({ field }: SerializedCondition) => options.lessons?.get(field.path)?.asText;

    function equals(condition: SerializedCondition): Clause {
        const operands = operandsOf(condition);
        return isAmong(
            needsText(condition) ? asText(condition) : comparedIn(condition, operands),
            operands,
            not,
        );
    }

    function range(condition: SerializedCondition<'range'>): Clause {
        const operands = operandsOf(condition);
        const ends = boundsOf(condition.value).map(([bound], index) =>
            test(comparedIn(condition, [operands[index]]), not + bound, operands[index]),
        );
        return group(not ? 'or' : 'and', ends);
    }

    function search(condition: TextCondition): Clause {
        const { field } = condition;
        const target =
            field.storage === 'uuid' || needsText(condition) ? asText(condition) : column(field.column);
        const [operator, pattern] = searchOf(condition, options);
        return test(target, not + operator, pattern);
    }

    const array = (operator: string) => (condition: SerializedCondition) =>
        test(column(condition.field.column), not + operator, `{${operandsOf(condition).map(quote).join()}}`);

    return {
        eq: equals,
        eq_any: equals,
        range,
        q: search,
        starts_with: search,
        ends_with: search,
        not_null: ({ field }) => isNull(column(field.column), not ? '' : 'not.'),
        inc: array('cs'),
        inc_any: array('ov'),
        not_empty: ({ field }) => test(column(field.column), not ? 'eq' : 'neq', '{}'),
    };
}

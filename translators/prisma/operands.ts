import { boundsOf } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isIdentifier, isTemporal } from '../../src/core/fieldTypes.js';
import { plainDigits } from '../../src/core/numbers.js';
import { isWholeMinute } from '../../src/core/times.js';
import { checkSeconds, decimalsOfSecond, isLongNumber, withDates } from '../../src/translate/precision.js';
import { refuse, TOO_MANY_DIGITS } from '../../src/translate/refuse.js';
import { formForBound, spellingsOfTime } from '../../src/translate/timesInText.js';
import type { Where } from './options.js';

/** What Prisma is given for a value. There are several only where text can spell a time in several ways. */
export function formsOf(condition: SerializedCondition, value: unknown): unknown[] {
    const { field } = condition;
    if (field.storage !== 'text' || field.serialize) return [operand(condition, value)];
    checkSeconds(condition, value, 3);
    if (field.type === 'time') return spellingsOfTime(value as string);
    return [isIdentifier(field) ? String(value) : value];
}

export function boundTests(condition: SerializedCondition<'range'>, forms = formsOf): Where {
    const tests = boundsOf(condition.value).map(([bound, limit]) => [
        bound,
        formForBound(bound, forms(condition, limit)),
    ]);
    return Object.fromEntries(tests) as Where;
}

function operand(condition: SerializedCondition, value: unknown): unknown {
    const { key, field } = condition;
    if (field.type === 'time' && !field.serialize) {
        const time = value as string;
        if (decimalsOfSecond(time) > 3) refuse('Prisma', key, 'digits', ...TOO_MANY_DIGITS);
        return new Date(`1970-01-01T${isWholeMinute(time) ? `${time}:00` : time}Z`);
    }
    return isTemporal(field) ? withDates(condition, value) : asNumber(condition, value);
}

/** Prisma takes a bigint on a `BigInt`, where a large double would be rounded, and on no other column. */
function asNumber(condition: SerializedCondition, value: unknown): unknown {
    const { integer, serialize, storage } = condition.field;
    if (storage === 'int2' || storage === 'int4') return Number(value);
    if (storage === 'unix_seconds' && Math.abs(Number(value)) >= 2 ** 31) {
        const what = 'compare seconds past 2038 or before 1902 with a column that may be an Int';
        refuse(
            'Prisma',
            condition.key,
            'unsupported',
            what,
            'Use a nearer date, or give `toPrisma` the `model`.',
        );
    }
    const isBig = isLongNumber(condition, value) || (!serialize && Math.abs(value as number) >= 2 ** 53);
    return integer && isBig && storage !== 'numeric' ? BigInt(plainDigits(String(value))!) : value;
}

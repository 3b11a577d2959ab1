import { boundsOf } from '../../src/core/bounds.js';
import { FilterError } from '../../src/core/errors.js';
import { plainDigits } from '../../src/core/numbers.js';
import type { TranslateOptions } from '../../src/core/options.js';
import type { Backend, Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import { escapeLike, type TextCondition } from '../../src/translate/like.js';
import { mergeParts } from '../../src/translate/mergeParts.js';
import { isLongNumber, withDates } from '../../src/translate/precision.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';

export type Where = Record<string, unknown>;

/**
 * What `toPrisma` takes beside the filter.
 *
 * @example
 * const options: PrismaOptions = { nativeCollation: true };
 */
export interface PrismaOptions extends TranslateOptions {
    /** Leaves case and accents to each column's collation, for the databases that lack `mode: 'insensitive'`. */
    nativeCollation?: boolean;
}

const TEXT_TESTS = { q: 'contains', starts_with: 'startsWith', ends_with: 'endsWith' };

function operand(condition: SerializedCondition, value: unknown): unknown {
    const { integer, serialize } = condition.field;
    const isBig = isLongNumber(condition, value) || (!serialize && Math.abs(value as number) >= 2 ** 53);
    return integer && isBig ? BigInt(plainDigits(String(value))!) : withDates(condition, value);
}

const operands = (condition: SerializedCondition<'eq_any' | 'inc' | 'inc_any'>): unknown[] =>
    condition.value.map(value => operand(condition, value));

/** Turns the tests of a condition's column into a `where`. */
type OnColumn = (condition: SerializedCondition, tests: Where) => Where;

const plainly: OnColumn = ({ field }, tests) => ({ [field.column]: tests });

export function prisma({ nativeCollation, fields }: PrismaOptions = {}, onColumn = plainly): Backend<Where> {
    // Prisma makes `is` a LEFT JOIN, so a NULL behind it is unknown, and NOT would drop the row.
    // This holds, for such a test, the form that is false there.
    const negatable = new Map<Where, Where>();

    function at(condition: SerializedCondition, tests: Where): Where {
        const { field, operator } = condition;
        const { column, relations, nullable } = field;
        const where = onColumn(condition, tests);
        const isJoined = relations.length && !relations.some(relation => relation.many);
        if (isJoined && nullable !== false && (operator !== 'not_null' || field.array)) {
            negatable.set(where, { ...where, NOT: { [column]: { equals: null } } });
        }
        return where;
    }

    function nullTest(condition: SerializedCondition, isNull: boolean): Where {
        const { column, nullable, type } = condition.field;
        if (nullable !== false) return at(condition, { [isNull ? 'equals' : 'not']: null });
        // Prisma rejects null on a required column, so these say "never" and "always" without it.
        if (type !== 'boolean') return at(condition, { [isNull ? 'in' : 'notIn']: [] });
        return { [isNull ? 'AND' : 'OR']: [{ [column]: true }, { [column]: false }] };
    }

    function search(condition: TextCondition): Where {
        const { key, operator, value } = condition;
        const text = escapeLike(value);
        if (nativeCollation && text !== value) {
            throw new FilterError('unsupported', key, 'Prisma cannot look for %, _ or \\ here. Remove them.');
        }
        return at(condition, {
            [TEXT_TESTS[operator]]: text,
            ...(!nativeCollation && { mode: 'insensitive' }),
        });
    }

    return {
        name: 'Prisma',
        and: parts => mergeParts('AND', parts),
        // Inside an AND, Prisma drops an empty OR, which then matches every row.
        or: parts => (parts.length ? { OR: parts } : { [fields?.id?.path ?? 'id']: { in: [] } }),
        not: part => ({ NOT: negatable.get(part) ?? part }),
        related({ name, many }, part = {}) {
            const where = { [name]: { [many ? 'some' : 'is']: part } };
            if (negatable.has(part)) negatable.set(where, { [name]: { is: negatable.get(part) } });
            return where;
        },
        nullIsUnknown: true,
        operators: {
            eq: condition => at(condition, { equals: operand(condition, condition.value) }),
            // A Boolean has no `in`.
            eq_any: condition =>
                typeof condition.value[0] === 'boolean'
                    ? undefined
                    : at(condition, { in: operands(condition) }),
            range(condition) {
                const tests = boundsOf(condition.value).map(([bound, limit]) => [
                    bound,
                    operand(condition, limit),
                ]);
                return at(condition, Object.fromEntries(tests));
            },
            q: search,
            starts_with: search,
            ends_with: search,
            not_null: condition => nullTest(condition, false),
            inc: condition => at(condition, { hasEvery: operands(condition) }),
            inc_any: condition => at(condition, { hasSome: operands(condition) }),
            not_empty: condition => at(condition, { isEmpty: false }),
        },
        negated: {
            not_null: condition => nullTest(condition, true),
        },
    };
}

/**
 * Translates a filter to a Prisma `where`.
 *
 * @example
 * prisma.post.findMany({ where: toPrisma({ views_gt: 10 }) }); // where: { views: { gt: 10 } }
 */
export const toPrisma: Translator<Record<string, unknown>, PrismaOptions> = /* @__PURE__ */ defineTranslator(
    prisma,
);

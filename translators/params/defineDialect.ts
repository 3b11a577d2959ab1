import { OPERATOR_TRAITS } from '../../src/core/operators.js';
import { isPlainObject, type Filter } from '../../src/core/options.js';
import { noOperator } from '../../src/translate/refuse.js';
import type { Demand, Dialect, ParamValue, Spelling } from './dialect.js';

/** A suffix for the field's name, or a function that gives the keys. Undefined says that the server cannot. */
type Keys<Value> = string | ((field: string, value: Value) => Filter | undefined);

const ON_ONE_VALUE = ['eq', 'neq', 'lt', 'lte', 'gt', 'gte'] as const;
const ON_TEXT = ['q', 'nq', 'starts_with', 'ends_with'] as const;
const ON_A_LIST = ['eq_any', 'neq_any', 'between', 'inc', 'inc_any', 'ninc_any'] as const;
const ON_NULL = ['is_null', 'not_null'] as const;

interface DialectDefinition {
    /** For messages: "Our API cannot…". */
    name: string;
    /** The keys for each operator that the server has, with exactly the meaning that it has in a filter. */
    operators: Partial<
        Record<(typeof ON_ONE_VALUE)[number], Keys<ParamValue>> &
            Record<(typeof ON_TEXT)[number], Keys<string>> &
            Record<(typeof ON_A_LIST)[number], Keys<ParamValue[]>> &
            Record<(typeof ON_NULL)[number], Keys<true>>
    >;
    /** Its negative operators keep the rows where the field has no value, which SQL's do not. Default: `false`. */
    negationKeepsNull?: boolean;
    /** It reads a dotted path across a to-one relation, such as `author.name`. Default: `false`. */
    paths?: boolean;
    /** The most that a request can carry. Default: 7,000 characters and 950 parameters, which suit most servers. */
    limits?: { characters?: number; parameters?: number };
}

const isAmong = (names: readonly string[], name: string): boolean => names.includes(name);

/**
 * Describes a server's own convention for flat keys. What it lacks is said in other words where that is exact,
 * as `gt` is by `gte` and `neq`, and is refused otherwise.
 *
 * @example
 * const dialect = defineDialect({
 *     name: 'Our API',
 *     operators: { eq: '', q: '_contains', gte: (field, value) => ({ [`min_${field}`]: value }) },
 * });
 */
export function defineDialect({
    name,
    operators,
    negationKeepsNull,
    paths,
    limits,
}: DialectDefinition): Dialect {
    checkDefinition(name, operators);
    const keysFor = operators as Partial<Record<string, Keys<unknown>>>;

    function spell({ field, operator, values }: Demand): Spelling[] {
        const keys = keysFor[operator];
        if (keys === undefined || operator === 'eq_any_or_null') return [];
        if (field.path.includes('.') && !paths) return [];
        // Servers take an empty value for no condition. And on an array, these two would have to mean "is empty".
        if (values.includes('') || (field.array && isAmong(ON_NULL, operator))) return [];

        const value = isAmong(ON_A_LIST, operator) ? values : (values[0] ?? true);
        const params = typeof keys === 'string' ? { [field.path + keys]: value } : keys(field.path, value);
        if (params === undefined) return [];
        if (
            !isPlainObject(params) ||
            !Object.keys(params).length ||
            Object.values(params).includes(undefined)
        ) {
            throw new TypeError(
                `In the dialect ${name}, ${operator} must give an object of keys, or undefined.`,
            );
        }
        if (operator === 'is_null') return [{ params, keepsNull: true }];
        const isNegative = !!OPERATOR_TRAITS[operator].negates;
        return [{ params, keepsNull: isNegative ? negationKeepsNull || undefined : false }];
    }

    return {
        name,
        spell,
        whyNot({ operator }) {
            if (keysFor[operator] !== undefined || operator === 'eq_any_or_null') return undefined;
            return noOperator(`It takes "${operator}", which the dialect lacks.`);
        },
        understands: (_field, suffix) => keysFor[suffix] === `_${suffix}`,
        // Web servers take a URL of 8 kB, and Express and PHP drop every parameter after the 1,000th.
        limits: { characters: limits?.characters ?? 7000, parameters: limits?.parameters ?? 950 },
    };
}

function checkDefinition(name: unknown, operators: unknown): void {
    if (typeof name !== 'string' || !isPlainObject(operators)) {
        throw new TypeError(
            "defineDialect needs a name and operators, such as { name: 'API', operators: { eq: '' } }.",
        );
    }
    const known = [...ON_ONE_VALUE, ...ON_TEXT, ...ON_A_LIST, ...ON_NULL];
    for (const [operator, keys] of Object.entries(operators)) {
        if (!isAmong(known, operator)) {
            throw new TypeError(`A dialect has no operator "${operator}". It can have: ${known.join(', ')}.`);
        }
        if (keys !== undefined && typeof keys !== 'string' && typeof keys !== 'function') {
            throw new TypeError(`In the dialect ${name}, ${operator} must be a suffix or a function.`);
        }
    }
}

import { BOUNDS, boundsOf, type Bound } from '../../src/core/bounds.js';
import { jsonTypesOf, type JsonType } from '../../src/core/columns/jsonTypes.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { isTemporal } from '../../src/core/fieldTypes.js';
import { valuesOf } from '../../src/core/tree.js';
import type { Spellings } from '../../src/translate/backend.js';
import type { TextCondition } from '../../src/translate/like.js';
import { isPlainJson } from '../../src/translate/plainJson.js';
import { refuse } from '../../src/translate/refuse.js';
import { regexPattern } from '../../src/translate/regex.js';
import { cast, column, group, inside, isAmong, isNull, test, text } from './clause.js';
import type { Clause, Not, Target } from './clause.js';
import type { ClauseOptions } from './options.js';
import { searchOf } from './search.js';

/** The lowest power of ten that PostgreSQL can hold. */
const LOWEST = '-1e131071';

/**
 * A filter cannot ask for a value's type, but jsonb sorts by it: null, strings, numbers, booleans, lists that have
 * items, objects. So each type is a range, and comparing with a value of another type raises nothing.
 */
const FENCES: Record<JsonType, Record<'lower' | 'upper', [Bound, string]>> = {
    string: { lower: ['gte', '""'], upper: ['lt', LOWEST] },
    number: { lower: ['gte', LOWEST], upper: ['lt', 'false'] },
    boolean: { lower: ['gte', 'false'], upper: ['lte', 'true'] },
};

export function pathOf({ column: name, jsonPath = [] }: ResolvedField, lastArrow: '->' | '->>'): Target {
    const step = (owner: Target, key: string, index: number) =>
        inside(owner, index === jsonPath.length - 1 ? lastArrow : '->', key);
    return jsonPath.reduce(step, column(name));
}

const textOf = (field: ResolvedField): Target =>
    field.jsonPath!.length ? pathOf(field, '->>') : cast(column(field.column), '->>');

const typesOf = (condition: SerializedCondition, value: unknown): JsonType[] =>
    jsonTypesOf({ ...condition, operator: 'eq', value });

/** The JSON values that equal one operand. The id 7 may be stored as 7 or as "7", but "07" is no number. */
function literalsOf(condition: SerializedCondition, value: unknown): string[] {
    const types = typesOf(condition, value);
    const word = text(value);
    if (!types.includes('string')) return [word];
    const mayBeNumber = types.includes('number') && /^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(word);
    return mayBeNumber ? [JSON.stringify(word), word] : [JSON.stringify(word)];
}

/** Whether `->>` prints nothing but a string this way. */
const isOnlyText = (word: string): boolean => !/^([[{]|-?\d[\d.eE+-]*$|true$|false$)/.test(word);

const isCaseless = ({ storage }: ResolvedField): boolean => storage === 'uuid' || storage === 'citext';

/** Refuses the values that are equal, or in order, in other ways than their JSON is. */
function checkComparable({ key, field, operator }: SerializedCondition): void {
    const { storage, type, serialize } = field;
    if ((isTemporal(field) || type === 'time') && storage !== 'date' && !serialize) {
        const wayOut = "If it only holds days such as 2024-03-10, give the field `storage: 'date'`.";
        refuse('PostgREST', key, 'json', 'read a time inside JSON', type === 'time' ? undefined : wayOut);
    }
    const isEquality = operator === 'eq' || operator === 'eq_any';
    if (storage === 'char' || storage === 'float4' || (isCaseless(field) && !isEquality)) {
        refuse(
            'PostgREST',
            key,
            'json',
            `read a value inside JSON as ${storage}`,
            "Remove the field's `storage`.",
        );
    }
}

/** Tests a value inside JSON. Only `not_null` heeds `not`. */
export function jsonSpellings(not: Not, options: ClauseOptions): Spellings<Clause> {
    /** Tests the value as jsonb. */
    function asJson({ key, field }: SerializedCondition): Target {
        if (!isPlainJson(field, options.fields)) return pathOf(field, '->');
        return refuse(
            'PostgREST',
            key,
            'json',
            'tell the types of values in a json column',
            'Make it a jsonb column.',
        );
    }

    function matches(condition: SerializedCondition, operator: string, pattern: string): Clause {
        const fences = Object.values(FENCES.string).map(fence => test(asJson(condition), ...fence));
        return group('and', [test(textOf(condition.field), operator, pattern), ...fences]);
    }

    function equals(condition: SerializedCondition): Clause {
        checkComparable(condition);
        const { field } = condition;
        const values = valuesOf(condition);
        const words = values.map(text);
        if (isCaseless(field)) {
            const patterns = words.map(value => regexPattern({ operator: 'q', value }));
            return matches(condition, 'imatch', `^(${patterns.join('|')})$`);
        }
        // This works on json too, and finds the usual index on `->>`.
        if (field.jsonPath!.length && words.every(isOnlyText)) return isAmong(textOf(field), words);
        return isAmong(
            asJson(condition),
            values.flatMap(value => literalsOf(condition, value)),
        );
    }

    function range(condition: SerializedCondition<'range'>): Clause {
        checkComparable(condition);
        const { key, field, value } = condition;
        const target = asJson(condition);
        const bounds = boundsOf(value);
        const isClosed = bounds.length === 2 && jsonTypesOf(condition).length === 1;
        const tests = bounds.flatMap(([bound, limit]) => {
            const [type, otherType] = typesOf(condition, limit);
            if (otherType) {
                const wayOut = 'If they are all numbers, declare the field `integer`.';
                refuse('PostgREST', key, 'json', 'order the numbers and texts inside JSON as one', wayOut);
            }
            const end = test(target, bound, literalsOf(condition, limit)[0]);
            const fence = FENCES[type][BOUNDS[bound].side === 'lower' ? 'upper' : 'lower'];
            return isClosed ? [end] : [end, test(target, ...fence)];
        });
        if (field.storage === 'date') tests.push(test(textOf(field), 'match', '^\\d{4}-\\d\\d-\\d\\d$'));
        return group('and', tests);
    }

    function search(condition: TextCondition): Clause {
        if (!isCaseless(condition.field)) checkComparable(condition);
        return matches(condition, ...searchOf(condition, options));
    }

    function holds(condition: SerializedCondition, value: unknown): Clause {
        checkComparable(condition);
        const tests = literalsOf(condition, value).map(item => test(asJson(condition), 'cs', `[${item}]`));
        return group('or', tests);
    }

    const items = (kind: 'and' | 'or') => (condition: SerializedCondition) =>
        group(
            kind,
            valuesOf(condition).map(value => holds(condition, value)),
        );

    function hasValue(condition: SerializedCondition): Clause {
        const { field } = condition;
        // `->>` makes NULL of a JSON null.
        if (field.jsonPath!.length) return isNull(textOf(field), not ? '' : 'not.');
        const target = asJson(condition);
        return not ? group('or', [isNull(target), test(target, 'eq', 'null')]) : test(target, 'neq', 'null');
    }

    return {
        eq: equals,
        eq_any: equals,
        range,
        q: search,
        starts_with: search,
        ends_with: search,
        not_null: hasValue,
        inc: items('and'),
        inc_any: items('or'),
        not_empty: condition =>
            group('and', [test(asJson(condition), 'cs', '[]'), test(asJson(condition), 'neq', '[]')]),
    };
}

import { withoutAccents } from './accents.js';
import { rangeOf, type Bound, type Limit } from './bounds.js';
import { filterError, invalidValue } from './errors.js';
import type { Field } from './fields.js';
import { takesOperator } from './fieldTypes.js';
import { valuesInRange, valuesWithText } from './listedValues.js';
import { OPERATOR_TRAITS, type Operator, type PositiveOperator } from './operators.js';
import { isPeriod } from './periods.js';
import { onOneValue } from './sameRow.js';
import { storageOf, withoutPadding } from './storages.js';
import { condition, group, not, type MeaningTree, type Value } from './tree.js';
import { readBoolean, readLimit, readText, readValue, type ValueContext } from './values.js';
import { isPhrase, termsOf } from './words.js';

type Meaning = (value: unknown, context: ValueContext) => MeaningTree;

const exists = (context: ValueContext): MeaningTree => condition(context, 'not_null', true);

export function isBlank(value: unknown, field: Field): boolean {
    if (!field.blank || field.array || typeof value !== 'string') return false;
    return (storageOf(field) === 'char' ? withoutPadding(value) : value) === '';
}

function equals(value: unknown, context: ValueContext): MeaningTree {
    if (isBlank(value, context.field)) return group('or', []);
    const reading = readValue(value, context);
    switch (reading.kind) {
        case 'point':
            return condition(context, 'eq', reading.value);
        case 'span':
            return condition(context, 'range', { gte: reading.from, ...(reading.to && { lt: reading.to }) });
        case 'days':
            return condition(context, 'range', { gte: reading.first, lte: reading.last });
        case 'gap':
            return group('or', []);
    }
}

const equalsOrIsNull: Meaning = (value, context) =>
    value === null || isBlank(value, context.field) ? not(exists(context)) : equals(value, context);

/** Equality with some or all of a list. Plain values share one condition, while days and nulls get their own. */
const list =
    (primitive: 'eq_any' | 'inc_any' | 'inc', meaningOfItem: Meaning): Meaning =>
    (value, context) => {
        const items: unknown[] = Array.isArray(value) ? value : [value];
        const plainValues: Value[] = [];
        const members: MeaningTree[] = [];
        for (const item of items) {
            const member = meaningOfItem(item, context);
            if (member.kind === 'condition' && member.operator === 'eq') plainValues.push(member.value);
            else members.push(member);
        }
        if (plainValues.length) members.unshift(condition(context, primitive, plainValues));
        return group(primitive === 'inc' ? 'and' : 'or', members);
    };

function inRange(given: Limit[], context: ValueContext): MeaningTree {
    const { values, type } = context.field;
    // Numbers have an order of their own, in which a bound need not be one of the values.
    if (values && type !== 'number') return valuesInRange(given, context);
    const read = given.map(limit => readLimit(limit, context));
    if (read.includes('no value')) return group('or', []);
    const limits = read.filter(limit => typeof limit !== 'string');
    // Only "up to 23:59" leaves no bound, and that still takes a time.
    return condition(context, 'range', limits.length ? rangeOf(limits) : { gte: '00:00' });
}

const compare =
    (bound: Bound): Meaning =>
    (value, context) =>
        inRange([[bound, value]], context);

const range =
    (upperBound: 'lt' | 'lte'): Meaning =>
    (value, context) => {
        if (!Array.isArray(value) || value.length !== 2) {
            throw invalidValue(
                context.key,
                value,
                'two ends, [from, to], with null for an open one',
                'range',
            );
        }
        const [from, to] = value as unknown[];
        const limits: Limit[] = [];
        if (from != null) limits.push(['gte', from]);
        if (to != null) limits.push([upperBound, to]);
        return limits.length ? inRange(limits, context) : exists(context);
    };

const search =
    (primitive: 'q' | 'starts_with' | 'ends_with'): Meaning =>
    (value, context) => {
        const { key, field } = context;
        const text = readText(value, key);
        if ((field.ignoreAccents ? withoutAccents(text) : text) === '') return group('and', []);
        return field.values ? valuesWithText(primitive, text, context) : condition(context, primitive, text);
    };

const contains: Meaning = (value, context) => {
    if (isPhrase(value)) return search('q')(value.phrase, context);
    if (!context.field.words) return search('q')(value, context);
    const searches = termsOf(readText(value, context.key)).map(term => search('q')(term, context));
    return onOneValue(context, group('and', searches));
};

const within: Meaning = (value, context) => {
    if (isPeriod(value)) return range('lte')([value, value], context);
    throw invalidValue(context.key, value, 'a period such as today, last_week or next_7_days', 'period');
};

const MEANINGS: Record<PositiveOperator, Meaning> = {
    eq: equalsOrIsNull,
    eq_any: list('eq_any', equalsOrIsNull),
    inc: list('inc', equals),
    inc_any: list('inc_any', equals),
    lt: compare('lt'),
    lte: compare('lte'),
    gt: compare('gt'),
    gte: compare('gte'),
    between: range('lte'),
    gte_lt: range('lt'),
    q: contains,
    starts_with: search('starts_with'),
    ends_with: search('ends_with'),
    not_null: (value, context) => (readBoolean(value, context.key) ? exists(context) : not(exists(context))),
    within,
};

function whyUnfit({ type, array }: Field, operator: Operator): string {
    if (!type) return "needs to know the field's type. Give it in `fields`.";
    const needsValues = type === 'enum' && !array && OPERATOR_TRAITS[operator].family === 'text';
    const wayOut = needsValues ? ', or give the field its `values`' : '';
    return `does not apply to ${type}${array ? ' array' : ''} fields. Use another operator${wayOut}.`;
}

/** What one key says, in primitives. */
export function meaningOf(operator: Operator, value: unknown, context: ValueContext): MeaningTree {
    const { key, field } = context;
    const { negates } = OPERATOR_TRAITS[operator];
    const positive = negates ?? (operator as PositiveOperator);
    // Even a relation, which has no value to compare, can equal null.
    const isNullTest = positive === 'eq' && value === null;
    if (!isNullTest && !takesOperator(field, operator)) {
        throw filterError(
            'unsupported',
            key,
            `"${operator}" ${whyUnfit(field, operator)}`,
            field.type ? 'unfit_operator' : 'setup',
        );
    }
    const meaning = MEANINGS[positive](value, context);
    return negates ? not(meaning) : meaning;
}

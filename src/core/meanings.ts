import { DAY, formatDay } from './dates.js';
import { FilterError, invalidValue } from './errors.js';
import { POSITIVES, takesOperator, type Operator, type PositiveOperator } from './operators.js';
import { readPeriod } from './periods.js';
import { condition, group, not, type Bounds, type FilterTree, type Value } from './tree.js';
import { readBoolean, readBound, readText, readValue, type Site } from './values.js';

type Meaning = (value: unknown, site: Site) => FilterTree;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

const exists = (site: Site): FilterTree => condition(site, 'not_null', true);

function equals(value: unknown, site: Site): FilterTree {
    const reading = readValue(value, site);
    if (reading.is === 'point') return condition(site, 'eq', reading.value);
    if (reading.is === 'gap') return group('or', []);
    return condition(site, 'range', { gte: reading.from, lt: reading.to });
}

/** Equality with some or all of a list. Plain values share one condition; days and nulls get their own. */
const list =
    (operator: 'eq_any' | 'inc_any' | 'inc'): Meaning =>
    (value, site) => {
        const values: Value[] = [];
        const members: FilterTree[] = [];
        for (const item of listOf(value)) {
            const member = item === null && operator === 'eq_any' ? not(exists(site)) : equals(item, site);
            if (member.kind === 'condition' && member.operator === 'eq') values.push(member.value);
            else members.push(member);
        }
        if (values.length) members.unshift(condition(site, operator, values));
        return group(operator === 'inc' ? 'and' : 'or', members);
    };

const compare =
    (bound: keyof Bounds): Meaning =>
    (value, site) =>
        condition(site, 'range', readBound(bound, value, site));

const range =
    (upper: 'lt' | 'lte'): Meaning =>
    (value, site) => {
        if (!Array.isArray(value) || value.length !== 2) {
            throw invalidValue(site.key, value, 'two ends, [from, to], with null for an open one');
        }
        const [from, to] = value as unknown[];
        if (from == null && to == null) return exists(site);
        const bounds = from == null ? {} : readBound('gte', from, site);
        return condition(
            site,
            'range',
            to == null ? bounds : Object.assign(bounds, readBound(upper, to, site)),
        );
    };

const search =
    (operator: 'q' | 'starts_with' | 'ends_with'): Meaning =>
    (value, site) =>
        value === '' ? group('and', []) : condition(site, operator, readText(value, site.key));

const MEANINGS: Record<PositiveOperator, Meaning> = {
    eq: (value, site) => (value === null ? not(exists(site)) : equals(value, site)),
    eq_any: list('eq_any'),
    inc: list('inc'),
    inc_any: list('inc_any'),
    lt: compare('lt'),
    lte: compare('lte'),
    gt: compare('gt'),
    gte: compare('gte'),
    between: range('lte'),
    gte_lt: range('lt'),
    q: search('q'),
    starts_with: search('starts_with'),
    ends_with: search('ends_with'),
    not_null: (value, site) => (readBoolean(value, site.key) ? exists(site) : not(exists(site))),
    within(value, site) {
        const period = readPeriod(value, site.options);
        if (!period) throw invalidValue(site.key, value, 'a period such as today, last_week or next_7_days');
        return MEANINGS.between([formatDay(period[0]), formatDay(period[1] - DAY)], site);
    },
};

/** What one key says, in primitives. */
export function meaningOf(operator: Operator, value: unknown, site: Site): FilterTree {
    const { key, field } = site;
    const isNullTest = value === null && (operator === 'eq' || operator === 'neq');
    if (!isNullTest && !takesOperator(field, operator)) {
        const reason = field.type
            ? `does not apply to ${field.type}${field.array ? ' array' : ''} fields. Use another operator.`
            : "needs to know the field's type. Give it in `fields`.";
        throw new FilterError('unsupported', key, `"${operator}" ${reason}`);
    }
    const positive = (POSITIVES as Partial<Record<Operator, PositiveOperator>>)[operator];
    return positive
        ? not(MEANINGS[positive](value, site))
        : MEANINGS[operator as PositiveOperator](value, site);
}

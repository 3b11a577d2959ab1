import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { isNested, readKey } from '../keysOf.js';

// docs/reference/related-rows.md, relative-time.md and search.md, read a second time for the values that the generators make.
// It imports none of the code under test, and takes another road: it walks the filter as written, row by row.

const NEGATIVES = { neq: 'eq', neq_any: 'eq_any', nq: 'q', nbetween: 'between' };

/** Whether the filter selects a row. `at` is the path that led to the row, and `prefix` that of a nesting inside it. */
export function selects(filter: Filter, row, options: TranslateOptions, at = '', prefix = ''): boolean {
    const member = (part, nested = prefix) => selects(part, row, options, at, nested);
    return Object.entries(filter).every(([name, value]) => {
        const steps = (prefix + name).split('.');
        const last = steps.pop()!;
        if (last === '_and') return (value as Filter[]).every(part => member(part));
        if (last === '_or') return (value as Filter[]).some(part => member(part));
        if (last === '_not') return !member(value);
        if (['_some', '_none', '_every'].includes(last)) {
            const rows = rowsAt(row, steps, at, options);
            const passing = rows.filter(each =>
                selects(value as Filter, each, options, `${at}${steps.join('.')}.`),
            );
            return {
                _some: passing.length > 0,
                _none: !passing.length,
                _every: passing.length === rows.length,
            }[last];
        }
        if (isNested(value)) return member(value, `${prefix}${name}.`);
        if (prefix + name === 'q') return isFound(value as string, row, at, options);
        const [path, operator] =
            name === 'ids' ? [`${at}id`, 'eq_any'] : readKey(at + prefix + name, value, options);
        const field = path.endsWith('._count') ? { type: 'number' } : options.fields![path];
        return holds(operator, valuesAt(row, path, at, options), value, field, options);
    });
}

/** The rows at the end of some relations, without those that are out of scope. */
function rowsAt(row, steps: string[], at: string, options: TranslateOptions) {
    if (!steps.length) return [row];
    const [step, ...rest] = steps;
    const scope = options.scopes?.[at + step] ?? {};
    return [row[step] ?? []]
        .flat()
        .filter(each => selects(scope, each, options, `${at}${step}.`))
        .flatMap(each => rowsAt(each, rest, `${at}${step}.`, options));
}

/** One count for each row on the way, and 0 where the way ends early. */
function countsAt(row, steps: string[], at: string, options: TranslateOptions): number[] {
    const [step, ...rest] = steps;
    const rows = rowsAt(row, [step], at, options);
    if (!rest.length || !rows.length) return [rows.length];
    return rows.flatMap(each => countsAt(each, rest, `${at}${step}.`, options));
}

const STORED = {
    code: code => code.replace(/ +$/, ''),
    naive: time => `${time}Z`,
    epoch: seconds => new Date(seconds * 1000).toJSON(),
};

function valuesAt(row, name: string, at: string, options: TranslateOptions): unknown[] {
    const steps = (options.fields![name]?.path ?? name).slice(at.length).split('.');
    const column = steps.pop()!;
    if (column === '_count') return countsAt(row, steps, at, options);
    const stored = rowsAt(row, steps, at, options).flatMap(each => [each[column]]);
    return stored.filter(value => value != null).map(value => STORED[column]?.(value) ?? value);
}

function isFound(text: string, row, at: string, options: TranslateOptions): boolean {
    const names =
        at === 'lines.'
            ? ['lines.lang', 'lines.body', 'lines.wordy', 'lines.loose']
            : options.search!.filter(name => name.startsWith(at));
    return (options.words ? wordsIn(text) : [text]).every(word =>
        names.some(name => {
            const field = { ...options.fields![name], ...(options.words && { words: false }) };
            return holds('q', valuesAt(row, name, at, options), word, field, options);
        }),
    );
}

/** The generators put quotes only around whole phrases, and inside words. */
function wordsIn(text: string): string[] {
    const words: string[] = [];
    for (let rest = text.trim(); rest;) {
        const closing = /^["“]/.test(rest) ? rest.slice(1).search(/["”]/) + 1 : 0;
        const word = closing ? rest.slice(1, closing) : rest.split(/\s/)[0];
        words.push(word);
        rest = rest.slice(closing ? closing + 1 : word.length).trim();
    }
    return words.filter(word => word.trim());
}

const PLAIN = { ø: 'o', ł: 'l', '’': "'", '‘': "'", '“': '"', '”': '"' };

const plain = (text: string) =>
    [...text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()].map(char => PLAIN[char] ?? char).join('');

function holds(operator: string, values, given, field, options: TranslateOptions): boolean {
    const as = (other: string, operand = given) => holds(other, values, operand, field, options);
    if (operator in NEGATIVES) return !as(NEGATIVES[operator]);
    const order = (value, operand = given) => compare(value, operand, field, options);
    const fold = field.ignoreAccents ? plain : (text: string) => text.toLowerCase();

    function finds(method: string, parts: string[]): boolean {
        const wanted = parts.map(fold).filter(Boolean);
        const hasAll = value => typeof value === 'string' && wanted.every(part => fold(value)[method](part));
        return !wanted.length || values.some(hasAll);
    }

    const isFrom = value => given[0] === null || order(value, given[0]) >= 0;
    return {
        eq: () => (given === null ? !values.length : values.some(value => order(value) === 0)),
        eq_any: () => given.some(item => as('eq', item)),
        lt: () => values.some(value => order(value) < 0),
        lte: () => values.some(value => order(value) <= 0),
        gt: () => values.some(value => order(value) > 0),
        gte: () => values.some(value => order(value) >= 0),
        between: () =>
            values.some(value => isFrom(value) && (given[1] === null || order(value, given[1]) <= 0)),
        gte_lt: () =>
            values.some(value => isFrom(value) && (given[1] === null || order(value, given[1]) < 0)),
        within: () => as('eq'),
        q: () => finds('includes', field.words ? wordsIn(given) : [given]),
        starts_with: () => finds('startsWith', [given]),
        ends_with: () => finds('endsWith', [given]),
        not_null: () => values.length > 0 === given,
        is_null: () => values.length > 0 !== given,
    }[operator]!();
}

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** Negative before the span that a value stands for, zero within it, and positive after it. */
function compare(value, given, { type }, options: TranslateOptions): number {
    if (type === 'number' || type === 'id') return sign(value, Number(given));
    if (type !== 'date' && type !== 'datetime') return sign(value, given);
    const now = options.now!.getTime();
    const [, direction, count, unit] = /^(last|next)_(\d+)_(minute|hour)s$/.exec(given) ?? [];
    if (unit) {
        const elapsed = (Date.parse(value) - now) / (Number(count) * (unit === 'hour' ? 3_600_000 : 60_000));
        return Math.sign(Math.floor(elapsed) + (direction === 'last' ? 1 : 0));
    }
    if (given === 'now' && type === 'datetime') return sign(Date.parse(value), now);
    const day = value.length > 10 ? dayAt(value, options.timeZone!) : value;
    if (/^\d/.test(given)) return sign(day, given);
    return compareDay(day, dayAt(now, options.timeZone!), given, options.weekStartsOn ?? 1);
}

const calendars = new Map<string, Intl.DateTimeFormat>();

function dayAt(instant: string | number, timeZone: string): string {
    if (!calendars.has(timeZone)) calendars.set(timeZone, new Intl.DateTimeFormat('sv-SE', { timeZone }));
    return calendars.get(timeZone)!.format(new Date(instant));
}

/** Counts in days or in months between the two, and never works out a period's ends. */
function compareDay(day: string, today: string, period: string, weekStartsOn: number): number {
    const dayNumber = (text: string) => Date.parse(text) / 86_400_000;
    const monthNumber = (text: string) => Number(text.slice(0, 4)) * 12 + Number(text.slice(5, 7)) - 1;
    const [word, ...rest] = period.split('_');
    const step = { yesterday: -1, last: -1, today: 0, now: 0, this: 0, tomorrow: 1, next: 1 }[word]!;
    if (rest.length < 2) {
        const numberOf = {
            day: dayNumber,
            // 1 January 1970 was a Thursday.
            week: text => Math.floor((dayNumber(text) + 4 - weekStartsOn) / 7),
            month: monthNumber,
            quarter: text => Math.floor(monthNumber(text) / 3),
            year: text => Number(text.slice(0, 4)),
        }[rest[0] ?? 'day']!;
        return sign(numberOf(day), numberOf(today) + step);
    }
    const [count, unit] = [Number(rest[0]), rest[1]];
    const daysInMonth = new Date(Date.UTC(Number(day.slice(0, 4)), Number(day.slice(5, 7)), 0)).getUTCDate();
    const toFarEnd = /days|weeks/.test(unit)
        ? sign(dayNumber(day), dayNumber(today) + step * count * (unit === 'weeks' ? 7 : 1))
        : sign(monthNumber(day), monthNumber(today) + step * count * (unit === 'years' ? 12 : 1)) ||
          sign(Number(day.slice(8)), Math.min(Number(today.slice(8)), daysInMonth));
    if (step < 0) return toFarEnd <= 0 ? -1 : Number(day > today);
    return toFarEnd >= 0 ? 1 : day < today ? -1 : 0;
}

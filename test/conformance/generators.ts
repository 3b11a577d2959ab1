import fc from 'fast-check';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import type { DataSet } from './backend.js';
import { options as base } from './fixtures.js';

/** A time zone and a day on which its clocks change, or on which the calendar is awkward. */
export const SETTINGS: Setting[] = [
    ['America/New_York', '2024-03-10'],
    ['America/Santiago', '2024-09-08'], // midnight is skipped
    ['America/New_York', '2024-11-03'],
    ['Australia/Lord_Howe', '2024-04-07'], // by half an hour
    ['UTC', '1970-01-01'], // where NULL is taken for 0
    ['America/Havana', '2024-11-03'], // midnight comes twice
    ['Asia/Kolkata', '2024-02-29'],
    ['Pacific/Kiritimati', '2023-12-31'],
];

export type Setting = [timeZone: string, day: string];

const HOUR = 3_600_000;

// Special folding (İ, ß, ς) and the order of text are outside the promise, so neither is generated.
const piece = fc.oneof(
    fc.constantFrom('a', 'A', 'b', 'é', 'É', 'e'),
    fc.constantFrom('%', '_', '\\', '*', '.'),
    fc.constantFrom(...'()[]{}^$+?|,:;"\'&#=!/ \n東🗼', 'null', 'NULL', '--', '5', '$1', 'false'),
);
const text = fc.array(piece, { maxLength: 3 }).map(pieces => pieces.join(''));
const integer = fc.constantFrom(-5, -1, 0, 1, 2, 3, 10);
const decimal = fc.oneof(integer, fc.constantFrom(-0.5, 0.1, 2.5, 9.99));
const status = fc.constantFrom('draft', 'live', 'archived');
const id = fc.integer({ min: 0, max: 4 });
export const orNull = <T>(values: fc.Arbitrary<T>) => fc.option(values, { freq: 4 });
export const list = <T>(values: fc.Arbitrary<T>) => fc.array(values, { maxLength: 3 });

export function moments([timeZone, around]: Setting) {
    const at = (offset: number) => new Date(Date.parse(around) + offset).toJSON();
    const day = fc
        .constantFrom(0, 1, -1, 2, -2, 7, -7, 31, -92)
        .map(days => at(days * 24 * HOUR).slice(0, 10));
    const calendar = new Intl.DateTimeFormat('sv-SE', { timeZone });
    const dayAt = (offset: number) => calendar.format(new Date(at(offset)));
    const halfHours = Array.from({ length: 192 }, (_, index) => ((index - 72) * HOUR) / 2);
    const midnights = halfHours.filter(offset => dayAt(offset) !== dayAt(offset - 1));
    const instant = fc
        .tuple(
            fc.oneof(fc.constantFrom(...midnights), fc.constantFrom(...halfHours)),
            fc.constantFrom(0, -1, 1),
        )
        .map(([offset, nudge]) => at(offset + nudge));
    return { day, instant };
}

/** The conformance fields, in the setting's zone, with `now` near its day. */
export const optionsIn = (setting: Setting): fc.Arbitrary<TranslateOptions> =>
    fc
        .tuple(moments(setting).instant, fc.nat(6))
        .map(([now, weekStartsOn]) => ({ ...base, timeZone: setting[0], now: new Date(now), weekStartsOn }));

/** Four authors, sixteen posts and their comments. */
export function dataSets(setting: Setting): fc.Arbitrary<DataSet> {
    const { day, instant } = moments(setting);
    const rows = <T>(row: fc.Arbitrary<T>, length: number) =>
        fc.array(row, { minLength: length, maxLength: length });
    const post = (maybe: typeof orNull, score: fc.Arbitrary<number>, minLength: number) =>
        fc.record({
            title: text,
            note: maybe(text),
            views: integer,
            score: maybe(score),
            published: maybe(fc.boolean()),
            status: maybe(status),
            released_on: maybe(day),
            created_at: maybe(instant),
            tags: maybe(fc.array(text, { minLength, maxLength: 3 })),
            tag_ids: maybe(fc.array(id, { minLength, maxLength: 3 })),
            author_id: maybe(fc.nat(3)),
            stock_qty: integer,
            delta_q: integer,
        });
    const comment = fc.record({
        post_id: fc.integer({ min: 1, max: 12 }),
        body: orNull(text),
        stars: integer,
        posted_at: orNull(instant),
    });
    const numbered = <T>(all: T[], from: number) => all.map((row, index) => ({ id: from + index, ...row }));
    return fc
        .tuple(
            rows(fc.record({ name: text, country: orNull(text) }), 4),
            // One post has every value, for the servers that infer their types from the data.
            post(values => values, fc.constant(2.5), 1),
            rows(post(orNull, decimal, 0), 15),
            rows(comment, 20),
        )
        .map(([authors, full, posts, comments]) => ({
            authors: numbered(authors, 0),
            posts: numbered([full, ...posts], 1),
            comments: numbered(comments, 1),
        }));
}

export const PERIODS = [
    'today',
    'yesterday',
    'tomorrow',
    'last_2_days',
    'next_2_days',
    'last_30_days',
].concat(
    ['this', 'last', 'next'].flatMap(word =>
        ['week', 'month', 'quarter', 'year'].map(unit => `${word}_${unit}`),
    ),
);

/** Valid filters, up to four groups deep, whose texts often come from the data so that they match some rows. */
export function filters(setting: Setting, data: DataSet): fc.Arbitrary<Filter> {
    const { day, instant } = moments(setting);
    const moment = fc.oneof(day, day, instant);
    const number = fc.oneof(decimal, decimal, decimal.map(String));
    const anyId = fc.oneof(id, id.map(String));
    const seen = (values: (string | null)[]) =>
        fc.oneof(text, fc.constantFrom(...values.map(each => each ?? '')));
    const { authors, posts, comments } = data;
    const operands: Record<string, fc.Arbitrary<unknown>> = {
        id: anyId,
        title: seen(posts.map(post => post.title)),
        note: seen(posts.map(post => post.note)),
        views: number,
        score: number,
        published: fc.constantFrom(true, false, 'true', 'false'),
        status,
        released_on: moment,
        created_at: moment,
        tags: seen(posts.flatMap(post => post.tags ?? [])),
        tag_ids: anyId,
        author_id: anyId,
        stock_qty: number,
        delta_q: number,
        'author.name': seen(authors.map(author => author.name)),
        'author.country': seen(authors.map(author => author.country)),
        'comments.body': seen(comments.map(comment => comment.body)),
        'comments.stars': number,
        'comments.posted_at': moment,
    };

    const columns = Object.entries(base.fields!).map(([name, { type, array }]) => {
        const key = (operators: string, values: fc.Arbitrary<unknown>) =>
            fc
                .tuple(fc.constantFrom(...operators.split(' ')), values)
                .map(([operator, value]): Filter => ({ [`${name}_${operator}`]: value }));
        const keys = [key('is_null not_null', fc.boolean())];
        const value = operands[name];
        if (type === 'relation') return keys[0];
        keys.push(
            key('eq neq', orNull(value)),
            key('eq neq', value),
            key('eq_any neq_any', list(orNull(value))),
            key('inc inc_any ninc_any', list(value)),
        );
        if (array) return fc.oneof(...keys);
        if (type === 'text') {
            const search = key('q nq starts_with ends_with', fc.oneof(piece, value));
            keys.push(search, search, search, search);
        } else if (type !== 'boolean' && type !== 'enum') {
            const bound = key('lt lte gt gte', value);
            keys.push(bound, bound, key('between nbetween gte_lt', fc.tuple(orNull(value), orNull(value))));
        }
        if (type === 'date' || type === 'datetime') keys.push(key('within', fc.constantFrom(...PERIODS)));
        return fc.oneof(...keys);
    });

    return combined(columns, [piece.map(q => ({ q }))]);
}

/** Keys on these columns and any `others`, alone and in groups up to four deep. */
export function combined(columns: fc.Arbitrary<Filter>[], others: fc.Arbitrary<Filter>[] = []) {
    const nested = (filter: Filter): Filter => {
        const [[key, value]] = Object.entries(filter);
        const [relation, ...rest] = key.split('.');
        return rest.length ? { [relation]: { [rest.join('.')]: value } } : filter;
    };
    const merged = (parts: Filter[]): Filter => Object.assign({}, ...parts);
    const single = fc.oneof(...columns);
    const leaf = fc.oneof(
        { weight: 12, arbitrary: single },
        { weight: 3, arbitrary: single.map(nested) },
        // Conditions on one column compete for the same keys of a query.
        { weight: 4, arbitrary: fc.oneof(...columns.map(column => fc.tuple(column, column).map(merged))) },
        ...others,
    );
    const level = (depth: number): fc.Arbitrary<Filter> => {
        if (!depth) return leaf;
        const member = level(depth - 1);
        return fc.oneof(
            { weight: 4, arbitrary: leaf },
            list(member).map(_and => ({ _and })),
            { weight: 2, arbitrary: list(member).map(_or => ({ _or })) },
            member.map(_not => ({ _not })),
            fc.tuple(member, member).map(merged),
        );
    };
    return level(4);
}

import fc from 'fast-check';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { combined, list, moments, orNull, PERIODS, type Setting } from '../generators.js';
import type { Generators } from '../properties.js';
import { nest, options as base, type Items } from './fixtures.js';
import { reading } from './reading.js';

const one = fc.constantFrom;

const UUIDS = ['a', 'b', 'c'].map(digit => `${digit.repeat(8)}-1111-4111-8111-${digit.repeat(12)}`);
const STAGES = ['new', 'paid', 'shipped'];
const EMAILS = ['Ann@x.org', 'ann@x.org', 'a_n@x.org', 'É@x.org', 'é@x.org', '%'];
const CODES = ['AB', 'ab', 'A B', 'XAB', ' A', 'VWXAB', '', '%_'];
const NOTES = ['', '', ' ', 'x', 'X y'];
const WORDS = ['a', 'b', 'A', 'a,b', '"', 'é/', '7', 'null', 'true'];
const SMALLINTS = [-32_768, -1, 0, 10, 11, 32_767];
const INTS = [-2_147_483_648, 0, 10, 40_000, 2_147_483_647];
const BIGINTS = ['-9223372036854775808', '0', '9007199254740992', '9007199254740993', '9223372036854775807'];
const TIMES = ['00:00:00', '09:29:59', '09:30:00', '09:30:45', '09:31:00', '23:59:00', '23:59:59'];
const RATIOS = [-4.7, 0, 0.1, 4.7, 4.75, 16_777_216];
const FEES = [-5.5, 0, 19.99, 20, 1999];
const PAST_INTS = [-3_000_000_000, -32_769, 10.5, 32_767.5, 32_768, 2_147_483_648, 1e30];

/** A JSON value is of the right type more often than not. */
const inJson = (right: fc.Arbitrary<unknown>) =>
    fc.oneof(
        { weight: 3, arbitrary: right },
        one<unknown>(null, 7, 1, 0, '7', '10', 'true', 'null', true, false, [], ['a', 9], {}),
    );

const meta = fc.record(
    {
        color: inJson(one(...WORDS)),
        size: inJson(one(-1, 0, 7, 9, 9.5, 10, 100)),
        box: inJson(fc.record({ sealed: inJson(fc.boolean()) }, { requiredKeys: [] })),
    },
    { requiredKeys: [] },
);

/** Three owners, sixteen items and their lines. */
function dataSets(setting: Setting): fc.Arbitrary<Items> {
    const { day, instant } = moments(setting);
    const item = (maybe: typeof orNull, minLength: number) =>
        fc.record({
            owner_id: maybe(fc.integer({ min: 1, max: 3 })),
            name: one(...WORDS),
            note: maybe(one(...NOTES)),
            ref: maybe(one(...UUIDS)),
            stage: maybe(one(...STAGES)),
            email: maybe(one(...EMAILS)),
            code: maybe(one(...CODES).map(code => code.padEnd(5))),
            qty: maybe(one(...SMALLINTS)),
            pages: maybe(one(...INTS)),
            big: maybe(one(...BIGINTS)),
            cents: maybe(one(-1, 0, 110, 1950, 1999, 2000)),
            at: maybe(instant),
            naive: maybe(instant.map(time => time.slice(0, -1))),
            epoch: maybe(instant.map(time => Math.floor(Date.parse(time) / 1000))),
            day: maybe(day),
            opens: maybe(one(...TIMES)),
            meta: maybe(meta),
            labels: maybe(fc.array(one(...WORDS), { minLength, maxLength: 3 })),
            tags: maybe(fc.array(one(...WORDS), { minLength, maxLength: 3 })),
            ratio: maybe(one(...RATIOS)),
            fee: maybe(one(...FEES)),
            millis: maybe(instant.map(Date.parse)),
        });
    const owner = fc.record({ first_name: orNull(one(...WORDS)), last_name: orNull(one('a', 'b')) });
    const line = fc.record({
        item_id: fc.integer({ min: 1, max: 12 }),
        lang: orNull(one('en', 'fr')),
        body: orNull(one(...WORDS)),
        stars: orNull(one(...INTS)),
        at: orNull(instant),
    });
    const rows = <T>(row: fc.Arbitrary<T>, length: number) =>
        fc.array(row, { minLength: length, maxLength: length });
    // Through JSON, since fast-check makes some objects with no prototype.
    const numbered = (all: object[]) =>
        JSON.parse(JSON.stringify(all.map((row, index) => ({ id: index + 1, ...row }))));
    // One item has every value, for the servers that infer their types from the data.
    const full = item(values => values, 1);
    return fc
        .tuple(rows(owner, 3), full, rows(item(orNull, 0), 15), rows(line, 24))
        .map(([owners, first, items, lines]) => ({
            owners: numbered(owners),
            items: numbered([first, ...items]),
            lines: numbered(lines),
        }));
}

/** Valid filters, with many values that their column cannot hold. Only on the fields that `isWanted`. */
function filters(setting: Setting, isWanted: (name: string) => boolean): fc.Arbitrary<Filter> {
    const { day, instant } = moments(setting);
    const moment = fc.oneof(day, day, instant);
    const operands: Record<string, fc.Arbitrary<unknown>> = {
        id: one(1, '2', 16, 3_000_000_000),
        note: one(...NOTES),
        ref: one(...UUIDS, UUIDS[0].toUpperCase(), 'abc', ''),
        stage: one(...STAGES, 'gone', 'NEW', 'p', 'E'),
        email: one(...EMAILS, 'ANN@X.ORG', 'N@', '.*'),
        code: one(...CODES, 'AB ', 'b', 'B ', ' ', 'ABCDEFG'),
        qty: one(...SMALLINTS, ...PAST_INTS),
        pages: one(...INTS, ...PAST_INTS),
        big: one(...BIGINTS, '9223372036854775808', '-9223372036854775809', 0.5, 1e30),
        price: one(-0.01, 0, 0.001, 1.1, 19.495, 19.5, 19.99, 19.994, 20, 3e7),
        opens: one(...TIMES, '00:00', '09:29', '09:30', '23:59'),
        ratio: one(...RATIOS, 4.700_000_01, 4.71, 16_777_217, 1e39, -1e39, 1e-60),
        fee: one(...FEES, 19.994, 19.985, 1e20),
        'meta.size': one(0, 1, 7, 9, 9.5, 10),
        'meta.box.sealed': fc.boolean(),
        'owner.last_name': one('a', 'b'),
        'lines.lang': one('en', 'fr'),
        'lines.stars': one(...INTS, ...PAST_INTS),
    };
    // The order of text is outside the promise, and a bound on these two has to be one of their values.
    const bounds = { ref: one(...UUIDS, UUIDS[1].toUpperCase()), stage: one(...STAGES) };

    const columns = Object.entries(base.fields!)
        .filter(([name]) => isWanted(name))
        .map(([name, { type, array, values }]) => {
            const key = (operators: string, operand: fc.Arbitrary<unknown>) =>
                fc
                    .tuple(one(...operators.split(' ')), operand)
                    .map(([operator, value]): Filter => ({ [`${name}_${operator}`]: value }));
            const keys = [key('is_null not_null', fc.boolean())];
            if (type === 'relation' || type === 'json') return keys[0];
            const isTemporal = type === 'date' || type === 'datetime';
            const value = operands[name] ?? (isTemporal ? moment : one(...WORDS));
            keys.push(key('eq neq', value), key('eq neq', value), key('eq_any neq_any', list(orNull(value))));
            if (array || name.startsWith('lines.')) keys.push(key('inc inc_any ninc_any', list(value)));
            if (array) return fc.oneof(...keys);
            if (type === 'text' || values) {
                const search = key('q nq starts_with ends_with', value);
                keys.push(search, search);
            }
            if (type !== 'text' && type !== 'boolean') {
                const limit = bounds[name] ?? value;
                const bound = key('lt lte gt gte', limit);
                keys.push(
                    bound,
                    bound,
                    key('between nbetween gte_lt', fc.tuple(orNull(limit), orNull(limit))),
                );
            }
            if (isTemporal) keys.push(key('within', one(...PERIODS)));
            return fc.oneof(...keys);
        });
    return combined(columns);
}

const optionsIn = (setting: Setting): fc.Arbitrary<TranslateOptions> =>
    moments(setting).instant.map(now => ({ ...base, timeZone: setting[0], now: new Date(now) }));

/** The generators for the table `items`, with filters on the fields that `isWanted`. */
export const itemsWith = (isWanted = (_name: string) => true): Generators<Items> => ({
    dataSets,
    optionsIn,
    filters: setting => filters(setting, isWanted),
    nest,
    reading,
});

/** Filters across the two relations, each of which has a scope. */
export const SCOPED_ITEMS: Generators<Items> = {
    ...itemsWith(name => /^(owner|lines|qty)/.test(name)),
    optionsIn: setting =>
        fc
            .record({
                owner: one<Filter>(
                    { last_name_eq: 'a' },
                    { last_name_neq: 'a' },
                    { first_name_is_null: true },
                ),
                lines: one<Filter>(
                    { lang_eq: 'en' },
                    { lang_neq: 'fr', at_not_null: true },
                    { _or: [{ at_is_null: true }, { stars_gt: 0 }] },
                ),
            })
            .chain(scopes => optionsIn(setting).map(options => ({ ...options, scopes: { ...scopes } }))),
};

/** Filters with a dozen conditions on one relation, which a database's translator folds. */
export const CROWDED_ITEMS: Generators<Items> = {
    ...SCOPED_ITEMS,
    optionsIn: setting => fc.oneof(optionsIn(setting), SCOPED_ITEMS.optionsIn(setting)),
    filters(setting) {
        const dozen = <T>(values: fc.Arbitrary<T>) => fc.array(values, { minLength: 12, maxLength: 12 });
        const { day } = moments(setting);
        const rare = fc.oneof(
            one(...WORDS).map(word => ({ 'lines.body_eq': word })),
            one(...WORDS, 'x', 'y').map(word => ({ 'owner.first_name_ends_with': word })),
            one(...PAST_INTS, 10).map(stars => ({ 'lines.stars_eq': stars })),
            day.map(value => ({ 'lines.at_day_eq': value })),
        );
        const common = one<Filter>(
            { 'lines.stars_gte': 0 },
            { 'lines.stars_lt': 50_000 },
            { 'lines.body_not_null': true },
            { 'lines.lang_eq': 'en' },
            { 'lines.at_day_gt': '1960-01-01' },
        );
        const repeated = one<Filter>({ 'lines.stars_eq': 0 }, { 'lines.stars_eq': 10 });
        const negated = (members: fc.Arbitrary<Filter>) => members.map(_not => ({ _not }));
        return fc.oneof(
            ...[rare, negated(common)].map(members => dozen(members).map(_or => ({ _or }))),
            ...[common, repeated, negated(rare)].map(members => dozen(members).map(_and => ({ _and }))),
        );
    },
};

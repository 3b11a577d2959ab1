import fc from 'fast-check';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import type { Items } from '../columns/fixtures.js';
import { itemsWith } from '../columns/generators.js';
import { list, moments, orNull, PERIODS, type Setting } from '../generators.js';
import type { Generators } from '../properties.js';
import { nest, options as base } from './fixtures.js';
import { selects } from './reference.js';

const one = fc.constantFrom;

/** Composed and decomposed accents, strokes, quotes, other alphabets, and what means something in a pattern. */
const word = fc.oneof(
    one('pena', 'Peña', 'e', 'É', 'a'),
    one(
        'pena',
        'Peña',
        'PEÑA',
        'pen\u0303a',
        'e',
        'É',
        'e\u0301',
        'ễ',
        'E\u0302\u0303',
        'Łø',
        'lo',
        'a',
        'Å',
    ),
    one("o'b", 'O’B', '5"', '5”', 'Жук', 'жук', '東', '%', '_', '.*', '[a]', '\\', 'a-e', '(', '^', '$', ','),
);
const wordsUpTo = (maxLength: number) => fc.array(word, { maxLength }).map(words => words.join(' '));
const sentence = wordsUpTo(6);
const phrase = fc
    .tuple(wordsUpTo(2), one('""', '“”'))
    .map(([text, quotes]) => quotes[0] + text.replace(/["”]/g, '') + quotes[1]);
const typed = fc.oneof(
    word,
    word,
    wordsUpTo(2),
    fc
        .tuple(fc.oneof(word, phrase), one(' ', '  ', '\u00a0', '\n'), fc.oneof(word, phrase))
        .map(parts => parts.join('')),
);

/** The tables of the column tests, with sentences in their texts, and days up to a year away. */
function dataSets(setting: Setting): fc.Arbitrary<Items> {
    const away = one(0, 1, -1, 7, -7, 28, -28, 29, -29, 30, -30, 31, -31, 365, -365, 366, -366).map(days =>
        new Date(Date.parse(setting[1]) + days * 86_400_000).toJSON().slice(0, 10),
    );
    const changed = <Row>(rows: Row[], change: (row: Row) => fc.Arbitrary<object>) =>
        fc.tuple(...rows.map(row => change(row).map(values => ({ ...row, ...values }))));
    /** What was null stays so, and the first item keeps every value. */
    const like = (value: unknown, values: fc.Arbitrary<unknown>) =>
        value === null ? fc.constant(null) : values;
    const { owners, items, lines } = {
        owners: row => fc.record({ first_name: like(row.first_name, sentence) }),
        items: row =>
            fc.record({
                name: sentence,
                note: like(row.note, sentence),
                code: like(
                    row.code,
                    one('é', 'a É', 'ea', 'e\u0301').map(code => code.padEnd(5)),
                ),
                day: like(row.day, away),
                meta: like(row.meta, fc.record({ color: fc.oneof(sentence, sentence, one(7, null)) })),
            }),
        lines: row => fc.record({ body: like(row.body, sentence) }),
    };
    return itemsWith()
        .dataSets(setting)
        .chain(data =>
            fc.record({
                owners: changed(data.owners, owners),
                items: changed(data.items, items),
                lines: changed(data.lines, lines),
            }),
        )
        .map(data => JSON.parse(JSON.stringify(data)));
}

const optionsIn = (setting: Setting): fc.Arbitrary<TranslateOptions> =>
    fc
        .record({
            now: moments(setting).instant.map(now => new Date(now)),
            weekStartsOn: fc.nat(6),
            words: fc.boolean(),
            scopes: fc.option(
                one<Record<string, Filter>>(
                    { lines: { lang_neq: 'fr' } },
                    { lines: { stars_gt: 0 }, owner: { last_name_neq: 'a' } },
                    { 'owner.items': { 'lines._count_gte': 1 } },
                ),
                { freq: 2, nil: undefined },
            ),
        })
        .map(({ scopes, ...own }) => ({ ...base, timeZone: setting[0], ...own, ...(scopes && { scopes }) }));

const runs = (counts: number[], units: string[]) =>
    fc.tuple(one('last', 'next'), one(...counts), one(...units)).map(parts => parts.join('_'));

const key = (names: string, operators: string, operand: fc.Arbitrary<unknown>): fc.Arbitrary<Filter> =>
    fc
        .tuple(one(...names.split(' ')), one(...operators.split(' ')), operand)
        .map(([name, operator, value]) => ({ [`${name}_${operator}`]: value }));

const ordered = (names: string, value: fc.Arbitrary<unknown>) =>
    fc.oneof(
        key(names, 'eq neq lt lte gt gte', value),
        key(names, 'eq neq lt lte gt gte', value),
        key(names, 'eq_any neq_any', list(orNull(value))),
        key(names, 'between nbetween gte_lt', fc.tuple(orNull(value), orNull(value))),
    );

const counts = (names: string) =>
    ordered(names.replace(/\S+/g, '$&._count'), one<unknown>(0, 0, 1, 1, 2, 2, 3, 4, 5, '2', -1, 1.5, 3e9));

const searches = (names: string) => key(names, 'q q q nq starts_with ends_with', typed);

/** Keys alone, side by side, and in groups up to two deep. */
function grouped(leaf: fc.Arbitrary<Filter>, depth = 2): fc.Arbitrary<Filter> {
    if (!depth) return leaf;
    const member = grouped(leaf, depth - 1);
    return fc.oneof(
        { weight: 5, arbitrary: leaf },
        {
            weight: 2,
            arbitrary: fc.tuple(member, member).map(([first, second]) => ({ ...first, ...second })),
        },
        { weight: 2, arbitrary: list(member).map(_or => ({ _or })) },
        list(member).map(_and => ({ _and })),
        member.map(_not => ({ _not })),
    );
}

const quantified = (relation: string, ...keys: fc.Arbitrary<Filter>[]): fc.Arbitrary<Filter> =>
    fc
        .tuple(
            one('_some', '_none', '_every'),
            fc.option(grouped(fc.oneof(...keys)), { freq: 12 }),
            fc.boolean(),
        )
        .map(([quantifier, inner, isNested]) =>
            isNested
                ? { [relation]: { [quantifier]: inner ?? {} } }
                : { [`${relation}.${quantifier}`]: inner ?? {} },
        );

export type Topic = 'same row' | 'count' | 'relative' | 'words' | 'accents' | 'deep';

export const TOPICS: Topic[] = ['same row', 'count', 'relative', 'words', 'accents', 'deep'];

function filters(setting: Setting, topics: Topic[]): fc.Arbitrary<Filter> {
    const period = fc.oneof(one(...PERIODS), runs([1, 1, 2, 3], ['days', 'weeks', 'months', 'years']));
    const shortPeriod = runs([1, 24, 30, 90], ['minutes', 'hours']);
    const dates = (names: string, periods: fc.Arbitrary<string>) =>
        fc.oneof(
            key(names, 'within', periods),
            ordered(names, fc.oneof(periods, periods, periods, one('now'), moments(setting).day)),
        );
    const instants = (names: string) => dates(names, fc.oneof(period, shortPeriod));
    const only = (topic: Topic, ...keys: fc.Arbitrary<Filter>[]) => (topics.includes(topic) ? keys : []);

    const lang = key('lang', 'eq neq', orNull(one('en', 'fr')));
    const stars = ordered('stars', one(0, 10, 40_000));
    const qty = ordered('qty', one(0, 10, 11));
    const q = typed.map(text => ({ q: text }));
    const ofLine = [
        ...[lang, lang, stars, stars],
        ...only('relative', instants('at')),
        ...only('words', searches('wordy'), q),
        ...only('accents', searches('loose')),
    ];
    const ofOtherItem = [qty, quantified('lines', lang, stars), ...only('count', counts('lines tags'))];
    const ofOwner = [
        key('last_name', 'eq neq', orNull(one('a', 'b'))),
        ...only('words', searches('wordy')),
        ...only('deep', quantified('items', ...ofOtherItem), counts('items')),
    ];
    const keys = [
        qty,
        ...only(
            'same row',
            quantified('lines', ...ofLine),
            quantified('lines', ...ofLine),
            quantified('owner', ...ofOwner),
        ),
        ...only('count', counts('lines'), counts('lines tags labels')),
        ...only('relative', dates('day at_day plain_day', period), instants('at naive epoch lines.at')),
        ...only('words', searches('wordy wordy lines.wordy owner.wordy'), q),
        ...only(
            'accents',
            searches('loose loose_words lines.loose'),
            fc.oneof(
                searches('meta.loose'),
                key('loose_code loose_email', 'q nq starts_with ends_with', one('e', 'É', 'a e', 'e ', 'e@')),
                key('loose_stage', 'q nq ends_with', one('É', 'p í', 'ď')),
            ),
        ),
        ...only(
            'deep',
            fc.oneof(quantified('owner.items', ...ofOtherItem), quantified('owner.items.lines', lang, stars)),
            counts('owner.items owner.items owner.items.lines owner.items.tags'),
        ),
    ];
    return grouped(fc.oneof(...keys));
}

/** The generators for these topics. `deep` needs the relations `owner.items` and `owner.items.lines`. */
export const questionsOn = (topics = TOPICS): Generators<Items> => ({
    dataSets,
    optionsIn,
    filters: setting => filters(setting, topics),
    nest,
    selects,
});

/** A dozen tests of one and the same related row, side by side, which a database's translator folds. */
export const CROWDED_QUESTIONS: Generators<Items> = {
    ...questionsOn(),
    filters() {
        const line = fc.record({ stars_neq: one(0, 10, 40_000), lang_neq: one('en', 'fr', 'de') });
        const item = fc.record({ qty_neq: one(0, 10), 'lines._some': line });
        const dozens = ['lines._some', 'lines._none', 'lines._every', 'owner.items._some'].map(name =>
            fc.array(
                (name.startsWith('lines') ? line : item).map(inner => ({ [name]: { ...inner } })),
                {
                    minLength: 12,
                    maxLength: 12,
                },
            ),
        );
        return fc
            .tuple(one('_and', '_or'), fc.oneof(...dozens))
            .map(([group, members]) => JSON.parse(JSON.stringify({ [group]: members })));
    },
};

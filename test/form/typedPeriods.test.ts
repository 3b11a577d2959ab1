import polyglotI18nProvider from 'ra-i18n-polyglot';
import * as packs from 'ra-stacked-filters/locales';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { presentDates } from '../../src/ui/i18n/presentDates.js';
import {
    NAMED_PERIODS,
    relativeName,
    relativePhrase,
    relativeWordings,
} from '../../src/ui/i18n/relativeNames.js';
import { readDateOrPeriod } from '../../src/ui/i18n/typedPeriods.js';
import { readDateList } from '../../src/ui/paste/dateLists.js';

afterEach(() => void vi.useRealTimers());

it.each([
    ['en', 'Today', 'today'],
    ['en', ' TOMORROW ', 'tomorrow'],
    ['en', 'now', 'now'],
    ['en', 'last week', 'last_week'],
    ['en', 'current month', 'this_month'],
    ['en', 'next quarter', 'next_quarter'],
    ['en', 'last 30 days', 'last_30_days'],
    ['en', 'last_30_days', 'last_30_days'],
    ['en', 'in the past 30 day', 'last_30_days'],
    ['en', 'last\u00a0３０d', 'last_30_days'],
    ['en', 'past 24h', 'last_24_hours'],
    ['en', 'last 15 mins', 'last_15_minutes'],
    ['en', 'last hour', 'last_1_hours'],
    ['en', 'the next two weeks', 'next_2_weeks'],
    ['en', 'previous 6 mo.', 'last_6_months'],
    ['en', 'next 5 yrs', 'next_5_years'],
    ['en', 'a day ago', 'yesterday'],
    ['en-GB', 'in 1 day', 'tomorrow'],
    ['fr', "aujourd'hui", 'today'],
    ['fr', 'aujourdhui', 'today'],
    ['fr', 'semaine derniere', 'last_week'],
    ['fr', 'ce mois', 'this_month'],
    ['fr', 'les 30 derniers jours', 'last_30_days'],
    ['fr', 'dernières 24h', 'last_24_hours'],
    ['fr', 'ces 2 prochaines années', 'next_2_years'],
    ['fr', 'last 30 days', 'last_30_days'],
    ['de', 'heute', 'today'],
    ['de-CH', 'in den letzten 3 Monaten', 'last_3_months'],
    ['de', 'naechste 14 Tage', 'next_14_days'],
    ['es', 'manana', 'tomorrow'],
    ['es', 'mes pasado', 'last_month'],
    ['es', 'ultimos 7 dias', 'last_7_days'],
    ['ja', '今日', 'today'],
    ['ja', '過去３０日', 'last_30_days'],
    ['ja', '直近3ヶ月', 'last_3_months'],
    ['ja', '今後24時間以内', 'next_24_hours'],
    ['ar', 'امس', 'yesterday'],
    ['ar', 'غدا', 'tomorrow'],
    ['ar', 'اخر ٣٠ يوم', 'last_30_days'],
    ['ar', 'الأيام 7 الماضية', 'last_7_days'],
    // With no pack, Intl still knows these.
    ['it', 'ieri', 'yesterday'],
    ['pl', 'w zeszłym miesiącu', 'last_month'],
])('%s reads %s as %s', (locale, typed, word) => {
    expect(readDateOrPeriod(typed, locale, true)).toEqual({ date: word, guesses: [] });
});

it.each([
    ['en', '3 months', ['last_3_months', 'next_3_months']],
    ['en', '-7d', ['last_7_days', 'next_7_days']],
    ['en', 'last 3m', ['last_3_minutes', 'last_3_months']],
    ['en', 'last 30', ['last_30_days']],
    ['en', 'past month', ['last_month', 'last_1_months']],
    ['en', 'in the last week', ['last_week', 'last_1_weeks']],
    ['en', 'last day', ['yesterday', 'last_24_hours']],
    ['en', 'last 2 quarters', ['last_6_months']],
    ['en', '30 days ago', ['last_30_days', '2024-02-13']],
    ['en', 'in two weeks', ['next_2_weeks', '2024-03-28']],
    ['en', '2 hours ago', ['last_2_hours']],
    ['fr', 'il y a 3 mois', ['last_3_months', '2023-12-14']],
    ['de', 'vor 3 Tagen', ['last_3_days', '2024-03-11']],
    ['ja', '3日前', ['last_3_days', '2024-03-11']],
    ['ar', 'قبل يومين', ['last_2_days', '2024-03-12']],
])('%s asks what %s means', (locale, typed, guesses) => {
    vi.useFakeTimers({ now: new Date(2024, 2, 14, 12) });
    expect(readDateOrPeriod(typed, locale, true)).toEqual({ guesses });
});

it.each([
    'last',
    'days',
    'last 0 days',
    'last 1.5 hours',
    'last 100000 days',
    'last 99999999999999999999999 days',
    '99999999999999999999 years ago',
    `${'9'.repeat(50)} days ago`,
    'last next week',
    'last 3 days 2 hours',
    'last 5 business days',
    'not today',
    'today 14:30',
    'last friday',
    'this hour',
    'constructor',
])('reads nothing into %s', typed => {
    expect(readDateOrPeriod(typed, 'en', true)).toEqual({ guesses: [] });
});

it('takes "now" for today on a field of days, and offers no minutes there', () => {
    expect(readDateOrPeriod('now', 'en', false).date).toBe('today');
    expect(readDateOrPeriod('last 3m', 'en', false).guesses).toEqual(['last_3_months']);
});

it('reads relative dates in a list, beside fixed ones', () => {
    const items = readDateList('today, March 7, 2024, last 30 days; 3 months', 'en', false);
    expect(items).toEqual(['today', '2024-03-07', 'last_30_days', '3 months']);
});

const textIn = locale => {
    const { translate } = polyglotI18nProvider(() => packs[locale.split('-')[0]], locale);
    return (key, args) => translate(`stacked_filters.${key}`, args);
};

it.each([
    ['ru', 'последние 45 дней', { date: 'last_45_days', guesses: [] }],
    ['ru', 'последние 21 дней', { date: 'last_21_days', guesses: [] }],
    ['ru', 'за последние 45 дней', { guesses: ['last_45_days'] }],
    ['ru', 'последние 45 рабочих дней', { guesses: [] }],
    ['ru', 'последние 0 дней', { guesses: [] }],
    ['pl', 'ostatnie 5 miesiace', { date: 'last_5_months', guesses: [] }],
    ['pt-BR', 'ultimos 45 dias', { date: 'last_45_days', guesses: [] }],
    ['zh', '最近４５天', { date: 'last_45_days', guesses: [] }],
    ['fa', '۴۵ روز اخیر', { date: 'last_45_days', guesses: [] }],
])('%s reads %s by its pack', (locale, typed, readings) => {
    const text = textIn(locale);
    expect(readDateOrPeriod(typed, locale, true, word => relativeName(word, text))).toEqual(readings);
});

it('asks before it takes a Persian "this year" for the Gregorian one', () => {
    const wordings = word => relativeWordings(word, textIn('fa'));
    expect(readDateOrPeriod('امسال', 'fa', true, wordings)).toEqual({ guesses: ['this_year'] });
    expect(readDateOrPeriod('سال میلادی جاری', 'fa', true, wordings).date).toBe('this_year');
    expect(readDateOrPeriod('امسال', 'fa-u-ca-gregory', true).date).toBe('this_year');
});

describe.each(Object.keys(packs))('in %s', locale => {
    const text = textIn(locale);
    const nameOf = word => relativeName(word, text);
    const runs = counts =>
        ['minutes', 'hours', 'days', 'weeks', 'months', 'years'].flatMap(unit =>
            counts.flatMap(count => [`last_${count}_${unit}`, `next_${count}_${unit}`]),
        );
    const read = typed => readDateOrPeriod(typed, locale, true, word => relativeWordings(word, text)).date;

    it('every name is read back as its own word', () => {
        const words = ['now', ...NAMED_PERIODS, ...runs([1, 2, 3, 12, 21, 100, 2024])];
        expect(words.map(nameOf).map(read)).toEqual(words);
    });

    it('what a chip says of a count can be typed', () => {
        const words = runs([3, 21, 30]);
        expect(words.map(word => read(relativePhrase(word, text)))).toEqual(words);
    });
});

describe('the dates that a word means', () => {
    // A Wednesday evening in New York, and Thursday in UTC.
    const clock = { now: new Date('2024-05-16T01:00:00Z'), timeZone: 'America/New_York' };

    it.each([
        ['today', {}, 'May 15, 2024'],
        ['today', { timeZone: 'Asia/Tokyo' }, 'May 16, 2024'],
        ['this_week', {}, 'May 13 – 19, 2024'],
        ['this_week', { weekStartsOn: 0 }, 'May 12 – 18, 2024'],
        ['last_3_months', {}, 'Feb 16 – May 15, 2024'],
        ['last_2_hours', {}, 'May 15, 7:00 – 9:00 PM EDT'],
        ['last_2400_hours', { timeZone: 'UTC' }, 'Feb 6, 2024, 1:00 AM UTC – May 16, 2024, 1:00 AM UTC'],
        ['now', {}, 'May 15, 9:00 PM EDT'],
        ['today', { timeZone: 'Nowhere' }, undefined],
        ['now', { timeZone: 'Nowhere' }, undefined],
    ] as const)('%s with %j', (word, options, dates) => {
        expect(presentDates(word, true, { ...clock, ...options }, 'en')?.replace(/\s/g, ' ')).toBe(dates);
    });
});

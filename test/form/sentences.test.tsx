import { screen, waitFor } from '@testing-library/react';
import fakeRestProvider from 'ra-data-fakerest';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import { dateFilter, dateTimeFilter, FilterChips, StackedFiltersForm, textFilter } from 'ra-stacked-filters';
import * as packs from 'ra-stacked-filters/locales';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { describe, expect, it } from 'vitest';
import { click, fill, input, operator, renderList } from './list.js';

const config = {
    due: dateFilter({ operators: 'all' }),
    seen: dateTimeFilter({ operators: 'all' }),
    name: textFilter({ operators: 'all', words: true, ignoreAccents: true }),
    own: dateFilter({ operators: [{ value: 'eq', label: 'Falls on' }] }),
};

function chipOf(filter: object, locale = 'en', messages = packs[locale]) {
    const i18nProvider = polyglotI18nProvider(() => messages, locale, undefined, { allowMissing: true });
    renderList({ filter, admin: { i18nProvider }, children: <FilterChips config={config} /> });
    return document.querySelector('.RaFilterChips-chip').textContent.replace(/\s/g, ' ');
}

it.each([
    ['en', { due_lt: 'today' }, 'Due is before today'],
    ['en', { due_eq: 'today' }, 'Due is today'],
    ['en', { due_neq: 'last_month' }, 'Due is not within last month'],
    ['en', { seen_lt: 'last_30_days' }, 'Seen is before the last 30 days'],
    ['en', { seen_within: 'last_24_hours' }, 'Seen is within the last 24 hours'],
    ['en', { seen_within: 'next_1_hours' }, 'Seen is within the next hour'],
    ['en', { seen_between: ['2024-01-05', 'now'] }, 'Seen is between Jan 5, 2024 – now'],
    ['en', { due_between: [null, 'today'] }, 'Due is on or before today'],
    ['en', { due_eq_any: ['today', 'next_week'] }, 'Due is any of today; next week'],
    ['en', { own_eq: 'today' }, 'Own Falls on today'],
    ['en', { name_q: 'smith john' }, 'Name contains the words “smith” and “john”'],
    ['en', { name_nq: '"van der" berg' }, 'Name does not contain all the words “van der” and “berg”'],
    ['en', { name_q: 'smith' }, 'Name contains “smith”'],
    ['en', { name_eq: 'today' }, 'Name equals today'],
    ['fr', { due_lt: 'today' }, 'Due est avant aujourd’hui'],
    ['fr', { due_eq: 'last_30_days' }, 'Due est dans les 30 derniers jours'],
    ['fr', { seen_within: 'last_1_hours' }, 'Seen est dans la dernière heure'],
    ['fr', { name_q: 'a b' }, 'Name contient les mots « a » et « b »'],
    ['de', { seen_lt: 'last_30_days' }, 'Seen ist vor den letzten 30 Tagen'],
    ['de', { seen_within: 'last_24_hours' }, 'Seen liegt in den letzten 24 Stunden'],
    ['es', { due_lt: 'today' }, 'Due es anterior a hoy'],
    ['es', { seen_within: 'last_24_hours' }, 'Seen está en las últimas 24 horas'],
    ['ja', { seen_within: 'last_24_hours' }, 'Seen 次の期間内 過去 24 時間'],
    ['ar', { seen_within: 'last_2_hours' }, 'Seen خلال آخر ساعتين'],
    ['ar', { seen_lt: 'last_3_months' }, 'Seen قبل آخر 3 أشهر'],
    ['ar', { seen_gt: 'next_2_days' }, 'Seen بعد اليومين القادمين'],
])('in %s, %j reads "%s"', (locale, filter, sentence) => {
    expect(chipOf(filter, locale)).toBe(sentence);
});

it('falls back to English under a pack that has no phrases', () => {
    const older = {
        stacked_filters: { ...packs.de.stacked_filters, phrases: undefined, calendar: undefined },
    };
    expect(chipOf({ seen_within: 'last_24_hours' }, 'de', older)).toBe('Seen is within the last 24 hours');
});

it.each([{ due_lt: 'this_week' }, { due_within: 'this_week' }])(
    'the chip of %j tells its dates',
    async filter => {
        const options = {
            fields: config,
            now: new Date('2024-03-14T12:00:00Z'),
            timeZone: 'UTC',
            weekStartsOn: 0 as const,
        };
        renderList({
            filter,
            dataProvider: withMemoryFilters(fakeRestProvider({ posts: [] }), options),
            children: <FilterChips config={config} />,
        });
        expect(await screen.findByTitle('Mar 10 – 16, 2024')).toHaveTextContent(/this week/i);
    },
);

describe('a field with words and ignoreAccents', () => {
    it('has them for the translators, and its input does not', async () => {
        expect(config.name).toMatchObject({ words: true, ignoreAccents: true });
        renderList({ filter: { name_q: 'a' }, children: <StackedFiltersForm config={config} /> });
        expect(operator()).toHaveTextContent('Contains the words');
        expect(document.querySelector('[words], [ignoreaccents]')).toBeNull();
    });

    it.each(['"van der" berg', '“Peña” O’Brien', '"a, b"', '5" nail'])(
        'keeps the quotes of %s',
        async text => {
            const { expectFilter } = renderList({ children: <StackedFiltersForm config={config} /> });
            await fill('Name', undefined, text);
            await click('Apply');
            await expectFilter({ name_q: text });
            expect(input()).toHaveValue(text);
        },
    );
});

describe('a wrapper whose fields lack what the form has', () => {
    const open = (name: object, filter?: object) =>
        renderList({
            filter,
            dataProvider: withMemoryFilters(fakeRestProvider({ posts: [] }), {
                fields: { name: { type: 'text', ...name } },
            }),
            children: filter ? <FilterChips config={config} /> : <StackedFiltersForm config={config} />,
        });

    it.each([
        ['words', 'smith john', { ignoreAccents: true }],
        ['ignoreAccents', 'pena', { words: true }],
    ])('blocks a search that needs %s', async (property, text, declared) => {
        const { seen } = open(declared);
        await waitFor(() => expect(seen.list.data).toBeDefined());
        await fill('Name', undefined, text);
        await click('Apply');
        expect(await screen.findByText(new RegExp(`does not know of .${property}`))).toBeVisible();
        expect(seen.list.filterValues).toEqual({});
    });

    it('marks the chip of a stored one', async () => {
        open({}, { name_q: 'smith john', name_eq: 'x' });
        await waitFor(() => expect(document.querySelectorAll('.RaFilterChips-flagged')).toHaveLength(1));
    });
});

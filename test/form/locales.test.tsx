import { act, screen, waitFor } from '@testing-library/react';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import { dateTimeFilter, FilterChips, StackedFilters, StackedFiltersForm } from 'ra-stacked-filters';
import * as packs from 'ra-stacked-filters/locales';
import { memoryStore } from 'react-admin';
import { expect, it } from 'vitest';
import { click, config, fill, input, renderList, user } from './list.js';

const provider = (locale: string, more = {}) =>
    polyglotI18nProvider(name => ({ ...packs[name], ...more }), locale, undefined, { allowMissing: true });

it.each([
    ['en', '2 active filters'],
    ['fr', '2 filtres actifs'],
    ['ar', 'عاملا تصفية نشطان'],
    ['ru', '2 активных фильтра'],
    ['zh', '2 个筛选条件已生效'],
    // With no pack, the English plural holds under any locale's rules.
    ['ko', '2 active filters'],
])('counts in %s', (locale, description) => {
    renderList({
        admin: { i18nProvider: provider(locale) },
        filter: { title_q: 'a', views_gt: 1 },
        children: <StackedFilters config={config} />,
    });
    expect(document.querySelector('button')).toHaveAttribute('aria-description', description);
});

// One phrase for a period has to follow each of these operators.
const DATE_FILTER = {
    a_lt: 'last_week',
    b_gte: 'today',
    c_within: 'last_24_hours',
    d_neq: 'this_month',
    e_within: 'last_30_days',
};

it.each([
    [
        'cs',
        'A je dříve než minulý týden; B není dříve než dnes; C je v období: posledních 24 hodin; D není v období: tento měsíc; E je v období Posledních 30 dní',
    ],
    [
        'fa',
        'A پیش از هفتهٔ گذشته; B از امروز; C در 24 ساعت اخیر; D خارج از ماه میلادی جاری; E در دورهٔ 30 روز اخیر',
    ],
    [
        'fi',
        'A on aiemmin kuin viime viikko; B ei ole aiemmin kuin tänään; C on ajanjaksolla: viimeiset 24 tuntia; D ei ole ajanjaksolla: tämä kuukausi; E on ajanjaksolla Viimeiset 30 päivää',
    ],
    [
        'it',
        'A precede la settimana scorsa; B non precede oggi; C cade durante le ultime 24 ore; D non cade durante questo mese; E è nel periodo Ultimi 30 giorni',
    ],
    [
        'nl',
        'A is vóór vorige week; B is niet eerder dan vandaag; C valt in de afgelopen 24 uur; D valt niet in deze maand; E valt in de periode Afgelopen 30 dagen',
    ],
    [
        'pl',
        'A wcześniej niż zeszły tydzień; B nie wcześniej niż dzisiaj; C w okresie: ostatnie 24 godziny; D poza okresem: ten miesiąc; E w okresie Ostatnie 30 dni',
    ],
    [
        'pt',
        'A antecede a semana passada; B não antecede hoje; C ocorre durante as últimas 24 horas; D não ocorre durante este mês; E está no período Últimos 30 dias',
    ],
    [
        'ru',
        'A раньше, чем прошлая неделя; B не раньше, чем сегодня; C в периоде: последние 24 часа; D вне периода: этот месяц; E в периоде Последние 30 дней',
    ],
    [
        'uk',
        'A раніше ніж минулий тиждень; B не раніше ніж сьогодні; C у періоді: останні 24 години; D поза періодом: цей місяць; E у періоді Останні 30 днів',
    ],
    ['zh', 'A 早于 上周; B 不早于 今天; C 处于 最近 24 小时; D 不处于 本月; E 处于 最近 30 天'],
])('words the chips of relative dates in %s', (locale, sentences) => {
    const dates = Object.fromEntries([...'abcde'].map(name => [name, dateTimeFilter({ operators: 'all' })]));
    renderList({
        admin: { i18nProvider: provider(locale) },
        filter: DATE_FILTER,
        children: <FilterChips config={dates} />,
    });
    const chips = [...document.querySelectorAll('.RaFilterChips-chip')];
    expect(chips.map(chip => chip.textContent)).toEqual(sentences.split('; '));
});

it("names fields from the resource's messages", () => {
    const resources = { posts: { fields: { author: { name: 'Writer' } } } };
    renderList({ admin: { i18nProvider: provider('en', { resources }) }, filter: { 'author.name_q': 'a' } });
    expect(input('Field')).toHaveValue('Writer');
});

it.each([
    ['popover', StackedFilters],
    ['inline form', StackedFiltersForm],
])('keeps an open %s and what was typed when the locale changes', async (_name, Filters) => {
    const store = memoryStore();
    const { expectFilter } = renderList({
        admin: { i18nProvider: provider('en'), store },
        children: <Filters config={config} />,
    });
    if (Filters === StackedFilters) await click('Filters');
    await fill('Views', undefined, '1,500.25');
    await act(async () => store.setItem('locale', 'fr'));
    await waitFor(() => expect(screen.getByLabelText('Valeur')).toHaveValue('1500,25'));
    await user().type(screen.getByLabelText('Valeur'), '5{Enter}');
    await expectFilter({ views_eq: 1500.255 });
});

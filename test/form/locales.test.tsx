import { act, screen, waitFor } from '@testing-library/react';
import polyglotI18nProvider from 'ra-i18n-polyglot';
import { StackedFilters, StackedFiltersForm } from 'ra-stacked-filters';
import * as packs from 'ra-stacked-filters/locales';
import { memoryStore } from 'react-admin';
import { describe, expect, it } from 'vitest';
import { click, config, fill, input, renderList, user } from './list.js';

const flat = (messages, prefix = '') =>
    Object.entries(messages).flatMap(([key, value]) =>
        typeof value === 'string' ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
    );
const placeholders = (text: string) => [...new Set(text.match(/%\{\w+\}/g))].sort();
const provider = (locale: string, more = {}) =>
    polyglotI18nProvider(name => ({ ...packs[name], ...more }), locale, undefined, { allowMissing: true });

describe.each(Object.entries({ fr: 2, de: 2, es: 2, ja: 1, ar: 6 }))('%s', (locale, pluralForms) => {
    it('has the keys and placeholders of English', () => {
        const outline = pack =>
            Object.fromEntries(flat(pack).map(([key, text]) => [key, placeholders(text)]));
        expect(outline(packs[locale])).toEqual(outline(packs.en));
    });

    it('has a form for each of its plurals', () => {
        const english = Object.fromEntries(flat(packs.en));
        const plurals = flat(packs[locale]).filter(([key, text]) =>
            `${text}${english[key]}`.includes('||||'),
        );
        expect(new Set(plurals.map(([, text]) => text.split('||||').length))).toEqual(new Set([pluralForms]));
    });
});

it.each([
    ['en', '2 active filters'],
    ['fr', '2 filtres actifs'],
    ['ar', 'عاملا تصفية نشطان'],
    // With no pack, the English plural holds under any locale's rules.
    ['zh', '2 active filters'],
])('counts in %s', (locale, description) => {
    renderList({
        admin: { i18nProvider: provider(locale) },
        filter: { title_q: 'a', views_gt: 1 },
        children: <StackedFilters config={config} />,
    });
    expect(document.querySelector('button')).toHaveAttribute('aria-description', description);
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

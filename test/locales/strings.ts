import polyglotI18nProvider from 'ra-i18n-polyglot';
import * as packs from 'ra-stacked-filters/locales';

export const LANGUAGES = Object.keys(packs);

const flat = (messages, prefix = '') =>
    Object.entries(messages).flatMap(([key, value]) =>
        typeof value === 'string' ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
    );

/** A pack's strings, by keys such as `bar.rows`. */
export const stringsOf = (language: string): Record<string, string> =>
    Object.fromEntries(flat(packs[language].stacked_filters));

/** Translates as an app does whose locale is `ru` or `ru-RU`. */
export function textIn(locale: string) {
    const { translate } = polyglotI18nProvider(() => packs[locale.split('-')[0]], locale);
    return (key: string, args?: object): string => translate(`stacked_filters.${key}`, args);
}

import { useCallback } from 'react';
import { useI18nProvider } from 'react-admin';
import { get } from 'react-hook-form';
import { english } from './english.js';
import { useTranslateOr, type TextArguments } from './useTranslateOr.js';

type Keys<Messages> = {
    [Key in keyof Messages & string]: Messages[Key] extends string ? Key : `${Key}.${Keys<Messages[Key]>}`;
}[keyof Messages & string];

export type TextKey = Keys<typeof english>;
export type Text = (key: TextKey, args?: TextArguments) => string;

/** Translates a label that is plain text or a translation key. */
export function useLabel(): (label: string, args?: TextArguments) => string {
    const translateOr = useTranslateOr();
    return useCallback(
        (label, args) => {
            const fallback: unknown = get({ stacked_filters: english }, label);
            return translateOr(label, typeof fallback === 'string' ? fallback : label, args);
        },
        [translateOr],
    );
}

/** Translates one of the form's own strings. */
export function useText(): Text {
    const label = useLabel();
    return useCallback((key, args) => label(`stacked_filters.${key}`, args), [label]);
}

/** The app's locale in a form that Intl accepts. */
export function useIntlLocale(): string {
    const locale = useI18nProvider().getLocale();
    try {
        return Intl.NumberFormat.supportedLocalesOf(locale.replace(/_/g, '-'))[0] ?? 'en';
    } catch {
        return 'en';
    }
}

import { useCallback } from 'react';
import { useI18nProvider, useTranslate } from 'react-admin';
import { get } from 'react-hook-form';
import { english } from './english.js';

type Keys<Messages> = {
    [Key in keyof Messages & string]: Messages[Key] extends string ? Key : `${Key}.${Keys<Messages[Key]>}`;
}[keyof Messages & string];

export type TextKey = Keys<typeof english>;
export type TextArguments = Record<string, string | number>;
export type Text = (key: TextKey, args?: TextArguments) => string;

/** Translates a key of the app's or of the package's, with `fallback` where the app has no message for it. */
export function useTranslateOr(): (key: string, fallback: string, args?: TextArguments) => string {
    const translate = useTranslate();
    return useCallback(
        (key, fallback, args) => {
            // The plural is picked here, since the app's locale may have other rules than English has.
            const forms = fallback.split(' |||| ');
            return translate(key, { ...args, _: (args?.smart_count !== 1 && forms[1]) || forms[0] });
        },
        [translate],
    );
}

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

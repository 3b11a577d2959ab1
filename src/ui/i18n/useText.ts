import { useCallback } from 'react';
import { useI18nProvider } from 'react-admin';
import { get } from 'react-hook-form';
import { english as related } from '../related/english.js';
import { english as form } from './english.js';
import { english as refusals } from './englishRefusals.js';
import { useTranslateOr, type TextArguments } from './useTranslateOr.js';

const english = { ...form, ...related, ...refusals };

type Keys<Messages> = {
    [Key in keyof Messages & string]: Messages[Key] extends string ? Key : `${Key}.${Keys<Messages[Key]>}`;
}[keyof Messages & string];

export type TextKey<Messages = typeof form> = Keys<Messages>;
export type Text<Messages> = (key: TextKey<Messages>, args?: TextArguments) => string;

/** Translates the strings under `stacked_filters`, with these English ones where the app has none. */
export function useTextOf<Messages>(messages: Messages): Text<Messages> {
    const translateOr = useTranslateOr();
    return useCallback(
        (key, args) => translateOr(`stacked_filters.${key}`, get(messages, key), args),
        [messages, translateOr],
    );
}

export const useText = (): Text<typeof english> => useTextOf(english);

/** Translates a label that is plain text, a key of the app's or a key of the form's. */
export function useLabel(): (label: string) => string {
    const translateOr = useTranslateOr();
    return useCallback(
        label => translateOr(label, get({ stacked_filters: english }, label, label)),
        [translateOr],
    );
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

import { useCallback } from 'react';
import { substituteTokens, useTranslate } from 'react-admin';

export type TextArguments = Record<string, string | number>;

/** Translates a key of the app's or of the package's, with `fallback` where the app has no message for it. */
export function useTranslateOr(): (key: string, fallback: string, args?: TextArguments) => string {
    const translate = useTranslate();
    return useCallback(
        (key, fallback, args) => {
            // The plural is picked here, since the app's locale may have other rules than English has.
            const forms = fallback.split(' |||| ');
            const english = (args?.smart_count !== 1 && forms[1]) || forms[0];
            const translated = translate(key, { ...args, _: english });
            // With no i18nProvider, react-admin answers with the key.
            return translated === key ? substituteTokens(english, args) : translated;
        },
        [translate],
    );
}

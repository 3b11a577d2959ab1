import { useCallback } from 'react';
import { useTranslate } from 'react-admin';

export type TextArguments = Record<string, string | number>;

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

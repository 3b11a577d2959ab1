import { useEffect, useState } from 'react';
import { useEvent, useI18nProvider } from 'react-admin';

const handovers = new WeakMap<object, Map<string, { locale: string; snapshot: () => unknown }>>();

/**
 * react-admin remounts the whole app to change its locale. This gives a component the `snapshot` of the one
 * with the same `name` that it replaces, and undefined on any other mount.
 */
export function useLocaleHandover<State>(name: string, snapshot: () => State): State | undefined {
    const i18nProvider = useI18nProvider();
    const [locale] = useState(() => i18nProvider.getLocale());
    const [received] = useState(() => {
        const earlier = handovers.get(i18nProvider)?.get(name);
        return earlier && earlier.locale !== locale ? (earlier.snapshot() as State) : undefined;
    });
    const latest = useEvent(snapshot);
    useEffect(() => {
        const byName = handovers.get(i18nProvider) ?? new Map();
        handovers.set(i18nProvider, byName.set(name, { locale, snapshot: latest }));
        return () => {
            if (i18nProvider.getLocale() === locale) byName.delete(name);
        };
    }, [i18nProvider, latest, locale, name]);
    return received;
}

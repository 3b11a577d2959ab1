import { useMemo } from 'react';
import { useTranslateLabel } from 'react-admin';
import { countedField } from '../../core/counts.js';
import { inPhrase } from '../chips/inPhrase.js';
import type { FiltersConfig } from '../config/types.js';
import { useIntlLocale, useText } from '../i18n/useText.js';

/** Names a field. Among the rows of the relation `within`, it leaves out that relation's name. */
export type FieldLabel = (name: string, within?: string) => string;

export function useFieldLabel(config: FiltersConfig, resource: string): FieldLabel {
    const translateLabel = useTranslateLabel();
    const text = useText();
    const locale = useIntlLocale();
    return useMemo(() => {
        // With no resource, the label of a surrounding SourceContext would win.
        const translated = (source: string, owner?: string, label?: string): string =>
            translateLabel({ source, label, resource: owner || '_' }) as string;

        function fieldLabel(name: string, within?: string): string {
            const definition = config[name];
            const full = translated(name, resource, definition?.label);
            const counted = countedField(config, name);
            if (!within && counted === undefined) return full;

            const isAppsOwn = !!definition?.label || full !== translated(name);
            if (isAppsOwn) return within ? withoutPrefix(full, fieldLabel(within), locale) : full;
            if (counted !== undefined) return countLabel(fieldLabel(counted, within));
            // A catalog knows the related resource, whose own fields the app may have translated.
            const source = name.slice(`${within}.`.length);
            const origin = definition?.origin;
            return translated(source, origin?.name === source ? origin.resource : undefined);
        }

        function countLabel(name: string): string {
            const keepsCapital = locale.startsWith('de') || /^.\p{Lu}/u.test(name);
            const label = text('related.count', { name: keepsCapital ? name : inPhrase(name, locale) });
            return locale.startsWith('fr') ? label.replace(/ de (?=[aeiouàâéèêîô])/i, ' d’') : label;
        }

        return fieldLabel;
    }, [config, locale, resource, text, translateLabel]);
}

/** "Language" for "Lines: language", under "Lines". */
function withoutPrefix(label: string, prefix: string, locale: string): string {
    const rest = label.startsWith(prefix) && /^[\s:：›>/.–-]+(.+)/.exec(label.slice(prefix.length))?.[1];
    return rest ? rest.replace(/^./, first => first.toLocaleUpperCase(locale)) : label;
}

import { useMemo } from 'react';
import { quote, tagOf, type FilterError } from '../../core/errors.js';
import type { RefusalKind } from '../../core/refusalKinds.js';
import { shortened } from '../../core/shortened.js';
import type { FiltersConfig } from '../config/types.js';
import { EXAMPLE_DAY, writeTypedDate } from '../i18n/typedDates.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { useTranslateOr } from '../i18n/useTranslateOr.js';
import type { FieldLabel } from '../scope/useFieldLabel.js';
import type { RefusedWith } from '../state/listState.js';
import { detailOf } from './detailOf.js';
import { subjectOf } from './subjectOf.js';

/** The kinds whose sentence quotes the value. */
const QUOTING: RefusalKind[] = ['number', 'date', 'time', 'period', 'boolean', 'choice'];

/** Words a `FilterError` in the user's language, with its field's label in place of its key. */
export function useRefusedWith(config: FiltersConfig, fieldLabel: FieldLabel): RefusedWith {
    const text = useText();
    const translateOr = useTranslateOr();
    const locale = useIntlLocale();
    return useMemo(() => {
        function sentenceFor(error: FilterError): string {
            const [kind, shown] = tagOf(error) ?? [kindByCode(error)];
            if (!QUOTING.includes(kind)) {
                return text(`refusals.${kind}`, {
                    limit: typeof shown === 'number' ? shown.toLocaleString(locale) : '',
                });
            }
            // A list or an object cannot be quoted.
            if (shown == null || Object(shown) === shown) return text('refusals.invalid_value');
            const example =
                kind === 'date' ? writeTypedDate(EXAMPLE_DAY, locale, false) : (1.5).toLocaleString(locale);
            return text(`refusals.${kind}`, { value: shortened(String(shown)), example });
        }

        /** The reason for a clash quotes the key of another filter UI, such as a tab's. */
        function withOtherLabel(detail: string | undefined, error: FilterError): string | undefined {
            const [kind, key] = tagOf(error) ?? [];
            if (kind !== 'combination' || typeof key !== 'string') return detail;
            const other = subjectOf(key, config);
            if (other.about !== 'field') return detail;
            return detail?.replace(quote(key), () => `“${fieldLabel(other.name)}”`);
        }

        function withDetail(sentence: string, detail: string | undefined): string {
            if (!detail) return sentence;
            // Isolated, English keeps its own order in a sentence that runs from the right.
            const isolated = locale.startsWith('en') ? detail : `\u2068${detail}\u2069`;
            return `${sentence} ${text('refusals.detail', { detail: isolated })}`;
        }

        const isTranslated = (key: string): boolean => translateOr(`stacked_filters.${key}`, '?') !== '?';

        return error => {
            const subject = subjectOf(error.key, config);
            // Only the message names an option.
            const detail =
                subject.about === 'option' ? error.message : withOtherLabel(detailOf(error, locale), error);
            const frame = `refusals.of_${subject.about === 'option' ? 'filter' : subject.about}` as const;
            const args = {
                field: subject.about === 'field' ? shortened(fieldLabel(subject.name)) : '',
                reason: withDetail(sentenceFor(error), detail),
            };
            // An app's own pack may have only this one string for a refusal.
            if (!isTranslated(frame) && isTranslated('errors.unsupported')) {
                return { text: 'errors.unsupported', args: { reason: text(frame, args) }, isRefusal: true };
            }
            return { text: frame, args, isRefusal: true };
        };
    }, [config, fieldLabel, locale, text, translateOr]);
}

/** Each code is also a kind. An app written in JavaScript may have given a code of its own. */
const kindByCode = ({ code }: FilterError): RefusalKind =>
    ['unknown_field', 'invalid_value', 'too_large'].includes(code) ? code : 'unsupported';

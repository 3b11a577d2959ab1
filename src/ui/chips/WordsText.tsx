import type { ReactNode } from 'react';
import { termsOf } from '../../core/words.js';
import { useIntlLocale, useText } from '../i18n/useText.js';

/** The words and phrases that a search wants, each in quotes: “smith” and “john”. */
export function WordsText({ value }: { value: unknown }): ReactNode {
    const text = useText();
    const terms = termsOf(String(value)).map(term => text('phrases.quoted', { value: term }));
    const parts = new Intl.ListFormat(useIntlLocale()).formatToParts(terms);
    if (parts.length === 0) return <bdi>{String(value)}</bdi>;
    return parts.map((part, index) =>
        part.type === 'element' ? <bdi key={index}>{part.value}</bdi> : part.value,
    );
}

import { Fragment, type ReactElement, type ReactNode } from 'react';
import { isRelative } from '../../core/periods.js';
import type { FilterDefinition } from '../config/types.js';
import { relativePhrase } from '../i18n/relativeNames.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { isTemporal } from '../../core/fieldTypes.js';
import { COMMAS, holdsAny, SEMICOLONS } from '../paste/cells.js';
import { formatValue } from './formatValue.js';
import { PickedName } from './PickedName.js';
import { RelativeText } from './RelativeText.js';

const SHOWN_ITEMS = 3;

export const joined = (parts: ReactNode[], separator: ReactNode): ReactNode =>
    parts.map((part, index) => (
        <Fragment key={index}>
            {index > 0 && separator}
            {part}
        </Fragment>
    ));

/** One value of a field, by its name where it is picked. */
export function ValueText({
    definition,
    value,
}: {
    definition: FilterDefinition;
    value: unknown;
}): ReactElement {
    const text = useText();
    const locale = useIntlLocale();
    const picker = definition.type === 'boolean' ? undefined : definition.built?.picker;
    if (!picker && isTemporal(definition) && isRelative(value)) {
        return (
            <RelativeText
                word={value}
                keepsTime={definition.type === 'datetime'}
                name={relativePhrase(value, text)}
            />
        );
    }
    // The isolation keeps a value's own direction from reordering the phrase.
    return (
        <bdi>
            {picker ? (
                <PickedName picker={picker} value={value} />
            ) : (
                formatValue(value, definition.type, locale, text)
            )}
        </bdi>
    );
}

/** The first few values of a list, and how many more it has. */
export function ValuesText({
    definition,
    values,
}: {
    definition: FilterDefinition;
    values: unknown[];
}): ReactElement {
    const text = useText();
    // One value with a comma in it must not pass for two.
    const needsQuotes = (value: unknown): boolean =>
        typeof value === 'string' && !definition.built?.picker && holdsAny(value, COMMAS + SEMICOLONS);
    const [opening, closing] = text('phrases.quoted', { value: '|' }).split('|');
    const shown = values.slice(0, SHOWN_ITEMS).map(value => {
        const name = <ValueText definition={definition} value={value} />;
        return needsQuotes(value) ? (
            <>
                {opening}
                {name}
                {closing}
            </>
        ) : (
            name
        );
    });
    const hasCommas = definition.type === 'number' || isTemporal(definition);
    const more = values.length - SHOWN_ITEMS;
    return (
        <>
            {joined(shown, hasCommas ? '; ' : ', ')}
            {more > 0 && ` ${text('chips.more', { smart_count: more })}`}
        </>
    );
}

import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { FilterDefinition } from '../config/types.js';
import { useIntlLocale, useTextOf } from '../i18n/useText.js';
import { english } from './english.js';
import { formatValue } from './formatValue.js';
import { PickedName } from './PickedName.js';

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
    const text = useTextOf(english);
    const locale = useIntlLocale();
    const picker = definition.type === 'boolean' ? undefined : definition.built?.picker;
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
    const text = useTextOf(english);
    const shown = values
        .slice(0, SHOWN_ITEMS)
        .map(value => <ValueText definition={definition} value={value} />);
    const more = values.length - SHOWN_ITEMS;
    return (
        <>
            {joined(shown, definition.type === 'number' ? '; ' : ', ')}
            {more > 0 && ` ${text('chips.more', { smart_count: more })}`}
        </>
    );
}

import { Fragment, type ReactElement, type ReactNode } from 'react';
import { labelOf, shapeOf, takesValue } from '../config/operators.js';
import { MATCHES, type Group, type Item, type Row } from '../state/items.js';
import { describeFlagged } from '../form/FlaggedRow.js';
import { useIntlLocale, useTextOf } from '../i18n/useText.js';
import { english } from './english.js';
import { useScope } from '../scope/FiltersScope.js';
import { formatPeriod, formatValue } from './formatValue.js';
import { PickedName } from './PickedName.js';

const SHOWN_ITEMS = 3;

const joined = (parts: ReactNode[], separator: ReactNode): ReactNode =>
    parts.map((part, index) => (
        <Fragment key={index}>
            {index > 0 && separator}
            {part}
        </Fragment>
    ));

/** An item as a phrase, such as "Views is greater than 1,000". */
export function Description({ item, isNested }: { item: Item; isNested?: boolean }): ReactNode {
    if (item.kind === 'group') return <GroupDescription group={item} isNested={isNested} />;
    if (item.kind === 'flagged') return <code dir="ltr">{describeFlagged(item)}</code>;
    return item.kind === 'row' && <RowDescription row={item} />;
}

function GroupDescription({
    group: { match, items },
    isNested,
}: {
    group: Group;
    isNested?: boolean;
}): ReactElement {
    const text = useTextOf(english);
    const { joins, isNegated } = MATCHES[match];
    const members = joined(
        items.map(item => <Description item={item} isNested />),
        <>
            {' '}
            <em>{text(`chips.${joins}`)}</em>{' '}
        </>,
    );
    return (
        <>
            {isNegated && (
                <>
                    <em>{text('chips.not')}</em>{' '}
                </>
            )}
            {isNegated || isNested ? <>({members})</> : members}
        </>
    );
}

function RowDescription({ row }: { row: Row }): ReactElement {
    const { fieldLabel, operatorLabel } = useScope();
    const text = useTextOf(english);
    const locale = useIntlLocale();
    const { field, definition, value } = row;
    let { operator } = row;

    function one(item: unknown): ReactNode {
        const picker = definition.type === 'boolean' ? undefined : definition.built?.picker;
        // The isolation keeps a value's own direction from reordering the phrase.
        return (
            <bdi>
                {picker ? (
                    <PickedName picker={picker} value={item} />
                ) : (
                    formatValue(item, definition.type, locale, text)
                )}
            </bdi>
        );
    }

    let shown: ReactNode = takesValue(operator) && one(value);
    const shape = shapeOf(operator.value);
    if (operator.render) shown = operator.render(value);
    else if (shape === 'period') shown = formatPeriod(String(value), text);
    else if (shape === 'range' && Array.isArray(value)) {
        const ends = (value as unknown[]).filter(end => end != null);
        // With an open end, "between" is a plain comparison.
        if (ends.length === 1 && operator.value === 'between') {
            operator = { value: value[0] == null ? 'lte' : 'gte' };
            shown = one(ends[0]);
        } else
            shown = joined(
                value.map(end => (end == null ? '…' : one(end))),
                ' – ',
            );
    } else if (Array.isArray(value)) {
        const more = value.length - SHOWN_ITEMS;
        shown = [
            joined(value.slice(0, SHOWN_ITEMS).map(one), definition.type === 'number' ? '; ' : ', '),
            more > 0 && ` ${text('chips.more', { smart_count: more })}`,
        ];
    }

    const label = operatorLabel(definition, operator);
    // An app's own label may start with a name, so only the package's are run into the phrase.
    const isPackageLabel = (operator.label ?? labelOf(definition, operator.value)).startsWith(
        'stacked_filters.',
    );
    return (
        <>
            <b dir="auto">{fieldLabel(field)}</b>{' '}
            {isPackageLabel ? label.replace(/^./, first => first.toLocaleLowerCase(locale)) : label}
            {shown !== false && (
                <>
                    {' '}
                    <b>{shown}</b>
                </>
            )}
        </>
    );
}

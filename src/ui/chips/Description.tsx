import type { ReactElement, ReactNode } from 'react';
import { quantifierOf } from '../../core/syntax/entries.js';
import { labelOf, shapeOf, takesValue } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { MATCHES, whereOf, type Group, type Item, type Row } from '../state/items.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { useWithin } from '../related/useWithin.js';
import { useScope } from '../scope/useScope.js';
import { formatPeriod } from './formatValue.js';
import { inPhrase } from './inPhrase.js';
import { phrasedOperator } from './phrasedOperator.js';
import { RelatedPhrase } from './RelatedPhrase.js';
import { StoredDescription } from './StoredDescription.js';
import { joined, ValuesText, ValueText } from './ValueText.js';

/** An item as a phrase, such as "Views is greater than 1,000". */
export function Description({ item, isNested }: { item: Item; isNested?: boolean }): ReactNode {
    if (item.kind === 'group') return <GroupDescription group={item} isNested={isNested} />;
    if (item.kind === 'flagged') return <StoredDescription stored={item} />;
    if (item.kind === 'blank') return null;
    return item.where ? (
        <RelatedDescription row={item} where={item.where} isNested={isNested} />
    ) : (
        <RowDescription row={item} />
    );
}

function RelatedDescription({
    row,
    where,
    isNested,
}: {
    row: Row;
    where: Group;
    isNested?: boolean;
}): ReactElement {
    const { fieldLabel } = useScope();
    return (
        <RelatedPhrase
            relation={row.field}
            name={fieldLabel(row.field, useWithin())}
            quantifier={quantifierOf(row.operator.value)!}
            conditions={where.items.length > 0 && <GroupDescription group={where} />}
            isNested={isNested}
        />
    );
}

function GroupDescription({
    group: { match, items },
    isNested,
}: {
    group: Group;
    isNested?: boolean;
}): ReactElement {
    const text = useText();
    const { joins, isNegated } = MATCHES[match];
    const members = joined(
        // A relation that stands alone needs no brackets of its own inside those of a negation.
        items.map(item => (
            <Description item={item} isNested={!(isNegated && items.length === 1 && whereOf(item))} />
        )),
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

/** The operator that says the same of an array more naturally: "Groups include CSS", not "includes all of CSS". */
function onArray(suffix: string, count: number): string | undefined {
    if (count === 1 && ['eq_any', 'inc', 'inc_any'].includes(suffix)) return 'eq';
    if (suffix === 'eq_any') return 'inc_any';
    return suffix === 'neq_any' ? 'ninc_any' : undefined;
}

function RowDescription({ row }: { row: Row }): ReactElement {
    const { fieldLabel, operatorLabel } = useScope();
    const text = useText();
    const locale = useIntlLocale();
    const within = useWithin();
    const { field, definition, value } = row;
    let operator = phrasedOperator(row);

    const isPackages = ({ label, value: suffix }: FilterOperator): boolean =>
        (label ?? labelOf(definition, suffix)).startsWith('stacked_filters.');
    const one = (item: unknown): ReactNode => <ValueText definition={definition} value={item} />;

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
        shown = <ValuesText definition={definition} values={value} />;
        const suffix = definition.array && isPackages(operator) && onArray(operator.value, value.length);
        if (suffix) operator = { value: suffix };
    }

    const label = operatorLabel(definition, operator);
    // An app's own label may start with a name, so only the package's are run into the phrase.
    return (
        <>
            <b dir="auto">{fieldLabel(field, within)}</b>{' '}
            {isPackages(operator) ? inPhrase(label, locale) : label}
            {shown !== false && (
                <>
                    {' '}
                    <b>{shown}</b>
                </>
            )}
        </>
    );
}

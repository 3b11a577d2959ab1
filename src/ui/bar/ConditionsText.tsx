import type { ReactElement, ReactNode } from 'react';
import { Description } from '../chips/Description.js';
import { joined } from '../chips/ValueText.js';
import type { Conditions } from '../conditions/additions.js';
import { useText } from '../i18n/useText.js';
import type { Item } from '../state/items.js';
import { useBarText } from './useSetting.js';

const MOST_ITEMS = 4;

/** A bare `q`, as "Search: grid". */
export function SearchText({ search }: { search: string }): ReactElement {
    return (
        <>
            {useBarText()('bar.search')}
            {useText()('chips.colon')}
            <b dir="auto">{search}</b>
        </>
    );
}

/** A row that knows the names of its values shows those. */
function named(item: Item): Item {
    if (item.kind !== 'row' || !item.names) return item;
    const { operator, names, definition } = item;
    // Of one value, "Tags include CSS" reads better than "includes all of CSS".
    const isOneOfArray = definition.array && ['inc', 'inc_any'].includes(operator.value);
    const render = (): ReactNode => <bdi>{names.join(', ')}</bdi>;
    return { ...item, operator: { ...(isOneOfArray ? { value: 'eq' } : operator), render } };
}

/** Conditions that are yet to be applied, as their chips will read. */
export function ConditionsText({ conditions: { items, search } }: { conditions: Conditions }): ReactNode {
    const text = useText();
    const parts = items
        .slice(0, MOST_ITEMS)
        .map(item => <Description item={named(item)} isNested={items.length > 1} />);
    if (items.length > MOST_ITEMS)
        parts.push(<>{text('chips.more', { smart_count: items.length - MOST_ITEMS })}</>);
    if (search) parts.push(<SearchText search={search} />);
    return joined(
        parts,
        <>
            {' '}
            <em>{text('chips.and')}</em>{' '}
        </>,
    );
}

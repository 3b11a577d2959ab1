import { useContext, type ReactElement } from 'react';
import { isValidSavedQuery, useCreatePath, useSavedQueries } from 'react-admin';
import { BookmarkIcon } from '../../ui/form/icons.js';
import { listSearch } from '../links.js';
import { useLocationState } from '../location/context.js';
import { menuItem, type MenuItemProps } from './MenuItem.js';
import { SlotContext } from './MenuScope.js';
import type { WithStyleFunctions } from './styleFunctions.js';

export interface SavedQueryItemsProps extends Omit<
    MenuItemProps,
    'name' | 'label' | 'to' | 'filter' | 'children'
> {
    resource: string;
}

const Item = /* @__PURE__ */ menuItem('RaSavedQueryItem');

/**
 * The user's saved queries of a resource, as items of any menu. Its other props go to each item.
 *
 * @example
 * <MultiLevelMenu.Item resource="posts"><SavedQueryItems resource="posts" /></MultiLevelMenu.Item>
 */
export function SavedQueryItems(props: WithStyleFunctions<SavedQueryItemsProps>): ReactElement {
    useLocationState('<SavedQueryItems>');
    const { shape } = useContext(SlotContext);
    const [stored] = useSavedQueries(props.resource);
    const list = useCreatePath()({ resource: props.resource, type: 'list' });
    const queries = Array.isArray(stored) ? stored.filter(query => query && isValidSavedQuery(query)) : [];
    return (
        <>
            {queries.map(({ label, value: { filter, sort, perPage, displayedFilters } }, index) => (
                <Item
                    key={index}
                    icon={shape === 'tile' ? <BookmarkIcon /> : undefined}
                    {...props}
                    // In an element, the user's words are never taken for a translation key.
                    label={<bdi>{label}</bdi>}
                    to={
                        list +
                        listSearch({
                            filter: filter ?? {},
                            sort: sort?.field,
                            order: sort?.order,
                            perPage,
                            displayedFilters,
                        })
                    }
                />
            ))}
        </>
    );
}

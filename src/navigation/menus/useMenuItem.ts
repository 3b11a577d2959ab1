import { useContext, useId, type MouseEventHandler, type ReactNode } from 'react';
import { useCreatePath, useGetResourceLabel, useLocation } from 'react-admin';
import { isEqual } from '../../ui/scope/isEqual.js';
import { canonical, filterOf, includesSearch, listSearch, segmentsOf, splitLink, type To } from '../links.js';
import { DASHBOARD, isAtOrUnder, useLocationState } from '../location/context.js';
import { useAdminLinks } from '../location/useAdminLinks.js';
import type { Part } from '../parts.js';
import { useEntry } from '../useRegistry.js';
import { useMay } from '../useResources.js';
import { useLabelText } from '../useWords.js';
import { MenuContext, SlotContext } from './MenuScope.js';

/** What the items of every menu take. */
export interface PlaceProps {
    /** A location path, in full. The item is active at it and under it. */
    name?: string;
    /** Text, a translation key or an element. By default, the name of the resource. */
    label?: ReactNode;
    icon?: Part;
    to?: To;
    /** The item is active only at the pathname of its link, and not on the pages under it. */
    end?: boolean;
    /** Whether the URL must match the link's pathname in case too. */
    caseSensitive?: boolean;
    /** Links to this resource's list, and hides the item from users who may not list it. */
    resource?: string;
    /** With `resource`, links to the list with this filter. The item is active while the list has it. */
    filter?: object;
    onClick?: MouseEventHandler<HTMLElement>;
}

export interface MenuItemState {
    text: ReactNode;
    link: To | undefined;
    isVisible: boolean;
    /** No item of the menu matches the location more closely. */
    isCurrent: boolean;
    holdsCurrent: boolean;
    /** Empty unless the item matches or holds the current one. It changes when another item inside takes over. */
    activeAt: string;
    /** The `parents` of the items inside it. */
    lineage: string[];
}

// A path ranks by its depth. Where the item or the page has no path of its own, the link decides.
const VIEW_RANK = Number.MAX_SAFE_INTEGER;
const LINK_RANK = VIEW_RANK - 1;

/**
 * For every menu: where an item links, whether it is active, and whether the user may see it. An item that
 * `isIdle` has nothing else to do on a click, so with no link of its own it leads to the page of its `name`.
 */
export function useMenuItem(
    { name, label, to, end, caseSensitive, resource, filter }: PlaceProps,
    isIdle: boolean,
): MenuItemState {
    const { location, isBorrowed } = useLocationState('A menu item');
    const { withBasename, pageOf } = useAdminLinks();
    const { claims, register, listFilter } = useContext(MenuContext)!;
    const { parents } = useContext(SlotContext);
    const { pathname, search } = useLocation();
    const createPath = useCreatePath();
    const getResourceLabel = useGetResourceLabel();
    const isVisible = useMay('list', resource);
    const id = useId();
    const text = useLabelText(label) ?? (resource ? getResourceLabel(resource, 2) : name);

    if (filter && (!resource || to)) {
        throw new Error(`The menu item "${name ?? text}" has a filter, so it needs a resource and no "to".`);
    }
    const path = name === '' ? DASHBOARD : name;
    let link: To | undefined;
    if (to != null) link = withBasename(to, path === DASHBOARD);
    else if (resource) link = createPath({ resource, type: 'list' }) + (filter ? listSearch({ filter }) : '');
    else if (path && isIdle) link = pageOf(path);

    const target = splitLink(link ?? '');
    const spell = caseSensitive ? (text: string) => segmentsOf(text).join('/') : canonical;
    const isOnTarget = !!target.pathname && spell(target.pathname) === spell(pathname);
    // Read back from the link, a filter is as the list will have it: a Date is a string, and undefined is gone.
    const view = filterOf(target.search);

    const paths = [path, !to && resource].flatMap(each => each || []);
    const pathRank = paths.find(each => isAtOrUnder(location.path, each))?.split('.').length ?? 0;
    const linkRank = isOnTarget && includesSearch(search, target.search) ? LINK_RANK : 0;

    let rank: number;
    if (view) rank = isOnTarget && isEqual(view, listFilter) ? VIEW_RANK : 0;
    else if (end && link && !isOnTarget) rank = 0;
    else if (!location.path || paths.length === 0) rank = linkRank;
    else rank = isBorrowed ? linkRank || pathRank : pathRank;
    const filterKeys = view && isOnTarget ? Object.keys(view) : [];
    useEntry(register, isVisible && (rank || filterKeys.length) ? { id, parents, rank, filterKeys } : null);

    const best = Math.max(1, ...claims.map(claim => claim.rank));
    const held = claims.find(claim => claim.rank === best && claim.parents.includes(id));
    const holdsCurrent = !!held;
    return {
        text,
        link,
        isVisible,
        isCurrent: rank >= best && !holdsCurrent,
        holdsCurrent,
        activeAt: held?.id ?? (rank ? id : ''),
        lineage: [...parents, id],
    };
}

import type { AnchorHTMLAttributes, ElementType } from 'react';
import { LinkBase } from 'react-admin';
import type { To } from '../links.js';

type AnchorProps = Pick<
    AnchorHTMLAttributes<HTMLAnchorElement>,
    'target' | 'rel' | 'hrefLang' | 'referrerPolicy'
>;

/** What an item passes on to its link. */
export interface LinkProps extends AnchorProps {
    download?: string | boolean;
    /** The state of the new history entry. By default, it tells react-admin to scroll to the top. */
    state?: unknown;
    /** Replaces the current history entry. */
    replace?: boolean;
    relative?: 'route' | 'path';
    reloadDocument?: boolean;
    preventScrollReset?: boolean;
    viewTransition?: boolean;
}

const ANCHOR_PROPS = ['target', 'rel', 'hrefLang', 'referrerPolicy', 'download'];
const ROUTER_PROPS = [
    'state',
    'replace',
    'relative',
    'reloadDocument',
    'preventScrollReset',
    'viewTransition',
];

const SCROLL_TO_TOP = { _scrollToTop: true };

const pick = (props: object, isKept: (name: string) => boolean): object =>
    Object.fromEntries(Object.entries(props).filter(([name]) => isKept(name)));

export const withoutLinkProps = <Props extends LinkProps>(props: Props): Omit<Props, keyof LinkProps> =>
    pick(props, name => !ANCHOR_PROPS.includes(name) && !ROUTER_PROPS.includes(name)) as Props;

export interface ItemLink {
    Component: ElementType;
    props: object;
}

/** An item's link: `href` goes past the router, and `to` through it. */
export function itemLink(
    item: LinkProps & { to?: To; href?: string; component?: ElementType },
): ItemLink | undefined {
    const { to, href, component, state = SCROLL_TO_TOP } = item;
    const anchor = pick(item, name => ANCHOR_PROPS.includes(name));
    if (href) return { Component: component ?? 'a', props: { ...anchor, href } };
    if (!to) return undefined;
    const router = pick(item, name => ROUTER_PROPS.includes(name));
    // The router's link is an <a> already.
    const Component = !component || component === 'a' ? LinkBase : component;
    return { Component, props: { ...anchor, ...router, state, to } };
}

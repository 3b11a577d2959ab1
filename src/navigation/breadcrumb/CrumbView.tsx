import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { LinkBase, useLocation } from 'react-admin';
import { canonical, splitLink, type To } from '../links.js';
import { useLocationState } from '../location/context.js';
import { useAdminLinks } from '../location/useAdminLinks.js';
import { useLabelText } from '../useWords.js';

interface Props extends HTMLAttributes<HTMLLIElement> {
    label: ReactNode;
    to?: To;
    isLast: boolean;
}

export const CrumbView = /* @__PURE__ */ forwardRef<HTMLLIElement, Props>(function CrumbView(
    { label, to, isLast, ...rest },
    ref,
) {
    const { listSearches, isBorrowed } = useLocationState('<Breadcrumb>');
    const page = useLocation();
    const { withBasename } = useAdminLinks();
    const link = to && withBasename(to, true);
    // A record's name may run the other way than the page.
    const text = <bdi>{useLabelText(label)}</bdi>;
    const { pathname, search } = splitLink(link ?? '');
    // On a page that borrows its location, the last step is the way back to the list.
    const isCurrent = isLast && !(isBorrowed && link && canonical(pathname) !== canonical(page.pathname));
    // A list restores its own filter only if it has a store key.
    const left = !search && listSearches[`/${canonical(pathname)}`];
    return (
        <li {...rest} ref={ref}>
            {link && !isCurrent ? (
                <LinkBase to={left ? pathname + left : link}>{text}</LinkBase>
            ) : (
                <span aria-current={isCurrent ? 'page' : undefined}>{text}</span>
            )}
        </li>
    );
});

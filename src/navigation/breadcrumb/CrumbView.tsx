import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { LinkBase } from 'react-admin';
import { canonical, splitLink, type To } from '../links.js';
import { useLocationState } from '../location/context.js';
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
    const { listSearches } = useLocationState('<Breadcrumb>');
    // A record's name may run the other way than the page.
    const text = <bdi>{useLabelText(label)}</bdi>;
    const { pathname, search } = splitLink(to ?? '');
    // A list restores its own filter only if it has a store key.
    const left = !search && listSearches[`/${canonical(pathname)}`];
    return (
        <li {...rest} ref={ref}>
            {to && !isLast ? (
                <LinkBase to={left ? pathname + left : to}>{text}</LinkBase>
            ) : (
                <span aria-current={isLast ? 'page' : undefined}>{text}</span>
            )}
        </li>
    );
});

import type { ComponentType, ReactNode } from 'react';

/** A part that the app supplies, as an element (`menu={<MyMenu />}`) or as a component (`menu={MyMenu}`). */
export type Part = ReactNode | ComponentType;

/** These make components that are objects, as elements are. */
const WRAPPERS = ['react.memo', 'react.forward_ref', 'react.lazy'];

function isComponent(part: Part): part is ComponentType {
    if (typeof part === 'function') return true;
    const kind = (part as { $$typeof?: symbol } | null | undefined)?.$$typeof;
    return WRAPPERS.some(name => kind === Symbol.for(name));
}

export const renderPart = (Given: Part): ReactNode => (isComponent(Given) ? <Given /> : Given);

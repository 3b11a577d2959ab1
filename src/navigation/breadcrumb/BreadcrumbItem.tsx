import type { HTMLAttributes, ReactNode, RefAttributes } from 'react';
import type { To } from '../links.js';
import { DASHBOARD, isAtOrUnder, useLocationState } from '../location/context.js';
import { themed, type StyleProps, type Themed } from '../themed.js';
import { useEntry } from '../useRegistry.js';
import { useWords } from '../useWords.js';
import { CrumbView } from './CrumbView.js';
import { fromValues, type BreadcrumbValues, type UntypedValue } from './fromValues.js';
import { ParentPathContext, usePath, useTrail } from './trail.js';

/** `LabelValues` and `ToValues` are what the two callbacks take. They are inferred from their annotations. */
export interface BreadcrumbItemProps<LabelValues = BreadcrumbValues, ToValues = LabelValues>
    extends StyleProps, HTMLAttributes<HTMLLIElement> {
    /** Joined to the names of the items around it, this forms the item's path. */
    name: string;
    /** Text, a translation key or an element. */
    label: ReactNode | ((values: LabelValues) => ReactNode | UntypedValue);
    to?: To | ((values: ToValues) => To | UntypedValue | undefined);
}

interface BreadcrumbItemComponent extends Themed<BreadcrumbItemProps, HTMLLIElement> {
    <LabelValues = BreadcrumbValues, ToValues = BreadcrumbValues>(
        props: BreadcrumbItemProps<LabelValues, ToValues> & RefAttributes<HTMLLIElement>,
    ): ReactNode;
}

/**
 * A step of the breadcrumb, shown when the location is at or under its path.
 *
 * @example
 * <BreadcrumbItem name="posts" label="Posts" to="/posts">
 *     <BreadcrumbItem name="edit" label={({ record }) => record.title} />
 * </BreadcrumbItem>
 */
export const BreadcrumbItem = /* @__PURE__ */ themed<BreadcrumbItemProps, HTMLLIElement>(
    'RaBreadcrumbItem',
    function BreadcrumbItem({ name, label, to, children, ...rest }, ref) {
        const { crumbs, register } = useTrail('<Breadcrumb.Item>');
        const { location, route } = useLocationState('<Breadcrumb.Item>');
        const words = useWords();
        const path = usePath(name);
        const isShown = isAtOrUnder(location.path, path);
        const isDashboard = path === DASHBOARD;
        useEntry(register, isShown ? { path, isDashboard } : null);
        if (!isShown) return null;

        const standIn = route?.id === undefined ? words('loading') : <>#{route.id}</>;
        const text = typeof label === 'function' ? (fromValues(label, location.values) as ReactNode) : label;
        const link = typeof to === 'function' ? (fromValues(to, location.values) as To | undefined) : to;
        return (
            <>
                <CrumbView
                    {...rest}
                    ref={ref}
                    label={text ?? standIn}
                    to={link}
                    isLast={!crumbs.some(crumb => crumb.path.startsWith(`${path}.`))}
                />
                <ParentPathContext.Provider value={path}>{children}</ParentPathContext.Provider>
            </>
        );
    },
) as BreadcrumbItemComponent;

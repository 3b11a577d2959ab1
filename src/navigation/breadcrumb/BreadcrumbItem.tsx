import type { HTMLAttributes, ReactNode, RefAttributes } from 'react';
import { DASHBOARD, isAtOrUnder, useLocationState } from '../location/context.js';
import { themed, type StyleProps, type Themed } from '../themed.js';
import { useEntry } from '../useRegistry.js';
import { useWords } from '../useWords.js';
import { CrumbView } from './CrumbView.js';
import { labelFrom, linkFrom, type BreadcrumbValues, type CrumbLabel, type CrumbTo } from './fromValues.js';
import { ParentPathContext, usePath, useTrail } from './trail.js';

/** `LabelValues` and `ToValues` are what the two callbacks take. They are inferred from their annotations. */
export interface BreadcrumbItemProps<LabelValues = BreadcrumbValues, ToValues = LabelValues>
    extends StyleProps, HTMLAttributes<HTMLLIElement> {
    /** Joined to the names of the items around it, this forms the item's path. */
    name: string;
    /** Text, a translation key or an element. */
    label: CrumbLabel<LabelValues>;
    to?: CrumbTo<ToValues>;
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
        return (
            <>
                <CrumbView
                    {...rest}
                    ref={ref}
                    label={labelFrom(label, location.values) ?? standIn}
                    to={linkFrom(to, location.values)}
                    isLast={!crumbs.some(crumb => crumb.path.startsWith(`${path}.`))}
                />
                <ParentPathContext.Provider value={path}>{children}</ParentPathContext.Provider>
            </>
        );
    },
) as BreadcrumbItemComponent;

import { forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';
import type { To } from '../links.js';
import { DASHBOARD, isAtOrUnder, useLocationState } from '../location/context.js';
import { themed, type StyleProps, type Themed } from '../themed.js';
import { useEntry } from '../useRegistry.js';
import { useDashboardLink } from '../useResources.js';
import { useWords } from '../useWords.js';
import { CrumbView } from './CrumbView.js';
import { labelFrom, linkFrom, type BreadcrumbValues, type CrumbLabel, type CrumbTo } from './fromValues.js';
import { useTrail } from './trail.js';

export interface DashboardBreadcrumbItemProps extends StyleProps, HTMLAttributes<HTMLLIElement> {
    /** The dashboard's location, `dashboard` by default. */
    name?: string;
    label?: ReactNode;
    to?: To;
}

interface PropsWithCallbacks<LabelValues = BreadcrumbValues, ToValues = LabelValues> extends Omit<
    DashboardBreadcrumbItemProps,
    'label' | 'to'
> {
    label?: CrumbLabel<LabelValues>;
    to?: CrumbTo<ToValues>;
}

interface DashboardBreadcrumbItemComponent extends Themed<PropsWithCallbacks, HTMLLIElement> {
    <LabelValues = BreadcrumbValues, ToValues = BreadcrumbValues>(
        props: PropsWithCallbacks<LabelValues, ToValues> & RefAttributes<HTMLLIElement>,
    ): ReactNode;
}

/** Heads every trail, but does not stand alone on a page that is not the dashboard. */
export const DashboardCrumb = /* @__PURE__ */ forwardRef<HTMLLIElement, PropsWithCallbacks>(
    function DashboardCrumb({ name = DASHBOARD, label, to, ...rest }, ref) {
        const { crumbs } = useTrail('<Breadcrumb.DashboardItem>');
        const { location } = useLocationState('<Breadcrumb.DashboardItem>');
        const words = useWords();
        const link = useDashboardLink();
        const isLast = crumbs.every(crumb => crumb.isDashboard);
        if (isLast && ![name, DASHBOARD].some(path => isAtOrUnder(location.path, path))) return null;
        return (
            <CrumbView
                {...rest}
                ref={ref}
                label={labelFrom(label, location.values) ?? words('dashboard')}
                to={linkFrom(to, location.values) ?? link}
                isLast={isLast}
            />
        );
    },
);

/**
 * The first step of the breadcrumb, in place of the automatic one. Its name is no part of its children's paths.
 *
 * @example
 * <Breadcrumb><DashboardBreadcrumbItem label="Home" /><Breadcrumb.ResourceItems /></Breadcrumb>
 */
export const DashboardBreadcrumbItem = /* @__PURE__ */ themed<PropsWithCallbacks, HTMLLIElement>(
    'RaDashboardBreadcrumbItem',
    function DashboardBreadcrumbItem({ children, ...rest }, ref) {
        useEntry(useTrail('<Breadcrumb.DashboardItem>').register, { path: DASHBOARD, isDashboard: true });
        return (
            <>
                <DashboardCrumb {...rest} ref={ref} />
                {children}
            </>
        );
    },
) as DashboardBreadcrumbItemComponent;

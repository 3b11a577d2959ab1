import type { HTMLAttributes, ReactNode } from 'react';
import type { To } from '../links.js';
import { DASHBOARD, isAtOrUnder, useLocationState, type AppLocationValues } from '../location/context.js';
import { themed, type StyleProps, type Themed } from '../themed.js';
import { useEntry } from '../useRegistry.js';
import { useWords } from '../useWords.js';
import { CrumbView } from './CrumbView.js';
import { ParentPathContext, usePath, useTrail } from './trail.js';

type FromValues<Value> = Value | ((values: AppLocationValues) => Value);

export interface BreadcrumbItemProps extends StyleProps, HTMLAttributes<HTMLLIElement> {
    /** Joined to the names of the items around it, this forms the item's path. */
    name: string;
    /** Text, a translation key or an element. */
    label: FromValues<ReactNode>;
    to?: FromValues<To | undefined>;
}

/**
 * A step of the breadcrumb, shown when the location is at or under its path.
 *
 * @example
 * <BreadcrumbItem name="posts" label="Posts" to="/posts">
 *     <BreadcrumbItem name="edit" label={({ record }) => record?.title} />
 * </BreadcrumbItem>
 */
export const BreadcrumbItem: Themed<BreadcrumbItemProps, HTMLLIElement> = /* @__PURE__ */ themed(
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
                    label={resolve(label, location.values) ?? standIn}
                    to={resolve(to, location.values)}
                    isLast={!crumbs.some(crumb => crumb.path.startsWith(`${path}.`))}
                />
                <ParentPathContext.Provider value={path}>{children}</ParentPathContext.Provider>
            </>
        );
    },
);

function resolve<Value extends ReactNode | To>(
    given: FromValues<Value>,
    values: AppLocationValues,
): Value | undefined {
    if (typeof given !== 'function') return given;
    try {
        return given(values);
    } catch (error) {
        // `({ record }) => record.title` must not take the layout down while the record loads.
        if ('record' in values && !values.record) return undefined;
        throw error;
    }
}

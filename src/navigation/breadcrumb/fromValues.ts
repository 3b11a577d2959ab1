import type { ReactNode } from 'react';
import type { RaRecord } from 'react-admin';
import type { To } from '../links.js';
import type { AppLocationValues } from '../location/context.js';

/** A value whose type the app has not stated. A callback may read its fields, show it, narrow it or cast it. */
export type UntypedValue = Partial<RaRecord> & (string | number | boolean | object);

/** What a callback with no annotation gets. `record` is not optional, since `fromValues` allows for its absence. */
export interface BreadcrumbValues {
    record: RaRecord;
    [name: string]: UntypedValue;
}

export type CrumbLabel<Values> = ReactNode | ((values: Values) => ReactNode | UntypedValue);
export type CrumbTo<Values> = To | ((values: Values) => To | UntypedValue | false | null | undefined);

/**
 * Calls a `label` or `to` callback, and gives undefined if it fails for want of a value.
 * `({ record }) => record.title` must not take the layout down while the record loads.
 */
function fromValues<Result>(
    callback: (values: BreadcrumbValues) => Result,
    values: AppLocationValues,
): Result | undefined {
    let lacksValue = 'record' in values && !values.record;
    const watched = new Proxy(values, {
        get(_values, name: string) {
            if (values[name] == null) lacksValue = true;
            return values[name];
        },
    });
    try {
        return callback(watched as BreadcrumbValues);
    } catch (error) {
        if (lacksValue) return undefined;
        throw error;
    }
}

export const labelFrom = (label: CrumbLabel<BreadcrumbValues>, values: AppLocationValues): ReactNode =>
    typeof label === 'function' ? (fromValues(label, values) as ReactNode) : label;

export const linkFrom = (
    to: CrumbTo<BreadcrumbValues> | undefined,
    values: AppLocationValues,
): To | undefined =>
    typeof to === 'function' ? ((fromValues(to, values) || undefined) as To | undefined) : to;

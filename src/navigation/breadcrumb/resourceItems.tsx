import type { ReactElement, ReactNode, RefAttributes } from 'react';
import {
    RecordContextProvider,
    RecordRepresentation,
    ResourceContextProvider,
    useCreatePath,
    useGetResourceLabel,
    useResourceDefinitions,
} from 'react-admin';
import { isAtOrUnder, useLocationState } from '../location/context.js';
import { themed, type Themed } from '../themed.js';
import { useMay } from '../useResources.js';
import { useWords } from '../useWords.js';
import { BreadcrumbItem, type BreadcrumbItemProps } from './BreadcrumbItem.js';
import type { BreadcrumbValues } from './fromValues.js';
import { ParentPathContext, usePath, useTrail } from './trail.js';

export interface ResourceBreadcrumbItemProps<
    LabelValues = BreadcrumbValues,
    ToValues = LabelValues,
> extends Partial<Omit<BreadcrumbItemProps<LabelValues, ToValues>, 'name'>> {
    resource: string;
}

interface ResourceBreadcrumbItemComponent extends Themed<ResourceBreadcrumbItemProps, HTMLLIElement> {
    <LabelValues = BreadcrumbValues, ToValues = BreadcrumbValues>(
        props: ResourceBreadcrumbItemProps<LabelValues, ToValues> & RefAttributes<HTMLLIElement>,
    ): ReactNode;
}

export const ResourceBreadcrumbItem = /* @__PURE__ */ themed<ResourceBreadcrumbItemProps, HTMLLIElement>(
    'RaResourceBreadcrumbItem',
    function ResourceBreadcrumbItem({ resource, children, ...rest }, ref) {
        useTrail('<Breadcrumb.ResourceItem>');
        const { location, route, resourceLocation } = useLocationState('<Breadcrumb.ResourceItem>');
        const path = usePath(resource);
        const isShown = isAtOrUnder(location.path, path);
        const canList = useMay('list', isShown ? resource : undefined);
        const hasList = useResourceDefinitions()[resource]?.hasList;
        const getResourceLabel = useGetResourceLabel();
        const createPath = useCreatePath();
        const words = useWords();
        if (!isShown) return null;

        // A page that only moves itself under another item need not pass its record along.
        const record =
            location.values.record ??
            (route?.resource === resource ? resourceLocation?.values.record : undefined);
        const recordItem = (type: 'edit' | 'show') => {
            // In an element, a record's name is never taken for a translation key.
            const label = record && (
                <ResourceContextProvider value={resource}>
                    <RecordContextProvider value={record}>
                        <RecordRepresentation />
                    </RecordContextProvider>
                </ResourceContextProvider>
            );
            return (
                <BreadcrumbItem
                    name={type}
                    label={label}
                    to={record && createPath({ resource, type, id: record.id })}
                />
            );
        };
        return (
            <>
                {canList && (
                    <BreadcrumbItem
                        name={resource}
                        label={<>{getResourceLabel(resource, 2)}</>}
                        to={hasList ? createPath({ resource, type: 'list' }) : undefined}
                        {...rest}
                        ref={ref}
                    />
                )}
                <ParentPathContext.Provider value={path}>
                    <BreadcrumbItem
                        name="create"
                        label={<>{words('create')}</>}
                        to={createPath({ resource, type: 'create' })}
                    />
                    {recordItem('edit')}
                    {recordItem('show')}
                    {children}
                </ParentPathContext.Provider>
            </>
        );
    },
) as ResourceBreadcrumbItemComponent;

export interface ResourceBreadcrumbItemsProps {
    /** All of them by default. */
    resources?: string[];
}

/**
 * The steps of several resources: "Posts", "Posts / Create", and "Posts /" with a record's representation.
 *
 * @example
 * <Breadcrumb><ResourceBreadcrumbItems resources={['posts', 'tags']} /></Breadcrumb>
 */
export function ResourceBreadcrumbItems({ resources }: ResourceBreadcrumbItemsProps): ReactElement {
    useTrail('<Breadcrumb.ResourceItems>');
    const definitions = useResourceDefinitions();
    return (
        <>
            {(resources ?? Object.keys(definitions)).map(resource => (
                <ResourceBreadcrumbItem key={resource} resource={resource} />
            ))}
        </>
    );
}

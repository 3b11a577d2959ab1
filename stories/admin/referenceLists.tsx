import { DataTable, DateField, Link, ReferenceField, useRecordContext } from 'react-admin';
import { browserFilters, groupFilters } from './filters.js';
import { PlaygroundList } from './PlaygroundList.js';

export const GroupList = () => (
    <PlaygroundList config={groupFilters}>
        <DataTable bulkActionButtons={false}>
            <DataTable.Col source="name" />
            <DataTable.Col source="parent_id" disableSort>
                <ReferenceField source="parent_id" reference="groups" />
            </DataTable.Col>
            <DataTable.Col source="feature_count" align="right">
                <FeaturesLink filterKey="group_ids_inc_any" />
            </DataTable.Col>
        </DataTable>
    </PlaygroundList>
);

export const BrowserList = () => (
    <PlaygroundList config={browserFilters}>
        <DataTable bulkActionButtons={false}>
            <DataTable.Col source="name" />
            <DataTable.NumberCol source="latest_version" />
            <DataTable.Col source="latest_release_date" field={DateField} />
            <DataTable.Col source="feature_count" align="right">
                <FeaturesLink filterKey="browser_ids_inc_any" />
            </DataTable.Col>
        </DataTable>
    </PlaygroundList>
);

/** A filter is plain list state, so an ordinary link can set it. */
function FeaturesLink({ filterKey }: { filterKey: string }) {
    const record = useRecordContext();
    if (!record) return null;
    const search = new URLSearchParams({ filter: JSON.stringify({ [filterKey]: [record.id] }) });
    return (
        <Link to={`/features?${search}`} aria-label={`${record.feature_count} features in ${record.name}`}>
            {record.feature_count}
        </Link>
    );
}

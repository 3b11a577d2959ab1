import { useMediaQuery } from '@mui/material';
import { DataTable, DateField, ReferenceArrayField, SingleFieldList } from 'react-admin';
import { BaselineField, FeatureLink } from './featureFields.js';
import { featureFilters } from './filters.js';
import { PlaygroundList } from './PlaygroundList.js';

const presets = [
    { label: 'Newly available CSS', filter: { baseline_eq: 'low', group_ids_inc: ['css'] } },
    { label: 'Not in Safari', filter: { browser_ids_ninc_any: ['safari'] } },
];

export function FeatureList() {
    const isPhone = useMediaQuery(theme => theme.breakpoints.down('sm'));
    const isWide = useMediaQuery(theme => theme.breakpoints.up(1600));
    return (
        <PlaygroundList config={featureFilters} presets={presets} title="Web platform features">
            <DataTable bulkActionButtons={false} rowClick={false}>
                <DataTable.Col source="name" field={FeatureLink} sx={{ minWidth: 140 }} />
                <DataTable.Col source="baseline" field={BaselineField} />
                {/* ra-data-fakerest cannot order dates among nulls. */}
                {!isPhone && (
                    <DataTable.Col
                        source="baseline_low_date"

                        field={DateField}
                        disableSort
                    />
                )}
                {!isPhone && (
                    <DataTable.Col source="group_ids" disableSort>
                        <ReferenceArrayField source="group_ids" reference="groups">
                            <SingleFieldList linkType={false} />
                        </ReferenceArrayField>
                    </DataTable.Col>
                )}
                {isWide && <DataTable.NumberCol source="chrome_version" label="Chrome" />}
                {isWide && <DataTable.NumberCol source="firefox_version" label="Firefox" />}
                {isWide && <DataTable.NumberCol source="safari_version" label="Safari" />}
            </DataTable>
        </PlaygroundList>
    );
}

import { Box, Link, Stack, Typography } from '@mui/material';
import {
    DateField,
    ListButton,
    RecordField,
    ReferenceArrayField,
    ReferenceField,
    Show,
    SingleFieldList,
    TopToolbar,
    useRecordContext,
} from 'react-admin';
import type { Feature } from '../data/records.js';
import { BaselineField } from './featureFields.js';

export const FeatureShow = () => (
    <Show
        actions={
            <TopToolbar>
                <ListButton />
            </TopToolbar>
        }
    >
        <FeatureDetails />
    </Show>
);

function FeatureDetails() {
    const feature = useRecordContext<Feature>();
    if (!feature) return null;
    return (
        <Stack spacing={3} sx={{ p: { xs: 2, sm: 3 }, maxWidth: 880 }}>
            <Stack spacing={1} sx={{ alignItems: 'flex-start' }}>
                <Typography variant="h5" component="h2" sx={{ fontWeight: 600 }}>
                    {feature.name}
                </Typography>
                <BaselineField />
                <Typography>{feature.description}</Typography>
            </Stack>
            <Box
                sx={{ display: 'grid', gap: 2, gridTemplateColumns: 'repeat(auto-fill, minmax(140px, 1fr))' }}
            >
                <RecordField source="baseline_low_date">
                    <DateField source="baseline_low_date" emptyText="Not yet" />
                </RecordField>
                <RecordField source="baseline_high_date">
                    <DateField source="baseline_high_date" emptyText="Not yet" />
                </RecordField>
                <RecordField source="first_browser_id">
                    <ReferenceField source="first_browser_id" reference="browsers" empty="None" />
                </RecordField>
                <RecordField source="first_shipped_at">
                    <DateField source="first_shipped_at" showTime emptyText="Not yet" />
                </RecordField>
                <RecordField source="discouraged">
                    <Typography variant="body2" component="span">
                        {feature.discouraged ? 'Yes' : 'No'}
                    </Typography>
                </RecordField>
                <RecordField source="chrome_version" empty="None" />
                <RecordField source="firefox_version" empty="None" />
                <RecordField source="safari_version" empty="None" />
            </Box>
            <Chips source="browser_ids" reference="browsers" />
            <Chips source="group_ids" reference="groups" />
            <RecordField source="specs">
                {feature.specs.map(url => (
                    <Link
                        key={url}
                        href={url}
                        target="_blank"
                        variant="body2"
                        sx={{ display: 'block', py: 0.5, overflowWrap: 'anywhere' }}
                    >
                        {url}
                    </Link>
                ))}
            </RecordField>
        </Stack>
    );
}

const Chips = ({ source, reference }: { source: string; reference: string }) => (
    <RecordField source={source}>
        <ReferenceArrayField source={source} reference={reference}>
            <SingleFieldList linkType={false} empty={<Typography variant="body2">None</Typography>} />
        </ReferenceArrayField>
    </RecordField>
);

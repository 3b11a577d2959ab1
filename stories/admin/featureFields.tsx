import { Chip } from '@mui/material';
import { Link, useCreatePath, useRecordContext } from 'react-admin';
import { baselines, type Feature } from '../data/records.js';

const colors = { high: 'success', low: 'info', limited: 'warning' } as const;

export function BaselineField() {
    const baseline = useRecordContext<Feature>()?.baseline as keyof typeof colors | undefined;
    if (!baseline) return null;
    const label = baselines.find(choice => choice.id === baseline)?.name;
    return <Chip label={label} color={colors[baseline]} size="small" variant="outlined" />;
}

export function FeatureLink() {
    const feature = useRecordContext<Feature>();
    const createPath = useCreatePath();
    if (!feature) return null;
    return (
        <Link
            to={createPath({ resource: 'features', type: 'show', id: feature.id })}
            sx={{ fontWeight: 600, overflowWrap: 'anywhere' }}
        >
            {feature.name}
        </Link>
    );
}

import { Box, Card, Typography } from '@mui/material';
import type { FiltersConfig } from 'ra-stacked-filters';
import { useListContext } from 'react-admin';
import { translateOptions } from '../data/dataProvider.js';
import { outputs } from './outputs.js';
import { OutputSection } from './OutputSection.js';

/** The `sx` of a list whose `aside` is the panel: side by side where there is room, else stacked. */
export const besidePanel = {
    display: 'grid',
    gap: 2,
    alignItems: 'start',
    gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: 'minmax(0, 1fr) min(390px, 38%)' },
    '& .RaList-content': { overflowX: 'auto' },
    // A wide table scrolls by itself, and leaves the bar where it is.
    '& .RaDataTable-tableWrapper': { overflowX: 'auto' },
};

/** Shows the list's filter, and what each translator makes of it. */
export function QueryPanel({ config }: { config: FiltersConfig }) {
    const { filterValues } = useListContext();
    // As in the wrappers, a key that the config lacks is translated untyped.
    const options = { ...translateOptions(config), allowUnlisted: true };
    return (
        <Card component="section" aria-label="Queries" dir="ltr" sx={{ mt: { md: 2 } }}>
            <Box sx={{ px: 2, py: 1.5 }}>
                <Typography variant="subtitle1" component="h2" sx={{ fontWeight: 600 }}>
                    One filter, every backend
                </Typography>
                <Typography variant="body2" color="textSecondary">
                    Apply filters to see what each one is sent.
                </Typography>
            </Box>
            {outputs.map(output => (
                <OutputSection key={output.title} output={output} filter={filterValues} options={options} />
            ))}
        </Card>
    );
}

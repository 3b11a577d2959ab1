import { Card } from '@mui/material';
import stringify from 'json-stringify-pretty-compact';
import type { FiltersConfig } from 'ra-stacked-filters';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { useListContext } from 'react-admin';
import type { Output } from '../panel/outputs.js';
import { OutputSection } from '../panel/OutputSection.js';

const output: Output = {
    title: 'Sent to the server',
    origin: 'filter',
    // The wrapper passes a bare `q` on as it is.
    print: ({ q, ...keys }, options) =>
        stringify({ q, ...toSimpleGraphql(keys, options) }, { maxLength: 48 }),
    open: true,
};

/** The `filter` argument that json-graphql-server gets for the list. */
export function SentFilter({ config }: { config: FiltersConfig }) {
    const { filterValues } = useListContext();
    return (
        <Card sx={{ mt: { md: 2 }, mb: { xs: 2, md: 0 }, '& section': { border: 0 } }}>
            <OutputSection output={output} filter={filterValues} options={{ fields: config }} />
        </Card>
    );
}

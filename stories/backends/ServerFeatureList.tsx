import { Box, Card } from '@mui/material';
import type { ComponentProps } from 'react';
import { DataTable, ReferenceField, SearchInput, useListContext } from 'react-admin';
import { BaselineField } from '../admin/featureFields.js';
import { PlaygroundList } from '../admin/PlaygroundList.js';
import type { Output } from '../panel/outputs.js';
import { OutputSection } from '../panel/OutputSection.js';
import { QueryPanel } from '../panel/QueryPanel.js';

interface Props extends ComponentProps<typeof PlaygroundList> {
    /** Where this server keeps the browser in which a feature first shipped. */
    browser: { source: string; reference: string };
    /** The `filter` that the server gets for the list. */
    printSent: (list: ReturnType<typeof useListContext>) => string;
}

// The server's own `q` looks in every column.
const search = [<SearchInput key="q" source="q" alwaysOn />];

const notOnPhones = { display: { xs: 'none', sm: 'table-cell' } };

function SentFilter({ printSent }: Pick<Props, 'printSent'>) {
    const list = useListContext();
    const print = () => printSent(list);
    const output: Output = { title: 'Sent to the server', origin: 'filter', print, open: true };
    return (
        <Card sx={{ mt: { md: 2 }, mb: { xs: 2, md: 0 }, '& section': { border: 0 } }}>
            <OutputSection output={output} filter={{}} options={{}} />
        </Card>
    );
}

/** The features on a server that filters them itself, beside what that server is sent. */
export const ServerFeatureList = ({ browser, printSent, ...props }: Props) => (
    <PlaygroundList
        aside={
            <Box>
                <SentFilter printSent={printSent} />
                <QueryPanel config={props.config} />
            </Box>
        }
        filters={search}
        {...props}
    >
        <DataTable bulkActionButtons={false} rowClick={false}>
            <DataTable.Col source="name" />
            <DataTable.Col source="baseline" field={BaselineField} sx={notOnPhones} />
            <DataTable.Col source={browser.source} label="First shipped in" disableSort sx={notOnPhones}>
                <ReferenceField {...browser} link={false} />
            </DataTable.Col>
            <DataTable.NumberCol source="chrome_version" label="Chrome" />
        </DataTable>
    </PlaygroundList>
);

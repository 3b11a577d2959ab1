import { Alert, Box, LinearProgress, Typography } from '@mui/material';
import simpleRestProvider from 'ra-data-simple-rest';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { describeDatabase } from 'ra-stacked-filters/schema';
import { useEffect, useState, type ReactElement } from 'react';
import { HttpError } from 'react-admin';
import data from 'web-features/data.json';
import { readApi } from '../../examples/database/api.js';
import { openSample } from '../../examples/database/sample.js';
import { resourcesOf } from '../../examples/database/TableList.js';
import { StoryAdmin } from './StoryAdmin.js';

/** The server and the lists of examples/database, with the server in this page. */
async function openAdmin(): Promise<ReactElement> {
    const database = await openSample(data);
    const described = await describeDatabase(database.run);
    // The admin opens on its first resource.
    const catalog = { features: described.features, ...described };
    const answer = readApi(catalog, database);

    async function httpClient(url: string) {
        const { status, headers, body } = await answer(url);
        if (status !== 200) throw new HttpError((body as Error).message, status, body);
        return { status, headers: new Headers(headers), body: '', json: body };
    }

    return (
        <StoryAdmin
            dataProvider={withCriteriaFilters(simpleRestProvider('', httpClient), { catalog })}
            sidebarWidth={210}
            note="PostgreSQL runs in this page. Each list, its filters and their SQL come from the database’s own catalog, with no config."
        >
            {resourcesOf(catalog)}
        </StoryAdmin>
    );
}

let opening: Promise<ReactElement> | undefined;

const loading = (
    <Box sx={{ p: 4, maxWidth: 420, mx: 'auto', mt: '20vh', borderRadius: 2, bgcolor: 'background.paper' }}>
        <Typography id="starting" color="textPrimary" gutterBottom>
            Starting PostgreSQL in this page…
        </Typography>
        <LinearProgress aria-labelledby="starting" />
    </Box>
);

export function DatabaseAdmin(): ReactElement {
    const [content, setContent] = useState(loading);
    useEffect(() => {
        opening ??= openAdmin();
        opening.then(setContent, (error: Error) =>
            setContent(<Alert severity="error">{error.message}</Alert>),
        );
    }, []);
    return content;
}

import simpleRestProvider from 'ra-data-simple-rest';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import type { Catalog } from 'ra-stacked-filters/schema';
import type { ReactNode } from 'react';
import { Admin, Layout } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { resourcesOf } from './TableList.js';

const catalog: Catalog = await (await fetch('/api/')).json();
const dataProvider = withCriteriaFilters(simpleRestProvider('/api'), { catalog });

/** A wide table scrolls by itself, and does not widen the page. */
const NarrowLayout = ({ children }: { children: ReactNode }) => (
    <Layout sx={{ minWidth: 0, '& .RaLayout-content': { minWidth: 0 } }}>{children}</Layout>
);

createRoot(document.getElementById('root')!).render(
    <Admin dataProvider={dataProvider} layout={NarrowLayout} disableTelemetry>
        {resourcesOf(catalog)}
    </Admin>,
);

import type { ReactNode } from 'react';
import { AppBar, Layout, TitlePortal } from 'react-admin';
import { Credit } from './Credit.js';

// By default the layout grows to fit its table, which would push the panel off the screen.
const fitScreen = { minWidth: 0, '& .RaLayout-content': { minWidth: 0, px: { xs: 1, sm: 2 } } };

const HeadingBar = () => (
    <AppBar elevation={0}>
        <TitlePortal variantMapping={{ h6: 'h1' }} />
    </AppBar>
);

export const PlaygroundLayout = ({ children }: { children: ReactNode }) => (
    <Layout appBar={HeadingBar} sx={fitScreen}>
        {children}
        <Credit />
    </Layout>
);

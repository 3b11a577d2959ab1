import { GlobalStyles } from '@mui/material';
import type { ReactElement } from 'react';
import { useSidebarState } from 'react-admin';
import { useIsPhone } from './ItemButton.js';

/** Whether react-admin's sidebar has shrunk to a strip of icons. On a phone it hides instead. */
export function useIsSidebarNarrow(): boolean {
    const [isOpen] = useSidebarState();
    return !useIsPhone() && !isOpen;
}

const rules = {
    // Otherwise the page would cover a panel.
    '.RaSidebar-fixed:has(.RaIconMenu-root)': { zIndex: 3 },
    // From the right, the drawer slides in but would come to rest on the left.
    '.MuiModal-root > .RaSidebar-paper:has(.RaIconMenu-root, .RaMultiLevelMenu-root)': {
        insetInline: '0 auto',
    },
};

/** What the menus need of react-admin's sidebar, which is around them. */
export const SidebarRules = (): ReactElement => <GlobalStyles styles={rules} />;

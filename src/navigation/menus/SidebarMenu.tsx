import { GlobalStyles } from '@mui/material';
import { forwardRef } from 'react';
import { useSidebarState } from 'react-admin';
import { useLocationState } from '../location/context.js';
import { classes } from '../themed.js';
import { useIsPhone } from '../useIsPhone.js';
import { useWords } from '../useWords.js';
import { MenuNav, type MenuProps } from './MenuNav.js';
import type { Slot } from './MenuScope.js';

/** Otherwise the page would cover a panel. The sidebar is around the menu, so the rule has to be global. */
const raisedSidebar = { '.RaSidebar-fixed:has(.RaIconMenu-root)': { zIndex: 3 } };

interface Props extends MenuProps {
    name: string;
    items: Pick<Slot, 'shape' | 'startsOpen'>;
}

/** A menu in react-admin's sidebar, which closes to a strip of icons, or on a phone hides. */
export const SidebarMenu = /* @__PURE__ */ forwardRef<HTMLElement, Props>(function SidebarMenu(
    { name, items, className, children, ...rest },
    ref,
) {
    const user = `<${name}>`;
    useLocationState(user);
    const [isOpen] = useSidebarState();
    const isIconOnly = !useIsPhone() && !isOpen;
    const words = useWords();
    // On a phone the sidebar is a dialog, to which react-admin gives no name.
    const nameDrawer = (list: HTMLElement | null) =>
        void list
            ?.closest('.RaSidebar-paper[role=dialog]:not([aria-label], [aria-labelledby])')
            ?.setAttribute('aria-label', words('menu'));
    return (
        <MenuNav
            {...rest}
            ref={ref}
            className={classes(className, isIconOnly && `Ra${name}-closed`)}
            user={user}
            items={{ ...items, isIconOnly }}
        >
            <GlobalStyles styles={raisedSidebar} />
            <ul ref={nameDrawer}>{children}</ul>
        </MenuNav>
    );
});

import { Modal, Slide, useTheme } from '@mui/material';
import type { ComponentType, HTMLAttributes, ReactElement, ReactNode } from 'react';
import { useSidebarState, type ErrorProps } from 'react-admin';
import { Content, SkipLink } from '../layouts/Content.js';
import { stockAppBar } from '../layouts/stockAppBar.js';
import { AppLocationContext } from '../location/AppLocationContext.js';
import { renderPart, type Part } from '../parts.js';
import { themed, type StyleProps, type Themed } from '../themed.js';
import { useIsPhone } from '../useIsPhone.js';
import { useWords } from '../useWords.js';
import { SolarAppBar } from './SolarAppBar.js';
import { MenuPartsContext, SolarMenu } from './SolarMenu.js';

export interface SolarLayoutProps extends StyleProps, HTMLAttributes<HTMLDivElement> {
    /** `SolarMenu` by default. */
    menu?: Part;
    /** `SolarAppBar` by default. */
    appBar?: Part;
    /** Shown in place of a page that throws. */
    error?: ComponentType<ErrorProps>;
    /** The icon of the default menu's dashboard item. A menu with no such item shows it at the top. */
    logo?: Part;
    /** The last item of the menu, a `<SolarMenu.UserItem>` by default. `false` leaves it out. */
    userMenu?: Part;
}

/** Holds the menu beside the page, or on a phone in a drawer. */
function MenuHolder({ children }: { children: ReactNode }): ReactElement {
    const [isOpen, setOpen] = useSidebarState();
    const { direction } = useTheme();
    const words = useWords();
    if (!useIsPhone()) return <div className="RaSolarLayout-menu">{children}</div>;
    return (
        <Modal open={isOpen} onClose={() => setOpen(false)}>
            <Slide in={isOpen} direction={direction === 'rtl' ? 'left' : 'right'}>
                <div
                    role="dialog"
                    aria-modal
                    aria-label={words('menu')}
                    dir={direction}
                    style={{ position: 'fixed', insetBlock: 0, insetInlineStart: 0, outline: 0 }}
                >
                    {children}
                </div>
            </Slide>
        </Modal>
    );
}

/**
 * A layout with no top bar: a narrow menu, whose second panel slides over the page.
 *
 * @example
 * <Admin dataProvider={dataProvider} layout={SolarLayout}>…</Admin>
 */
export const SolarLayout: Themed<SolarLayoutProps, HTMLDivElement> = /* @__PURE__ */ themed(
    'RaSolarLayout',
    function SolarLayout(
        { menu = SolarMenu, appBar = SolarAppBar, error, logo, userMenu, children, ...rest },
        ref,
    ) {
        return (
            <AppLocationContext>
                <div {...rest} ref={ref}>
                    <SkipLink />
                    <MenuPartsContext.Provider value={{ logo, userMenu }}>
                        <MenuHolder>{renderPart(menu)}</MenuHolder>
                    </MenuPartsContext.Provider>
                    <div className="RaSolarLayout-page">
                        {renderPart(appBar)}
                        <Content className="RaSolarLayout-content" error={error}>
                            {children}
                        </Content>
                    </div>
                </div>
            </AppLocationContext>
        );
    },
    ({ breakpoints, palette, spacing, zIndex }) => ({
        display: 'flex',
        minHeight: '100vh',
        color: palette.text.primary,
        backgroundColor: palette.background.default,
        '& .RaSolarLayout-menu': {
            position: 'sticky',
            top: 0,
            flex: 'none',
            height: '100vh',
            zIndex: zIndex.drawer,
        },
        '& .RaSolarLayout-page': { ...stockAppBar, flex: 1, minWidth: 0 },
        '& .RaSolarLayout-content': {
            display: 'flex',
            flexDirection: 'column',
            padding: spacing(1, 3, 3),
            [breakpoints.down('sm')]: { padding: spacing(0, 2, 2) },
        },
    }),
);

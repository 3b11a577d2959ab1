import { AppBar, IconButton, Slide, Toolbar, useScrollTrigger, type AppBarProps } from '@mui/material';
import { Fragment, type ElementType, type ReactElement } from 'react';
import { TitlePortal, useSidebarState } from 'react-admin';
import { MenuIcon } from '../icons.js';
import { useLocationState } from '../location/context.js';
import { renderPart, type Part } from '../parts.js';
import { classes, OWN_TOOLBAR, themed, visuallyHidden, type Themed } from '../themed.js';
import { useIsPhone } from '../useIsPhone.js';
import { useWords } from '../useWords.js';

export interface SolarAppBarProps extends Omit<AppBarProps, 'ref'> {
    /** Shows the bar at every width, and keeps it in place while the page scrolls. */
    alwaysOn?: boolean;
    /** Wraps the bar. By default, it hides the bar while the page scrolls down. */
    container?: ElementType;
    /** Buttons at the far end. */
    toolbar?: Part;
}

/** react-admin's own would take the bar's class away. */
const HideOnScroll = ({ children }: { children: ReactElement }) => (
    <Slide appear={false} direction="down" in={!useScrollTrigger()}>
        {children}
    </Slide>
);

/**
 * The bar of a `<SolarLayout>` on small screens: the menu's toggle, and the page's title or its children.
 *
 * @example
 * const MyAppBar = () => <SolarAppBar color="primary" toolbar={<LoadingIndicator />} />;
 */
export const SolarAppBar: Themed<SolarAppBarProps> = /* @__PURE__ */ themed(
    'RaSolarAppBar',
    function SolarAppBar(
        {
            alwaysOn,
            container: Container = alwaysOn ? Fragment : HideOnScroll,
            toolbar,
            className,
            children,
            ...rest
        },
        ref,
    ) {
        useLocationState('<SolarAppBar>');
        const words = useWords();
        const isPhone = useIsPhone();
        const [isOpen, setOpen] = useSidebarState();
        const isShown = isPhone || alwaysOn;
        return (
            <Container>
                <AppBar
                    position="sticky"
                    color="inherit"
                    elevation={0}
                    {...rest}
                    ref={ref as never}
                    // The title stays mounted: a page looks for it once, and a screen reader wants a heading.
                    className={classes(
                        className,
                        !isShown && (children ? 'RaSolarAppBar-hidden' : 'RaSolarAppBar-titleOnly'),
                    )}
                >
                    <Toolbar variant="dense" disableGutters>
                        {isPhone && (
                            <IconButton
                                color="inherit"
                                aria-label={words('openMenu')}
                                aria-haspopup="dialog"
                                aria-expanded={isOpen}
                                onClick={() => setOpen(!isOpen)}
                                sx={{ marginInlineStart: -1 }}
                            >
                                <MenuIcon />
                            </IconButton>
                        )}
                        <div className="RaSolarAppBar-title">
                            {children ?? <TitlePortal variantMapping={{ h6: 'h1' }} />}
                        </div>
                        {isShown && renderPart(toolbar)}
                    </Toolbar>
                </AppBar>
            </Container>
        );
    },
    ({ palette, spacing }) => ({
        justifyContent: 'center',
        minHeight: 52,
        [OWN_TOOLBAR]: { gap: spacing(1), paddingInline: spacing(2) },
        borderBottom: `1px solid ${palette.divider}`,
        '& .RaSolarAppBar-title': { display: 'flex', alignItems: 'center', flex: 1, minWidth: 0 },
        '& h1': { fontSize: '1.05rem', fontWeight: 600, '&:empty': { display: 'none' } },
        '&.RaSolarAppBar-hidden': { display: 'none' },
        '&.RaSolarAppBar-titleOnly': { ...visuallyHidden, minHeight: 0, padding: 0, insetInline: 'auto' },
    }),
);

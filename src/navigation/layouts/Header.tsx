import { AppBar, Toolbar, Typography, type AppBarProps } from '@mui/material';
import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import {
    LoadingIndicator,
    LocalesMenuButton,
    TitlePortal,
    ToggleThemeButton,
    useDefaultTitle,
    useGetIdentity,
    useLocales,
    UserMenu,
    useThemesContext,
} from 'react-admin';
import { useLocationState } from '../location/context.js';
import { HorizontalMenu } from '../menus/HorizontalMenu.js';
import { renderPart, type Part } from '../parts.js';
import { OWN_TOOLBAR, themed, visuallyHidden, type Themed } from '../themed.js';
import { useIsPhone } from '../useIsPhone.js';
import { useLabelText, useWords } from '../useWords.js';

export interface HeaderParts {
    /** A `<HorizontalMenu>` by default. */
    menu?: Part;
    /** By default, the language, theme and refresh buttons that the app supports. */
    toolbar?: Part;
    /** react-admin's `<UserMenu>` by default. `false` leaves it out. */
    userMenu?: Part;
}

export interface HeaderProps extends HeaderParts, Omit<AppBarProps, 'ref'> {}

/** The layout's parts reach a `<Header>` however the app wraps it. */
export const HeaderPartsContext = /* @__PURE__ */ createContext<HeaderParts>({});

function DefaultToolbar(): ReactElement {
    const locales = useLocales();
    const { darkTheme } = useThemesContext();
    return (
        <>
            {locales?.length > 1 && <LocalesMenuButton />}
            {darkTheme && <ToggleThemeButton />}
            <LoadingIndicator />
        </>
    );
}

/** react-admin's button shows the user's name, so voice control needs that name in its label. */
function DefaultUserMenu(): ReactElement {
    const name = useGetIdentity().identity?.fullName;
    const words = useWords();
    const showsName = !useIsPhone() && name;
    return <UserMenu label={showsName ? `${words('profile')} ${name}` : undefined} />;
}

/**
 * The top bar of a `<ContainerLayout>`: the app's title (or its children), the menu, the toolbar and the user menu.
 *
 * @example
 * <ContainerLayout {...props} appBar={<Header color="primary" position="sticky" />} />
 */
export const Header: Themed<HeaderProps> = /* @__PURE__ */ themed(
    'RaHeader',
    function Header(props, ref) {
        useLocationState('<Header>');
        const layout = useContext(HeaderPartsContext);
        const {
            menu = layout.menu ?? <HorizontalMenu />,
            toolbar = layout.toolbar ?? <DefaultToolbar />,
            userMenu = layout.userMenu ?? true,
            children,
            ...rest
        } = props;
        const title = useLabelText(useDefaultTitle() as ReactNode);
        return (
            <AppBar position="static" color="inherit" elevation={0} {...rest} ref={ref as never}>
                <Toolbar variant="dense" disableGutters>
                    <div className="RaHeader-title">
                        {children ?? (
                            <Typography component="span" variant="subtitle1" noWrap sx={{ fontWeight: 700 }}>
                                {title}
                            </Typography>
                        )}
                    </div>
                    <TitlePortal variantMapping={{ h6: 'h1' }} className="RaHeader-pageTitle" />
                    <div className="RaHeader-menu">{renderPart(menu)}</div>
                    <div className="RaHeader-toolbar">
                        {renderPart(toolbar)}
                        {userMenu === true ? <DefaultUserMenu /> : renderPart(userMenu)}
                    </div>
                </Toolbar>
            </AppBar>
        );
    },
    ({ breakpoints, palette, spacing }) => ({
        borderBottom: `1px solid ${palette.divider}`,
        '&.MuiAppBar-colorInherit': { '--RaMenuItem-indicator': palette.primary.main },
        [OWN_TOOLBAR]: {
            display: 'grid',
            gridTemplateColumns: 'auto minmax(0, 1fr) auto',
            columnGap: spacing(3),
            paddingInline: spacing(3, 2),
        },
        '& .RaHeader-title, & .RaHeader-toolbar': {
            display: 'flex',
            alignItems: 'center',
            minWidth: 0,
            minHeight: 48,
        },
        '& .RaHeader-pageTitle': { ...visuallyHidden, '&:empty': { display: 'none' } },
        [breakpoints.down('md')]: {
            [OWN_TOOLBAR]: {
                gridTemplateColumns: 'minmax(0, 1fr) auto',
                columnGap: spacing(1),
                paddingInline: spacing(2, 0.5),
            },
            '& .RaHeader-menu': { gridArea: '2 / 1 / 3 / 3', marginInline: spacing(-1.5, 0) },
        },
    }),
);

import { Avatar, CircularProgress, useTheme as useMuiTheme } from '@mui/material';
import type { ReactElement } from 'react';
import {
    useAuthProvider,
    useGetIdentity,
    useLoading,
    useLocales,
    useLocaleState,
    useLogout,
    useRefresh,
    useTheme,
    useThemesContext,
} from 'react-admin';
import { CheckIcon, LanguageIcon, LogoutIcon, RefreshIcon, ThemeIcon, UserIcon } from '../icons.js';
import { useAdminLinks } from '../location/useAdminLinks.js';
import { MenuItemList } from '../menus/MenuItemList.js';
import { useWords } from '../useWords.js';
import { Item, presetItem, type SolarItem, type SolarMenuItemProps } from './placeItems.js';

/** The app's `onClick` runs as well as the item's own action. */
const acting = (props: SolarMenuItemProps, action: () => void): SolarMenuItemProps => ({
    ...props,
    onClick(event) {
        props.onClick?.(event);
        action();
    },
});

export const LoadingIndicatorItem: SolarItem = /* @__PURE__ */ presetItem(
    'LoadingIndicatorItem',
    function useRefreshItem(props) {
        const words = useWords();
        const icon = useLoading() ? (
            <CircularProgress size={20} color="inherit" sx={{ m: '2px' }} />
        ) : (
            <RefreshIcon />
        );
        return { label: <>{words('refresh')}</>, icon, ...acting(props, useRefresh()) };
    },
);

export const ToggleThemeItem: SolarItem = /* @__PURE__ */ presetItem(
    'ToggleThemeItem',
    function useThemeItem(props) {
        const words = useWords();
        const { darkTheme } = useThemesContext();
        const [mode, setMode] = useTheme(useMuiTheme().palette.mode);
        if (!darkTheme) return null;
        const toggle = () => setMode(mode === 'dark' ? 'light' : 'dark');
        return { label: <>{words('toggleTheme')}</>, icon: <ThemeIcon />, ...acting(props, toggle) };
    },
);

export const LocalesItem: SolarItem = /* @__PURE__ */ presetItem(
    'LocalesItem',
    function useLocalesItem(props) {
        const words = useWords();
        const locales = useLocales() ?? [];
        const [current, setLocale] = useLocaleState();
        if (locales.length < 2) return null;
        const children = locales.map(({ locale, name }) => (
            <Item
                key={locale}
                label={<bdi lang={locale.replaceAll('_', '-')}>{name}</bdi>}
                icon={<CheckIcon sx={{ opacity: Number(locale === current) }} />}
                aria-pressed={locale === current}
                onClick={() => setLocale(locale)}
            />
        ));
        return { label: <>{words('language')}</>, icon: <LanguageIcon />, children, ...props };
    },
);

export interface SolarMenuUserProfileItemProps extends SolarMenuItemProps {
    /** Where the user lands after logging out. With `false`, the item leads nowhere. */
    redirectTo?: string | false;
}

export const UserProfileItem: SolarItem<SolarMenuUserProfileItemProps> = /* @__PURE__ */ presetItem(
    'UserProfileItem',
    function useProfileItem({ redirectTo, ...props }: SolarMenuUserProfileItemProps) {
        const words = useWords();
        const { identity } = useGetIdentity();
        const logout = useLogout();
        const { withBasename } = useAdminLinks();
        const landing = redirectTo && withBasename(redirectTo);
        if (!useAuthProvider()) return null;
        const label = (
            <>
                {words('logout')}{' '}
                {identity?.fullName && (
                    <bdi style={{ display: 'block', width: 'fit-content', fontSize: '0.85em' }}>
                        {identity.fullName}
                    </bdi>
                )}
            </>
        );
        return { label, icon: <LogoutIcon />, ...acting(props, () => logout(null, landing, false)) };
    },
);

function UserAvatar(): ReactElement {
    const { identity } = useGetIdentity();
    return identity?.avatar ? (
        <Avatar src={identity.avatar} alt="" sx={{ width: 24, height: 24 }} />
    ) : (
        <UserIcon />
    );
}

export const UserItem: SolarItem = /* @__PURE__ */ presetItem('UserItem', function useUserItem(props) {
    const words = useWords();
    const supported = [useAuthProvider(), useThemesContext().darkTheme, useLocales()?.length > 1];
    if (!supported.some(Boolean) && !props.children && !props.subMenu) return null;
    const children = (
        <MenuItemList>
            <LocalesItem />
            <ToggleThemeItem />
            <UserProfileItem />
        </MenuItemList>
    );
    return { label: <>{words('profile')}</>, icon: <UserAvatar />, children, ...props };
});

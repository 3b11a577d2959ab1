import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import { useTranslateOr } from '../ui/i18n/useTranslateOr.js';
import { english } from './english.js';

const BORROWED = {
    dashboard: ['ra.page.dashboard', 'Dashboard'],
    loading: ['ra.page.loading', 'Loading'],
    create: ['ra.action.create', 'Create'],
    refresh: ['ra.action.refresh', 'Refresh'],
    openMenu: ['ra.action.open_menu', 'Open menu'],
    toggleTheme: ['ra.action.toggle_theme', 'Toggle light/dark mode'],
    profile: ['ra.auth.user_menu', 'Profile'],
    logout: ['ra.auth.logout', 'Logout'],
    skip: ['ra.navigation.skip_nav', 'Skip to content'],
} as const;

type Word = keyof typeof english | keyof typeof BORROWED;

const isOwn = (word: Word): word is keyof typeof english => word in english;

/** Translates the navigation's own strings, and those that it borrows from react-admin. */
export function useWords(): (word: Word) => string {
    const translateOr = useTranslateOr();
    return word =>
        isOwn(word)
            ? translateOr(`stacked_filters.navigation.${word}`, english[word])
            : translateOr(BORROWED[word][0], BORROWED[word][1]);
}

/** A string may be a translation key. Any other label is shown as it is. */
export function useLabelText(label: ReactNode): ReactNode {
    const translate = useTranslate();
    return typeof label === 'string' && label ? translate(label, { _: label }) : label;
}

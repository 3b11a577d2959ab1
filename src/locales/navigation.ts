// Model-translated.
import type { english } from '../navigation/english.js';

export const french: typeof english = {
    breadcrumb: 'Fil d’Ariane',
    menu: 'Menu principal',
    submenu: 'Sous-menu',
    language: 'Langue',
};

export const german: typeof english = {
    breadcrumb: 'Navigationspfad',
    menu: 'Hauptmenü',
    submenu: 'Untermenü',
    language: 'Sprache',
};

export const spanish: typeof english = {
    breadcrumb: 'Ruta de navegación',
    menu: 'Menú principal',
    submenu: 'Submenú',
    language: 'Idioma',
};

export const japanese: typeof english = {
    breadcrumb: 'パンくずリスト',
    menu: 'メインメニュー',
    submenu: 'サブメニュー',
    language: '言語',
};

export const arabic: typeof english = {
    breadcrumb: 'مسار التنقل',
    menu: 'القائمة الرئيسية',
    submenu: 'قائمة فرعية',
    language: 'اللغة',
};

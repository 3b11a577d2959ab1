/** The navigation's strings, which also serve wherever the app's messages lack one. */
export const english = {
    breadcrumb: 'Breadcrumb',
    menu: 'Main menu',
    submenu: 'Submenu',
    language: 'Language',
};

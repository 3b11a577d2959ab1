import { english } from './english.js';
import { english as englishNavigation } from '../navigation/english.js';
import { arabic } from './arabic.js';
import { french } from './french.js';
import { german } from './german.js';
import { japanese } from './japanese.js';
import * as navigation from './navigation.js';
import { spanish } from './spanish.js';

/**
 * The package's strings in one language, to spread into the app's messages.
 *
 * @example
 * polyglotI18nProvider(() => ({ ...frenchMessages, ...fr }), 'fr');
 */
export type Messages = { stacked_filters: typeof english & { navigation: typeof englishNavigation } };

const pack = (filters: typeof english, places: typeof englishNavigation): Messages => ({
    stacked_filters: { ...filters, navigation: places },
});

export const en: Messages = /* @__PURE__ */ pack(english, englishNavigation);
export const fr: Messages = /* @__PURE__ */ pack(french, navigation.french);
export const de: Messages = /* @__PURE__ */ pack(german, navigation.german);
export const es: Messages = /* @__PURE__ */ pack(spanish, navigation.spanish);
export const ja: Messages = /* @__PURE__ */ pack(japanese, navigation.japanese);
export const ar: Messages = /* @__PURE__ */ pack(arabic, navigation.arabic);

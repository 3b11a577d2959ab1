import { english } from './english.js';
import { english as englishNavigation } from '../navigation/english.js';
import { english as englishBar } from '../ui/bar/english.js';
import { english as englishRelated } from '../ui/related/english.js';
import { arabic } from './arabic.js';
import * as bar from './bar/index.js';
import { french } from './french.js';
import { german } from './german.js';
import { japanese } from './japanese.js';
import * as navigation from './navigation.js';
import * as related from './related.js';
import { spanish } from './spanish.js';

type AllStrings = typeof english &
    typeof englishBar &
    typeof englishRelated & { navigation: typeof englishNavigation };

/** An app's own pack may have been written before these, or some of their strings, existed. English stands in. */
type OptionalSection =
    'phrases' | 'draft' | 'entry' | 'calendar' | 'saved_list' | 'related' | keyof typeof englishBar;

type SomeOf<Strings> = {
    [Key in keyof Strings]?: Strings[Key] extends string ? string : SomeOf<Strings[Key]>;
};

type Pack = { stacked_filters: AllStrings };

/**
 * The package's strings in one language, to spread into the app's messages.
 *
 * @example
 * polyglotI18nProvider(() => ({ ...frenchMessages, ...fr }), 'fr');
 */
export type Messages = {
    stacked_filters: Omit<AllStrings, OptionalSection> & SomeOf<Pick<AllStrings, OptionalSection>>;
};

const pack = (
    filters: typeof english,
    places: typeof englishNavigation,
    rows: AllStrings['related'],
    typed: typeof englishBar,
): Pack => ({
    stacked_filters: { ...filters, ...typed, navigation: places, related: rows },
});

export const en: Pack = /* @__PURE__ */ pack(english, englishNavigation, englishRelated.related, englishBar);
export const fr: Pack = /* @__PURE__ */ pack(french, navigation.french, related.french, bar.french);
export const de: Pack = /* @__PURE__ */ pack(german, navigation.german, related.german, bar.german);
export const es: Pack = /* @__PURE__ */ pack(spanish, navigation.spanish, related.spanish, bar.spanish);
export const ja: Pack = /* @__PURE__ */ pack(japanese, navigation.japanese, related.japanese, bar.japanese);
export const ar: Pack = /* @__PURE__ */ pack(arabic, navigation.arabic, related.arabic, bar.arabic);

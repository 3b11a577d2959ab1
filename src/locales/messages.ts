import type { en } from './en.js';

/** A language with every string, as each of the package's own has. */
export type Pack = typeof en;

type AllStrings = Pack['stacked_filters'];

/** An app's own pack may have been written before these, or some of their strings, existed. English stands in. */
type OptionalSection =
    | 'phrases'
    | 'draft'
    | 'entry'
    | 'calendar'
    | 'saved_list'
    | 'related'
    | 'bar'
    | 'table'
    | 'query'
    | 'refusals';

type SomeOf<Strings> = {
    [Key in keyof Strings]?: Strings[Key] extends string ? string : SomeOf<Strings[Key]>;
};

/**
 * The package's strings in one language, to spread into the app's messages.
 *
 * @example
 * polyglotI18nProvider(() => ({ ...frenchMessages, ...fr }), 'fr');
 */
export type Messages = {
    stacked_filters: Omit<AllStrings, OptionalSection> & SomeOf<Pick<AllStrings, OptionalSection>>;
};

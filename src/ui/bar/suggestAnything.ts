import { cleanText } from '../i18n/typedCharacters.js';
import { readTypedNumber } from '../i18n/typedNumbers.js';
import type { Row } from '../state/items.js';
import type { Choice } from './choices.js';
import type { Entering, OfferedField } from './fieldIndex.js';
import { bestMatches, FIT, fitOf, fold, type Fit } from './matching.js';
import { readPhrase } from './phrase.js';
import { searchableFields, searchFor, searchIn } from './searches.js';
import {
    suggestAdding,
    suggestField,
    suggestView,
    withoutRepeats,
    type Sources,
    type Suggestion,
} from './suggestion.js';
import { choiceRow, equalityRow, matchChoices, matchPeriods, rowsFor } from './suggestValues.js';
import { isUnclear, readDate } from './typedValues.js';

const MOST_SUGGESTIONS = 10;
/** How many fields one number, date or text is tried on. Each reference among them costs a request. */
const MOST_FIELDS = 3;
const MOST_CHARACTERS = 200;

/** The search stands after what has a word that starts so, and before what only has those letters somewhere. */
const SEARCH = FIT.word + 0.5;
const LAST = FIT.part + 1;

export interface Ranked {
    suggestion: Suggestion;
    /** A `Fit`, or a place between two. */
    rank: number;
}

const ofRow = (row: Row | undefined, rank: number): Ranked[] =>
    row ? [{ suggestion: suggestAdding({ items: [row] }, { isSure: rank === FIT.exact }), rank }] : [];

const asGuess = ({ suggestion }: Ranked): Ranked => ({
    suggestion: { ...suggestion, isGuess: true },
    rank: LAST,
});

const fieldsThatTake = ({ setting }: Sources, entering: Entering): OfferedField[] =>
    setting.index
        .fields()
        .filter(field => field.entering === entering && !field.definition.isImplied)
        .slice(0, MOST_FIELDS);

export function rankChoices(text: string, sources: Sources, suffix = 'eq'): Ranked[] {
    const { setting } = sources;
    const all = setting.index.allChoices();
    // An id such as 5 says nothing by itself.
    const isWord = /\p{L}/u.test(text);
    const byId = all.filter(({ id }) => isWord && id === text).slice(0, MOST_FIELDS);
    const references = text.length > 1 ? fieldsThatTake(sources, 'reference') : [];
    const matches: { found: Choice; fit: Fit }[] = [
        ...bestMatches(all, fold(text), MOST_SUGGESTIONS),
        ...byId.map(found => ({ found, fit: FIT.start })),
        ...references.flatMap(field => matchChoices(field, text, sources, MOST_FIELDS)),
    ];
    return matches.flatMap(({ found, fit }) => ofRow(choiceRow(found, suffix, setting), fit));
}

function rankFields(text: string, { setting }: Sources): Ranked[] {
    const wanted = fold(text);
    const fields = setting.index.fields();
    const byPath = fields
        .filter(({ path }) => path.toLowerCase().startsWith(text.toLowerCase()))
        .slice(0, MOST_SUGGESTIONS);
    const matches = [
        ...bestMatches(fields, wanted, MOST_SUGGESTIONS),
        ...byPath.map(found => ({ found, fit: fitOf(fold(found.path), wanted) ?? FIT.start })),
    ];
    return matches.flatMap(({ found, fit }) => {
        // Of a value and a field that both start so, the field leads to more.
        const rank = fit === FIT.exact ? fit : fit - 0.1;
        if (found.entering !== 'boolean') return [{ suggestion: suggestField(found), rank }];
        return setting.index.choices(found).flatMap(choice => ofRow(choiceRow(choice, 'eq', setting), rank));
    });
}

function rankDates(text: string, sources: Sources): Ranked[] {
    const { setting } = sources;
    const fields = fieldsThatTake(sources, 'date');
    if (!fields.length) return [];
    const { value, guesses } = readDate(text, true, setting);
    const onFields = (date: unknown, rank: number): Ranked[] =>
        fields.flatMap(field => ofRow(equalityRow(field, date, setting), rank));
    const others = guesses.flatMap(guess => onFields(guess, LAST)).map(asGuess);
    // Eight digits may be a day, but are more likely an order's number.
    if (value !== undefined) return [...onFields(value, /\D/.test(text) ? FIT.exact : LAST), ...others];
    const periods =
        text.length > 2 ? matchPeriods(text, setting, 2).filter(({ fit }) => fit <= FIT.word) : [];
    return [...others, ...periods.flatMap(({ found, fit }) => onFields(found.word, fit))];
}

function rankNumbers(text: string, sources: Sources): Ranked[] {
    const number = readTypedNumber(text, sources.setting.locale);
    if (number === undefined) return [];
    return fieldsThatTake(sources, 'number').flatMap(field =>
        ofRow(equalityRow(field, number, sources.setting), FIT.part),
    );
}

/** "views 10" and "state is not paid". A text such as "name of the rose" is more likely a search. */
function rankPhrase(text: string, sources: Sources): Ranked[] {
    const phrase = readPhrase(text, sources.setting);
    if (!phrase || phrase.sign) return [];
    const { field, operator, rest } = phrase;
    const rank = field.entering === 'text' && !operator ? FIT.part : FIT.exact + 0.5;
    const rows = rowsFor(rest, field, operator, sources, MOST_SUGGESTIONS / 2);
    const hasDoubt = isUnclear(rest, field, sources.setting);
    const isGuess = (row: Row): boolean => hasDoubt && !Array.isArray(row.value);
    return rows.flatMap(row => (isGuess(row) ? ofRow(row, rank).map(asGuess) : ofRow(row, rank)));
}

function rankViews(text: string, { views, setting }: Sources): Ranked[] {
    const named = views.map(view => ({ view, folded: fold(view.name) }));
    const hint = setting.text('bar.saved');
    return bestMatches(named, fold(text), MOST_FIELDS).map(({ found, fit }) => ({
        suggestion: suggestView(found.view, { hint }),
        rank: fit,
    }));
}

/** Takes the text as it stands. There is none where the list has nowhere to look. */
export function suggestSearch(text: string, { setting, searching }: Sources): Suggestion[] {
    const conditions = searchFor(text, setting, searching);
    if (!conditions) return [];
    const label = conditions.search === undefined ? undefined : setting.text('bar.search_for', { text });
    return [suggestAdding(conditions, { label })];
}

/** What a text names: choices, records, dates, saved filters and fields, the best first. */
export function rankNamed(text: string, sources: Sources): Ranked[] {
    if (text.length > MOST_CHARACTERS) return [];
    const rankers = [rankChoices, rankPhrase, rankDates, rankViews, rankFields, rankNumbers];
    return rankers.flatMap(ranker => ranker(text, sources)).sort((first, second) => first.rank - second.rank);
}

/** The suggestions for text that is no query. */
export function suggestAnything(typed: string, sources: Sources): Suggestion[] {
    const { setting } = sources;
    const text = cleanText(typed);
    const named = rankNamed(text, sources);
    const taken = (isWanted: (rank: number) => boolean): Suggestion[] =>
        withoutRepeats(named.filter(({ rank }) => isWanted(rank)).map(({ suggestion }) => suggestion));
    const inFields = searchableFields(setting)
        .slice(0, MOST_FIELDS)
        .map(field => suggestAdding(searchIn(field, text, setting)));
    // The search always has a place, however much else fits.
    const better = taken(rank => rank < SEARCH).slice(0, MOST_SUGGESTIONS - 2);
    const all = [
        ...better,
        ...suggestSearch(text, sources),
        ...taken(rank => rank > SEARCH).slice(0, MOST_SUGGESTIONS / 2),
        ...inFields,
    ];
    return withoutRepeats(all).slice(0, MOST_SUGGESTIONS);
}

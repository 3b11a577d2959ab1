import { listedField } from '../../core/fields.js';
import type { Filter } from '../../core/options.js';
import { NAMES } from '../../provider/defaultSearch.js';
import { anyOf, type Clause } from '../../query/clauses.js';
import { asWords } from '../../query/phrases.js';
import { QueryError } from '../../query/problems.js';
import { containing } from '../../query/readTerm.js';
import type { Search } from '../../query/tokenize.js';
import type { Conditions } from '../conditions/additions.js';
import { newRow, offeredAs } from '../conditions/offered.js';
import type { OfferedField } from './fieldIndex.js';
import type { Setting } from './useSetting.js';

/** Where text that names no field is looked for. */
export interface Searching {
    /** Whether the list can take a bare `q`. */
    hasBareSearch: boolean;
    /** The `searchField` prop of the bar. */
    field?: string;
}

export function searchingIn({ scope }: Setting, permanent: Filter, field: string | undefined): Searching {
    const isTaken = !!listedField(scope.declared, 'q') || Object.hasOwn(permanent, 'q');
    return { field, hasBareSearch: !field && !isTaken && !scope.capabilities?.check?.({ q: 'a' }) };
}

/** The text fields that can be searched, with the one that names a record first. */
export function searchableFields({ scope, index }: Setting, within = ''): OfferedField[] {
    const fields = index.fields(within).filter(({ entering }) => entering === 'text');
    const place = ({ path }: OfferedField): number =>
        NAMES.includes(path) ? NAMES.indexOf(path) : NAMES.length;
    return fields
        .filter(({ name }) => offeredAs(scope, name, 'q', within))
        .sort((first, second) => place(first) - place(second));
}

/** The fields that stand in for a bare `q`: the app's choice, those that its wrapper looks in, or else the first. */
function standIns(setting: Setting, { field }: Searching, within: string): OfferedField[] {
    const { capabilities, groups } = setting.scope;
    const searchable = searchableFields(setting, within);
    const wanted = field ? [field] : (capabilities?.search ?? []);
    const named = searchable.filter(({ name }) => wanted.includes(name));
    return named.length > 0 && groups ? named : (named.length > 0 ? named : searchable).slice(0, 1);
}

/** The search of one of the `searchableFields`. */
export const searchIn = ({ name }: OfferedField, text: string, { scope }: Setting): Conditions => ({
    items: [newRow(scope, name, offeredAs(scope, name, 'q')!, text)],
});

/** The conditions for text that is no query. Undefined where there is nowhere to look. */
export function searchFor(text: string, setting: Setting, searching: Searching): Conditions | undefined {
    if (searching.hasBareSearch) return { items: [], search: text };
    const [field] = standIns(setting, searching, '');
    return field && searchIn(field, text, setting);
}

/**
 * A list has one bare `q`, whose meaning may be the server's own, so it cannot be negated or grouped. This takes the
 * searches that can be that `q` out of a query, and turns each of the others into a search of text fields.
 */
export function placeSearches(
    whole: Clause,
    setting: Setting,
    searching: Searching,
): { clause: Clause; search?: string } {
    function inFields(clause: Clause, within: string): Clause {
        switch (clause.kind) {
            case 'test':
                return clause;
            case 'search': {
                const { word, span } = clause;
                const tests = standIns(setting, searching, within).map(({ name, definition }): Clause => {
                    const subject = { name, field: definition };
                    return {
                        kind: 'test',
                        subject,
                        operator: 'q',
                        value: containing(word.text, subject),
                        span,
                    };
                });
                if (!tests.length) throw new QueryError('no_search', span, { text: word.text });
                return anyOf(tests, span);
            }
            case 'related':
                return { ...clause, inner: clause.inner && inFields(clause.inner, clause.subject.name) };
            case 'not':
                return { ...clause, child: inFields(clause.child, within) };
            default:
                return { ...clause, children: clause.children.map(child => inFields(child, within)) };
        }
    }

    const members = whole.kind === 'and' ? whole.children : [whole];
    const searches = members.filter(member => member.kind === 'search');
    const bare = searching.hasBareSearch
        ? bareSearchOf(searches, !!setting.scope.capabilities?.words)
        : undefined;
    const children = members.filter(member => !bare?.taken.includes(member as Search));
    return { clause: inFields({ kind: 'and', children, span: whole.span }, ''), search: bare?.text };
}

/** Plain words are one text, as in a search box. Only a search by words can hold a phrase beside them. */
function bareSearchOf(searches: Search[], hasWords: boolean): { text: string; taken: Search[] } | undefined {
    const plain = searches.filter(({ word }) => !word.isQuoted);
    const taken = hasWords ? searches : plain.length > 0 ? plain : searches.slice(0, 1);
    const texts = taken.map(({ word }) => word.text);
    const text = hasWords ? asWords(texts) : texts.join(' ');
    return text ? { text, taken } : undefined;
}

import { FilterError, invalidValue } from '../core/errors.js';
import { listedField, vocabularyOf } from '../core/fields.js';
import { takesOperator } from '../core/fieldTypes.js';
import { withNow, type Filter, type TranslateOptions } from '../core/options.js';
import { splitKey } from '../core/syntax/splitKey.js';
import { checkMeaning } from './checkMeaning.js';
import { prefixWithin } from './clauses.js';
import { fieldLexicon } from './fieldLexicon.js';
import { parseSyntax } from './parseSyntax.js';
import { asWords } from './phrases.js';
import { at, QueryError } from './problems.js';
import { readClauses } from './readClauses.js';
import type { Search } from './tokenize.js';
import { writeClauses, type Rules, type Written } from './writeClauses.js';

/**
 * Reads a typed query as a filter. It throws a `FilterError`, whose `position` is the place of the fault.
 *
 * @example
 * parseQuery('status:open views>10', { fields }); // { status_eq: 'open', views_gt: 10 }
 */
export function parseQuery(text: string, given: TranslateOptions = {}): Filter {
    // `?q=a&q=b` reaches a server as a list.
    if (typeof text !== 'string') throw Object.assign(invalidValue('', text, 'text'), { position: [0, 0] });
    const options = withNow(given);
    return at([0, text.length], () => {
        const syntax = parseSyntax(text);
        if (!syntax) return {};
        const written = writeClauses(readClauses(syntax, fieldLexicon(options)), rulesOf(options));
        check(written, options);
        return written.filter;
    });
}

function rulesOf({ fields, words }: TranslateOptions): Rules {
    const vocabulary = vocabularyOf(fields);
    const noSearch = ({ word, span }: Search) => new QueryError('no_search', span, { text: word.text });

    function asPhrase(search: Search): string {
        const phrase = search.word.text && asWords([search.word.text]);
        if (phrase === undefined) throw noSearch(search);
        return phrase;
    }

    return {
        groups: true,
        // Beside a column named `delta_q`, that key cannot search in `delta`.
        allows: ({ name, field }, operator) =>
            takesOperator(field, operator) && splitKey(`${name}_${operator}`, vocabulary).field === name,
        allowsRows: () => true,
        search(searches, within) {
            if (listedField(fields, `${prefixWithin(within)}q`)) throw noSearch(searches[0]);
            const texts = searches.map(({ word }) => word.text);
            if (!words) return texts;
            const joined = asWords(texts);
            return joined === undefined ? searches.map(asPhrase) : [joined];
        },
    };
}

/** The limits are those of a whole filter. Where several terms have the key at fault, the place spans them all. */
function check({ filter, places }: Written, options: TranslateOptions): void {
    try {
        checkMeaning(filter, options);
    } catch (error) {
        const spans = error instanceof FilterError && places.get(error.key);
        if (spans) error.position = [spans[0][0], spans.at(-1)![1]];
        throw error;
    }
}

import { filterError } from './errors.js';
import { listedField, resolveField, withImplied } from './fields.js';
import { checkLimit } from './limits.js';
import { meaningOf } from './meanings.js';
import type { TranslateOptions } from './options.js';
import { storageOf } from './storages.js';
import { prefixOf } from './syntax/entries.js';
import { group, type MeaningTree } from './tree.js';
import { readText } from './values.js';
import { termsOf } from './words.js';

/** A bare `q` finds its text in any of the search fields. Inside `lines._some` its key is `lines.q`. */
export function readBareSearch(key: string, value: unknown, options: TranslateOptions): MeaningTree {
    if (value === '') return group('and', []);
    // The app chose these names itself, so they need not be in `fields`.
    const fields = namesFor(key, options).map(name =>
        resolveField(name, key, { ...options, allowUnlisted: true }),
    );

    const texts = options.words ? termsOf(readText(value, key)).map(phrase => ({ phrase })) : [value];
    checkLimit('conditions', texts.length * fields.length, key);

    function inAnyField(text: unknown): MeaningTree {
        const searches = fields.map(field =>
            meaningOf('q', text, { key, field: options.words ? { ...field, words: true } : field, options }),
        );
        return group('or', searches);
    }
    return group('and', texts.map(inAnyField));
}

function namesFor(key: string, options: TranslateOptions): string[] {
    const prefix = prefixOf(key);
    const names = searchFields(prefix, options);
    if (names.length) return names;
    if (options.search?.length && !prefix) {
        throw filterError(
            'unknown_field',
            key,
            '`fields` lists none of the names in `search`. Add them.',
            'setup',
        );
    }
    const reason = `there is no field to look in. Name some in the \`search\` option, or list \`${key}\` in \`passthrough\` if the server knows it.`;
    throw filterError('unsupported', key, reason, 'no_search');
}

/** Those that `search` names, or else the text fields of the record itself, or of the related row. */
export function searchFields(prefix: string, { search, fields = {}, strict }: TranslateOptions): string[] {
    const named = search?.filter(name => name.startsWith(prefix) && (!strict || listedField(fields, name)));
    if (named && (named.length || !prefix)) return named;
    const depth = prefix.split('.').length;
    return Object.keys(fields).filter(name => {
        const field = withImplied(fields[name]);
        const { type, array, path = name } = field;
        const isOwn = name.startsWith(prefix) && path.split('.').length === depth;
        return isOwn && type === 'text' && !array && storageOf(field) !== 'uuid';
    });
}

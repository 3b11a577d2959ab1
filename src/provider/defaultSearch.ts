import { filterError, quote, type FilterError } from '../core/errors.js';
import { listedField } from '../core/fields.js';
import type { Filter, TranslateOptions } from '../core/options.js';
import type { Adapter } from './types.js';

/** The fields in which the adapter has this filter's bare `q` look, if it has one and the app named none. */
export const defaultSearchFor = <Options extends TranslateOptions>(
    filter: Filter | undefined,
    options: Options,
    { defaultSearch }: Pick<Adapter<unknown, Options>, 'defaultSearch'>,
): string[] | undefined =>
    filter?.q !== undefined && !options.search ? defaultSearch?.(options) : undefined;

/** The fields by which react-admin shows a record when it is told no other, in its order. */
export const NAMES = ['name', 'title', 'label', 'reference'];

/**
 * An adapter's `defaultSearch`: the text field that names a record, if one is known. A reference picker sends a bare
 * `q`, and shows that field. `exists` is for a backend that knows its columns better than `fields` does.
 */
export function nameField({ fields }: TranslateOptions, exists = (_name: string) => true): string[] {
    const known = NAMES.filter(name => {
        const field = listedField(fields, name);
        return field?.type === 'text' && !field.array && exists(name);
    });
    return known.slice(0, 1);
}

/**
 * One `fields` may serve every resource, so the field that `defaultSearch` chose may be no column of this one.
 * This gives the refusal to throw if that is what the backend's error says.
 */
export function missingSearchField(error: unknown, chosen: string[] = []): FilterError | undefined {
    const message = error instanceof Error ? error.message : '';
    const words = message.split(/\W+/);
    const missing = chosen.find(name => words.includes(name));
    if (missing === undefined || !/not (exist|found|defined)/.test(message)) return undefined;
    const reason = `this resource has no ${quote(missing)} to look in. Name its fields in the \`search\` option.`;
    return filterError('unsupported', 'q', reason, 'no_search');
}

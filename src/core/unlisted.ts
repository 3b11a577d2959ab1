import { listedField, type Field } from './fields.js';
import { lazyFields } from './lazyFields.js';
import type { TranslateOptions } from './options.js';

/** What a catalog knows beyond an allow-list. The app's own scopes need it, and no client's filter reaches it. */
export interface Unlisted {
    fieldAt: (path: string) => Field | undefined;
    joinsAt: (path: string) => { table: string; on: Record<string, string>; indexed?: boolean }[] | undefined;
}

/** Its key among the options. A symbol survives a spread, and stays out of JSON that a server sends. */
export const UNLISTED = /* @__PURE__ */ Symbol.for('ra-stacked-filters.unlisted');

export const unlistedIn = (options: TranslateOptions): Unlisted | undefined =>
    (options as { [UNLISTED]?: Unlisted })[UNLISTED];

/** The field of a name that the app wrote itself, listed or not. */
export const trustedField = (options: TranslateOptions, name: string): Field | undefined =>
    listedField(options.fields, name) ?? unlistedIn(options)?.fieldAt(name);

/** The options for names that the app wrote itself, which may be closed to clients. */
export function trusting<Options extends TranslateOptions>(options: Options): Options {
    const fields = unlistedIn(options)
        ? lazyFields(Object.keys(options.fields ?? {}), name => trustedField(options, name))
        : options.fields;
    return { ...options, fields, strict: false, allowUnlisted: true };
}

import { backendPath, listedField } from '../fields.js';
import { isPlainObject, type TranslateOptions } from '../options.js';
import { parseFilter } from '../parseFilter.js';
import type { FilterTree } from '../tree.js';

/** The meaning of each scope, by its relation's path on the backend. A slip here would expose rows, so it throws. */
export function scopesOf(options: TranslateOptions): Map<string, FilterTree> {
    const { scopes = {}, fields } = options;
    // The app wrote them itself, so they may name a column that clients cannot filter on.
    const trusted = { ...options, strict: false, allowUnlisted: true };
    const trees = Object.entries(scopes).map(([name, scope]): [string, FilterTree] => {
        if (!isPlainObject(scope) || hasUndefined(scope)) {
            throw new TypeError(`The scope of "${name}" must be a filter, with no undefined in it.`);
        }
        if (!isRelation(name, options)) {
            throw new TypeError(`\`scopes\` names "${name}", but \`fields\` has no such relation.`);
        }
        try {
            return [backendPath(name, fields), parseFilter({ [name]: scope }, trusted)];
        } catch (error) {
            // A server shows a FilterError to its client, who is not to learn of the scope.
            throw new TypeError(`The scope of "${name}" has no meaning. ${(error as Error).message}`, {
                cause: error,
            });
        }
    });
    return new Map(trees);
}

function hasUndefined(value: unknown): boolean {
    if (value === undefined) return true;
    return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(hasUndefined);
}

function isRelation(name: string, { fields }: TranslateOptions): boolean {
    if (!fields) return true;
    const type = listedField(fields, name)?.type;
    if (type) return type === 'relation';
    const prefix = `${backendPath(name, fields)}.`;
    return Object.keys(fields).some(other => backendPath(other, fields).startsWith(prefix));
}

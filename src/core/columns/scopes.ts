import { backendPath, listedField } from '../fields.js';
import { isPlainObject, type Filter, type TranslateOptions } from '../options.js';
import { parseMeaning } from '../parseMeaning.js';
import { conditionsOf, type MeaningTree } from '../tree.js';
import { trusting } from '../unlisted.js';

/** The meaning of each scope, by its relation's path on the backend. */
export function scopesOf(options: TranslateOptions): Map<string, MeaningTree> {
    const { scopes = {}, fields } = options;
    const trees = Object.entries(scopes).map(([name, scope]): [string, MeaningTree] => {
        if (!isRelation(name, options)) {
            throw new TypeError(`\`scopes\` names "${name}", but \`fields\` has no such relation.`);
        }
        const tree = trustedScope(`The scope of "${name}"`, scope, options, (filter, trusted) =>
            parseMeaning({ [name]: filter }, trusted),
        );
        const path = backendPath(name, fields);
        if (conditionsOf(tree).some(({ field }) => field.counted?.path === path)) {
            throw new TypeError(`The scope of "${name}" cannot count the rows that it limits.`);
        }
        return [path, tree];
    });
    return new Map(trees);
}

/** Reads a filter with which the app limits rows. A slip here would expose some, so it throws. */
export function trustedScope<Options extends TranslateOptions, Result>(
    title: string,
    scope: unknown,
    options: Options,
    read: (scope: Filter, options: Options) => Result,
): Result {
    if (!isPlainObject(scope) || hasUndefined(scope)) {
        throw new TypeError(`${title} must be a filter, with no undefined in it.`);
    }
    try {
        return read(scope, trusting(options));
    } catch (error) {
        // A server shows a FilterError to its client, who is not to learn of the scope.
        throw new TypeError(`${title} has no meaning. ${(error as Error).message}`, { cause: error });
    }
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

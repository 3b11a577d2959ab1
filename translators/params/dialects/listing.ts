import type { ResolvedField } from '../../../src/core/fields.js';
import { isPlainObject } from '../../../src/core/options.js';
import { noOperator, type Reason } from '../../../src/translate/refuse.js';

/** What a server has: one list for all fields, or one for each field, with `'*'` for those not named. */
export type Listing<Name extends string> = readonly Name[] | Record<string, Name | readonly Name[]>;

export type Has<Name> = (field: Pick<ResolvedField, 'name' | 'path'>, name: Name) => boolean;

/** Reads an app's listing. A field is named as in the filter or as on the server, where `__` may stand for a dot. */
export function readListing<Name extends string>(
    setting: string,
    listing: Listing<Name>,
    known?: readonly Name[],
): Has<Name> {
    if (!Array.isArray(listing) && !isPlainObject(listing)) {
        throw new TypeError(`\`${setting}\` must be a list, or an object with a list for each field.`);
    }
    const byField = Object.entries(Array.isArray(listing) ? { '*': listing } : listing);
    const lists = new Map(byField.map(([field, names]) => [dotted(field), [names].flat() as Name[]]));
    const unknown = known && [...lists.values()].flat().find(name => !known.includes(name));
    if (unknown !== undefined) {
        throw new TypeError(`\`${setting}\` cannot have "${unknown}". It can have: ${known!.join(', ')}.`);
    }
    return (field, name) => {
        const list = lists.get(dotted(field.path)) ?? lists.get(dotted(field.name)) ?? lists.get('*');
        return !!list?.includes(name);
    };
}

export const unlistedSuffix = (suffix: string): Reason =>
    noOperator(`Add "${suffix}" to \`suffixes\` if the server has it.`);

const dotted = (path: string): string => path.replaceAll('__', '.');

import { filterError, quote } from './errors.js';
import { holdsJson, listedField, resolveField, withImplied, type ResolvedField } from './fields.js';
import { isToMany, resolveRelation } from './relations.js';
import type { TranslateOptions } from './options.js';
import { COUNT, howToCount } from './syntax/entries.js';

/** `lines` for `lines._count`, where that is a declared to-many relation or array. Else it is a name like any other. */
export function countedField(fields: TranslateOptions['fields'], name: string): string | undefined {
    if (!name.endsWith(COUNT)) return undefined;
    // With a place of its own, it is a column that happens to have that name.
    const { path, sql } = listedField(fields, name) ?? {};
    if (path !== undefined || sql !== undefined) return undefined;
    const owner = name.slice(0, -COUNT.length);
    return isArray(fields, owner) || isToMany(fields, owner) ? owner : undefined;
}

function isArray(fields: TranslateOptions['fields'], name: string): boolean {
    const { array, type } = withImplied(listedField(fields, name) ?? {});
    return !!array && type !== 'relation';
}

/** The field `lines._count`: a whole number that is never null. Undefined for a name that is no count. */
export function resolveCount(
    name: string,
    key: string,
    options: TranslateOptions,
): ResolvedField | undefined {
    const { fields } = options;
    const owner = countedField(fields, name);
    if (owner === undefined) {
        checkIsNoCount(name, key, fields);
        return undefined;
    }
    const counted = (isArray(fields, owner) ? resolveField : resolveRelation)(owner, key, options);
    const { path, relations, column } = counted;
    return { name, type: 'number', integer: true, nullable: false, path, relations, column, counted };
}

/** A to-one relation or a document may have a member named `_count`, but a plain column has none. */
function checkIsNoCount(name: string, key: string, fields: TranslateOptions['fields']): void {
    if (!name.endsWith(COUNT) || listedField(fields, name)) return;
    const ownerName = name.slice(0, -COUNT.length);
    const owner = withImplied(listedField(fields, ownerName) ?? {});
    if (!owner.type || (owner.type === 'relation' && !owner.array) || holdsJson(owner)) return;
    const reason = `${quote(ownerName)} is no to-many relation or array, so it has nothing to count.${howToCount(name)}`;
    throw filterError('unsupported', key, reason, 'unknown_field');
}

import { filterError, quote } from './errors.js';
import { listedField, placeOf, resolveField, type ResolvedField } from './fields.js';
import type { TranslateOptions } from './options.js';
import { prefixOf } from './syntax/entries.js';

/** A relation as a field. `fields` need not list it, if it lists some field under it. */
export function resolveRelation(name: string, key: string, options: TranslateOptions): ResolvedField {
    const { fields } = options;
    const isUnder = (other: string) => other.startsWith(`${name}.`);
    const isImplied = !listedField(fields, name) && Object.keys(fields ?? {}).some(isUnder);
    const field = resolveField(
        name,
        key,
        isImplied ? { ...options, strict: false, allowUnlisted: true } : options,
    );
    if ((field.type ?? 'relation') !== 'relation' || (field.array && !field.type) || field.jsonPath) {
        throw filterError(
            'unsupported',
            key,
            `${quote(name)} is no relation, so it has no rows to test.`,
            'unfit_operator',
        );
    }
    if (field.array) {
        throw filterError(
            'unsupported',
            key,
            `give the relation ${quote(name)} \`many: true\` in place of \`array\`.`,
            'setup',
        );
    }
    const many = isToMany(fields, name) || field.many;
    const relation = { ...field, type: 'relation' as const, many };
    return { ...relation, ...placeOf(relation, name, field.path, fields) };
}

/** Whether `fields` declares a to-many relation of this name, by itself or on one of its columns. */
export function isToMany(fields: TranslateOptions['fields'], name: string): boolean {
    const own = listedField(fields, name);
    if (own) return !!own.many && (own.type === 'relation' || (!own.type && !own.array));
    const isColumn = (other: string) => prefixOf(other) === `${name}.` && fields![other].type !== 'relation';
    return Object.keys(fields ?? {}).some(other => isColumn(other) && fields![other].many);
}

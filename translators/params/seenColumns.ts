import { backendPath, listedField, withImplied, type Field } from '../../src/core/fields.js';
import { isNumeric, isTemporal } from '../../src/core/fieldTypes.js';
import { lazyFields } from '../../src/core/lazyFields.js';
import { storageOf } from '../../src/core/storages.js';
import type { Row } from '../../src/provider/types.js';
import { dialectOf, type Dialect, type ParamOptions } from './dialect.js';
import { formsOf, type Form, type Forms } from './forms.js';
import type { WriteOptions } from './writeParams.js';

/** How the records of one resource were seen to hold each path. These servers have no schema to ask. */
export type Seen = Map<string, Set<Form>>;

const mayBeTimestamp = (field: Field): boolean => field.type === 'date' && !field.storage;

/** The form for which a field's keys are written until another is seen. Undefined where the form changes no key. */
function assumedForm(field: Field, dialect: Dialect): Form | undefined {
    if (field.serialize) return undefined;
    if (mayBeTimestamp(field)) return 'day';
    if (!dialect.restate) return undefined;
    const storage = storageOf(field);
    if (storage === 'uuid') return 'uuid';
    if (field.type === 'time') return 'time';
    if (isTemporal(field) && !storage?.startsWith('unix_')) return storage === 'date' ? 'day' : 'iso';
    return isTemporal(field) || isNumeric(field) ? 'number' : undefined;
}

/** Adds what these rows show of the fields whose form matters. */
export function observe(seen: Seen, rows: Row[], options: ParamOptions): void {
    const dialect = dialectOf(options);
    const { fields = {}, timeZone } = options;
    for (const [name, field] of Object.entries(fields)) {
        if (!assumedForm(withImplied(field), dialect)) continue;
        const path = backendPath(name, fields);
        const forms = valuesAt(rows, path).flatMap(value => formsOf(value, timeZone));
        seen.set(path, new Set([...(seen.get(path) ?? []), ...forms]));
    }
}

const valuesAt = (rows: Row[], path: string): unknown[] =>
    path
        .split('.')
        .reduce<unknown[]>((owners, step) => owners.flatMap(owner => (owner as Row)?.[step] ?? []), rows)
        .filter(value => value !== null);

const isAmbiguous = (forms: Forms, dialect: Dialect): boolean =>
    forms.has('midnight') && !forms.has('daytime') && !dialect.printsPlainDays;

/** Whether the keys for a field rest on a guess that no record has borne out. */
export function isInDoubt(field: Field, forms: Forms = new Set(), dialect: Dialect): boolean {
    if (!assumedForm(field, dialect)) return false;
    // Asked for a day, a column of timestamps gives just its rows at midnight.
    return isAmbiguous(forms, dialect) || [...forms].every(form => form === 'empty');
}

function storageSeen(field: Field, forms: Forms = new Set(), dialect: Dialect): string | undefined {
    if (field.serialize || !mayBeTimestamp(field)) return undefined;
    if (isAmbiguous(forms, dialect)) return 'date';
    return forms.has('midnight') || forms.has('daytime') ? 'timestamptz' : undefined;
}

/** All that was seen of a field and could change its keys, as a text to compare. */
export function surprisesOf(field: Field, forms: Forms = new Set(), dialect: Dialect): string {
    const assumed = assumedForm(field, dialect);
    const usual = [assumed, 'midnight', 'daytime'];
    const unusual = assumed && dialect.restate ? [...forms].filter(form => !usual.includes(form)) : [];
    return [storageSeen(field, forms, dialect), ...unusual].join();
}

/** The options, with all that the records have shown. */
export function withSeen(options: ParamOptions, seen: Seen = new Map()): WriteOptions {
    const dialect = dialectOf(options);
    const { fields } = options;
    const storageAt = (field: Field, path: string) => storageSeen(field, seen.get(path), dialect);
    // The client fallback has to be told that midnights are days. It knows a timestamp when it sees one.
    function describe(name: string): Field | undefined {
        const field = listedField(fields, name);
        const holdsDays = field && storageAt(field, backendPath(name, fields)) === 'date';
        return holdsDays ? { ...field, storage: 'date' } : field;
    }
    return {
        ...options,
        dialect,
        fields: fields && lazyFields(Object.keys(fields), describe),
        seen,
        storageOf: field => storageAt(field, field.path),
    };
}

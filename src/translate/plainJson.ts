import { backendPath, type ResolvedField } from '../core/fields.js';
import type { TranslateOptions } from '../core/options.js';
import { bareName } from '../core/storages.js';

/** Whether the field's column is declared `json`, which in PostgreSQL has none of the comparisons of `jsonb`. */
export function isPlainJson(field: ResolvedField, fields: TranslateOptions['fields'] = {}): boolean {
    const path = [...field.relations.map(relation => relation.name), field.column].join('.');
    return Object.entries(fields).some(
        ([name, { storage }]) =>
            storage && bareName(storage) === 'json' && backendPath(name, fields) === path,
    );
}

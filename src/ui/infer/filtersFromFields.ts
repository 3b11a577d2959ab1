import { quote } from '../../core/errors.js';
import {
    fieldPropertiesOf,
    holdsJson,
    listedField,
    stepsTo,
    withDeclared,
    type Field,
} from '../../core/fields.js';
import { isPlainObject } from '../../core/options.js';
import { endsInName, exclusionTest, nameAnywhere } from '../../schema/exclusions.js';
import type { FilterDefinition, FiltersConfig } from '../config/types.js';
import { buildRecipe, overridden } from './buildRecipe.js';
import { recipeIn } from './recipe.js';

/**
 * The options of `filtersFromFields`.
 *
 * @example
 * const options: FiltersFromFieldsOptions = { exclude: ['salary'], overrides: { hired_on: { label: 'Hired' } } };
 */
export interface FiltersFromFieldsOptions {
    /** The only paths to offer, in this order. A relation brings its fields. */
    include?: readonly string[];
    /** Columns and relations to leave out, by any path that reaches them. `*.name` is that name wherever it is. */
    exclude?: readonly string[];
    /** Laid over what was inferred: a builder's result, or only a `label`. */
    overrides?: FiltersConfig;
}

/**
 * Builds a form's config from a translator's `fields`: a picker for a foreign key, choices for an enum, and so on.
 *
 * @example
 * const config = filtersFromFields(tableOptions(catalog, 'orders', { depth: 1 }).fields, { exclude: ['id'] });
 */
export function filtersFromFields(
    fields: Record<string, Field>,
    options: FiltersFromFieldsOptions = {},
): FiltersConfig {
    checkPaths(fields, options);
    const { include, exclude = [], overrides = {} } = options;
    const at = (path: string) => listedField(fields, path);
    const all = Object.keys(fields);
    const included = include?.flatMap(path => all.filter(each => `${each}.`.startsWith(`${path}.`))) ?? all;
    const isExcluded = exclusionTest(exclude, at);

    const described = (path: string): FilterDefinition => withDeclared({}, fieldPropertiesOf(at(path)!));

    /** `author` and `author_id` would both be offered as "Author", and the picker has the null tests too. */
    function hasPicker(path: string): boolean {
        const key = `${path}_id`;
        const isToOne = at(path)?.type === 'relation' && !at(path)?.many;
        return isToOne && !include?.includes(path) && included.includes(key) && !isExcluded(key);
    }

    const config = new Map<string, FilterDefinition>();
    for (const path of new Set([...included, ...Object.keys(overrides)])) {
        if (isExcluded(path)) continue;
        const recipe = recipeIn(fields, path);
        const definition = recipe && buildRecipe(recipe);
        if (Object.hasOwn(overrides, path)) config.set(path, overridden(definition, overrides[path]));
        else if (definition) config.set(path, hasPicker(path) ? described(path) : definition);
    }

    // The config also serves as `fields`, so it describes what an offered path leads through, without offering that.
    for (const step of [...config.keys()].flatMap(stepsTo)) {
        const owner = at(step);
        const matters = owner && (holdsJson(owner) || owner.many || owner.path !== undefined);
        if (matters && !config.has(step)) config.set(step, described(step));
    }
    return Object.fromEntries(config);
}

/** A misspelt `exclude` would otherwise offer the very field that it was to hide. */
function checkPaths(fields: Record<string, Field>, options: FiltersFromFieldsOptions): void {
    if (!isPlainObject(fields) || !Object.values(fields).every(isPlainObject)) {
        throw new TypeError(
            'filtersFromFields takes fields by path, such as tableOptions(catalog, name).fields.',
        );
    }
    const { include = [], exclude = [], overrides = {} } = options;
    const steps = Object.keys(fields).flatMap(stepsTo);
    function isKnown(path: string): boolean {
        const name = exclude.includes(path) && nameAnywhere(path);
        return name ? steps.some(step => endsInName(step, name)) : steps.includes(path);
    }
    const described = Object.keys(overrides).filter(path => !overrides[path].operators);
    const unknown = [...include, ...exclude, ...described].find(path => !isKnown(path));
    if (unknown !== undefined) throw new TypeError(`There is no field ${quote(unknown)} in \`fields\`.`);
}

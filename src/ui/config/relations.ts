import { countedField } from '../../core/counts.js';
import { stepsTo } from '../../core/fields.js';
import { isToMany } from '../../core/relations.js';
import { quantifierOf, type Quantifier } from '../../core/syntax/entries.js';
import type { FilterOperator, FiltersConfig } from './types.js';

/** "At least one", "None" or "All". Its `value` is the last segment of a key such as `lines._some`. */
export const quantifierOperator = (quantifier: Quantifier): FilterOperator => ({
    value: `_${quantifier}`,
    label: `stacked_filters.related.${quantifier}`,
    type: 'none',
});

export const isQuantifier = (operator: FilterOperator): boolean => !!quantifierOf(operator.value);

/** Whether the config has this to-many relation. One that access control hides is not there. */
export const hasRelation = (config: FiltersConfig, name: string): boolean =>
    Object.hasOwn(config, name) && isToMany(config, name);

/** Whether a key is the size of a relation or array of the config. */
export const hasCount = (config: FiltersConfig, name: string): boolean =>
    Object.hasOwn(config, name) && countedField(config, name) !== undefined;

/** Whether the app has given operators to some field of a relation. */
export const hasFieldsUnder = (config: FiltersConfig, relation: string): boolean =>
    Object.keys(config).some(
        name => name.startsWith(`${relation}.`) && !config[name].isImplied && config[name].operators?.length,
    );

/** The paths that lead to a field, or to what it counts: `lines` for `lines.lang` and for `lines.parts._count`. */
export const stepsBefore = (config: FiltersConfig, field: string): string[] =>
    stepsTo(countedField(config, field) ?? field).slice(0, -1);

/** The first to-many relation on the way to a field from a row of `within`, which is `''` for the record. */
export const relationCrossed = (config: FiltersConfig, field: string, within: string): string | undefined =>
    stepsBefore(config, field).find(step => step.length > within.length && hasRelation(config, step));

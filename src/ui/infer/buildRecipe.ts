import { booleanFilter, choicesArrayFilter, choicesFilter } from '../builders/choicesFilters.js';
import { referenceArrayFilter, referenceFilter } from '../builders/referenceFilters.js';
import {
    dateFilter,
    dateTimeFilter,
    numberFilter,
    textFilter,
    timeFilter,
} from '../builders/typedFilters.js';
import type { FilterDefinition } from '../config/types.js';
import type { BuilderName, Recipe } from './recipe.js';

const BUILDERS: Record<BuilderName, (options: never) => FilterDefinition> = {
    textFilter,
    numberFilter,
    dateFilter,
    dateTimeFilter,
    timeFilter,
    booleanFilter,
    choicesFilter,
    choicesArrayFilter,
    referenceFilter,
    referenceArrayFilter,
};

export function buildRecipe({ builder, field, operators, props, searchKey }: Recipe): FilterDefinition {
    const search = searchKey && { filterToQuery: (text: string) => ({ [searchKey]: text }) };
    // Each builder's type lists its own operators, which the recipe has checked.
    const options = { ...field, operators, ...props, ...search } as never;
    // What takes only null tests stays untyped, whatever its input.
    return { ...BUILDERS[builder](options), type: field.type };
}

/** Under a `serialize`, a filter's values are no longer those that the column lists. */
export const overridden = (
    inferred: FilterDefinition | undefined,
    override: FilterDefinition,
): FilterDefinition => ({
    ...inferred,
    ...(override.serialize && { values: undefined }),
    ...override,
});

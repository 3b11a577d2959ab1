export { FilterBar, type FilterBarProps } from './ui/bar/FilterBar.js';
export { booleanFilter, choicesArrayFilter, choicesFilter } from './ui/builders/choicesFilters.js';
export { referenceArrayFilter, referenceFilter } from './ui/builders/referenceFilters.js';
export {
    dateFilter,
    dateTimeFilter,
    numberFilter,
    textFilter,
    timeFilter,
} from './ui/builders/typedFilters.js';
export { FilterChips, type FilterChipsProps } from './ui/chips/FilterChips.js';
export type { FilterCondition } from './ui/conditions/oneCondition.js';
export { useFilterConditions } from './ui/conditions/useFilterConditions.js';
export type { FilterDefinition, FilterInputProps, FilterOperator, FiltersConfig } from './ui/config/types.js';
export { StackedFilters, type StackedFiltersProps } from './ui/form/StackedFilters.js';
export { StackedFiltersForm, type StackedFiltersFormProps } from './ui/form/StackedFiltersForm.js';
export { filtersFromFields, type FiltersFromFieldsOptions } from './ui/infer/filtersFromFields.js';
export { useFilteredList, type UseFilteredListOptions } from './ui/list/useFilteredList.js';
export { useFilterErrorMessage } from './ui/refusals/useFilterErrorMessage.js';
export { SavedFilters, type SavedFiltersProps } from './ui/saved/SavedFilters.js';
export { TableFilters, type TableFiltersProps } from './ui/table/TableFilters.js';

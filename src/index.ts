export { booleanFilter, choicesArrayFilter, choicesFilter } from './builders/choicesFilters.js';
export { referenceArrayFilter, referenceFilter } from './builders/referenceFilters.js';
export { dateFilter, dateTimeFilter, numberFilter, textFilter } from './builders/typedFilters.js';
export { FilterChips, type FilterChipsProps } from './chips/FilterChips.js';
export type { FilterDefinition, FilterInputProps, FilterOperator, FiltersConfig } from './config/types.js';
export { StackedFilters, type StackedFiltersProps } from './form/StackedFilters.js';
export { StackedFiltersForm, type StackedFiltersFormProps } from './form/StackedFiltersForm.js';
export { useFilteredList, type UseFilteredListOptions } from './list/useFilteredList.js';
export { SavedFilters, type SavedFiltersProps } from './saved/SavedFilters.js';

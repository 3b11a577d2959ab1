export { FilterError, type FilterErrorCode } from './core/errors.js';
export type { Field, Relation, ResolvedField } from './core/fields.js';
export type { FieldType } from './core/fieldTypes.js';
export type { Operator } from './core/operators.js';
export type { Filter, TranslateOptions } from './core/options.js';
export { parseFilter } from './core/parseFilter.js';
export type { SerializedCondition } from './core/columns/storedTree.js';
export type {
    Bounds,
    Condition,
    FilterTree,
    Group,
    Negation,
    Primitive,
    Value as FilterValue,
} from './core/tree.js';
export type { Backend, Spelling, Spellings, Translator } from './translate/backend.js';
export { defineTranslator } from './translate/defineTranslator.js';
export type {
    Adapter,
    FilterCapabilities,
    FilteringProvider,
    ListParams,
    ListProvider,
    PerResource,
    WrapperOptions,
} from './provider/types.js';
export { withFilters } from './provider/withFilters.js';

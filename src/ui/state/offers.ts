import { countedField } from '../../core/counts.js';
import { isOperator } from '../../core/operators.js';
import { COUNT, QUANTIFIERS } from '../../core/syntax/entries.js';
import { hasFieldsUnder, hasRelation, quantifierOperator, relationCrossed } from '../config/relations.js';
import type { FilterOperator } from '../config/types.js';
import type { Allowed } from './listState.js';

// What a row can be set to. `within` is the to-many relation whose rows it is about, or '' for the record.

/** The app's word on a relation or array. Undefined leaves it to the backend. */
export const wishFor = ({ config, related }: Allowed, name: string): boolean | undefined =>
    config[name]?.related ?? related;

/** Whether "At least one" is on offer for a field. Most backends that have it also have "None" and "All". */
export function offersRows(allowed: Allowed, field: string, within: string): boolean {
    const { config, capabilities } = allowed;
    const wish = wishFor(allowed, field);
    if (wish === false || !hasRelation(config, field)) return false;
    // Outside its own relation, "Lines parts: none" would not say of which line.
    if (relationCrossed(config, field, within) || !hasFieldsUnder(config, field)) return false;
    return capabilities?.related?.(field) ?? !!wish;
}

const quantifiersOf = ({ capabilities }: Allowed, field: string): FilterOperator[] =>
    QUANTIFIERS.filter(quantifier => capabilities?.related?.(field, quantifier) ?? true).map(
        quantifierOperator,
    );

/** Whether a count that the config does not list is on offer. */
function offersCount(allowed: Allowed, field: string, within: string): boolean {
    const { config, capabilities } = allowed;
    const owner = field.slice(0, -COUNT.length);
    const wish = wishFor(allowed, owner);
    if (wish === false || relationCrossed(config, field, within)) return false;
    const { operators, type, array, related } = config[owner];
    // With no type, `many` may be said of a column of the related rows.
    const isOwnerOffered = !!operators?.length && !!(type ?? array);
    if (!related && !isOwnerOffered && !hasFieldsUnder(config, owner)) return false;
    if (!capabilities?.related) return !!wish;
    // A wrapper whose own `fields` do not declare the owner would take `_count` for a column.
    return !('declared' in capabilities) || countedField(capabilities.declared, field) !== undefined;
}

/** The field's own operators, before the backend is asked about each. */
function candidates(allowed: Allowed, field: string, within: string): readonly FilterOperator[] {
    const { operators = [], isImplied } = allowed.config[field] ?? {};
    return isImplied && operators.length > 0 && !offersCount(allowed, field, within) ? [] : operators;
}

function works({ capabilities }: Allowed, field: string, suffix: string, within: string): boolean {
    if (!capabilities) return true;
    // A wrapper passes an app's own suffix on to the provider, but has to translate a relation's filter whole.
    if (within && !isOperator(suffix)) return false;
    return capabilities.supports(field, suffix);
}

/** The operators of a field that the backend can answer. */
export const offeredOperators = (allowed: Allowed, field: string, within: string): FilterOperator[] => [
    ...(offersRows(allowed, field, within) ? quantifiersOf(allowed, field) : []),
    ...candidates(allowed, field, within).filter(({ value }) => works(allowed, field, value, within)),
];

/** The fields that have such an operator. */
export function offeredFields(allowed: Allowed, within: string): string[] {
    const isInside = (field: string): boolean => field.startsWith(`${within}.`) && field !== within + COUNT;
    const hasOperator = (field: string): boolean =>
        candidates(allowed, field, within).some(({ value }) => works(allowed, field, value, within)) ||
        offersRows(allowed, field, within);
    return Object.keys(allowed.config).filter(field => (!within || isInside(field)) && hasOperator(field));
}

import { readNumber } from '../../core/numbers.js';
import type { Filter } from '../../core/options.js';
import { findOperator, hasBuildersInput, shapeOf, takesValue } from '../config/operators.js';
import type { FilterDefinition, FilterOperator } from '../config/types.js';
import { NO_ID, type Row } from './items.js';
import { valueSchema } from './valueSchema.js';
import { isEmpty } from './values.js';

/** A stored condition on a field of the config, with one of that field's operators. */
export interface StoredCondition {
    field: string;
    definition: FilterDefinition;
    operator: FilterOperator;
    value: unknown;
    origin?: Filter;
}

/** The row that shows a stored condition. Undefined where no input could show its value. */
export function readRow(stored: StoredCondition): Row | undefined {
    const shown = asShown(stored);
    if (!shown) return undefined;
    const row: Row = { ...shown, kind: 'row', id: NO_ID, slot: NO_ID };
    const { operator, value } = row;
    const hasEmptyItem =
        shapeOf(operator.value) === 'multiple' && Array.isArray(value) && value.some(isEmpty);
    const isValid = valueSchema(row, problem => problem.text).safeParse(value).success;
    return isValid && !hasEmptyItem ? row : undefined;
}

/** The same condition in the spelling that the form has for it. */
function asShown(stored: StoredCondition): StoredCondition | undefined {
    const { definition, operator, value } = stored;
    const suffix = operator.value;
    const isNoValue = value === null || (value === '' && definition.blank);
    if (isNoValue && (suffix === 'eq' || suffix === 'neq')) {
        // List state would drop that value on the next Apply, so this one is not written back as it was.
        return asNullTest({ ...stored, origin: undefined }, suffix === 'eq' ? 'is_null' : 'not_null');
    }
    if (!takesValue(operator) && String(value) === 'false') {
        return asNullTest(stored, suffix === 'not_null' ? 'is_null' : 'not_null');
    }
    return hasBuildersInput(definition, operator) ? { ...stored, value: forBuildersInput(stored) } : stored;
}

function asNullTest(stored: StoredCondition, suffix: 'is_null' | 'not_null'): StoredCondition | undefined {
    const operator = findOperator(stored.definition, suffix);
    return operator && { ...stored, operator, value: true };
}

function forBuildersInput({ definition, operator, value }: StoredCondition): unknown {
    const needsList = shapeOf(operator.value) === 'multiple' && !Array.isArray(value);
    const shaped = needsList ? [value] : value;
    if (definition.type !== 'number' || definition.built?.picker) return shaped;
    // As text, a number's decimal point could be taken for the locale's digit grouping.
    const asNumber = (item: unknown) => readNumber(item) ?? item;
    return Array.isArray(shaped) ? shaped.map(asNumber) : asNumber(shaped);
}

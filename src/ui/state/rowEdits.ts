import { defaultValueOf, hasBuildersInput, typeOf } from '../config/operators.js';
import { isQuantifier } from '../config/relations.js';
import type { FilterOperator } from '../config/types.js';
import { carriedValue } from './carriedValue.js';
import { groupOf, type Group, type NewId, type Row } from './items.js';
import { isEmpty } from './values.js';

/** A row with its operator's default value, in a new slot. A relation's row starts with a blank one in it. */
export function startRow(choice: Pick<Row, 'id' | 'field' | 'definition' | 'operator'>, newId: NewId): Row {
    return {
        ...choice,
        kind: 'row',
        slot: newId(),
        value: defaultValueOf(choice.definition, choice.operator),
        where: isQuantifier(choice.operator)
            ? { ...groupOf('all', [{ kind: 'blank', id: newId() }]), id: newId() }
            : undefined,
    };
}

/** The value stays where the new operator takes the same shape, and a builder carries it into another. */
export function withOperator(row: Row, operator: FilterOperator, entered: unknown, newId: NewId): Row {
    const edited = { ...row, operator, origin: undefined, problem: undefined };
    if (row.where && isQuantifier(operator)) return edited;
    // A relation's conditions wait while it has another operator, such as a null test.
    if (row.where) return { ...startRow(edited, newId), earlier: { where: entered } };
    if (isQuantifier(operator)) {
        const started = startRow(edited, newId);
        return { ...started, where: (row.earlier?.where as Group | undefined) ?? started.where };
    }

    const wantsDefault = operator.defaultValue !== undefined && isEmpty(entered);
    if (typeOf(operator) === typeOf(row.operator)) return wantsDefault ? startRow(edited, newId) : edited;

    const started = startRow(edited, newId);
    const isBuilt = [row.operator, operator].every(each => hasBuildersInput(row.definition, each));
    if (!isBuilt) return started;
    const earlier = isEmpty(entered)
        ? { ...row.earlier }
        : { ...row.earlier, [typeOf(row.operator)]: entered };
    const value = carriedValue({ from: row.operator, to: operator, entered, earlier });
    return { ...started, earlier, value: value ?? started.value };
}

import type { Field } from '../../core/fields.js';
import { OPERATOR_TRAITS } from '../../core/operators.js';
import { isUuid } from '../../core/storages.js';
import type { Row } from '../types.js';
import { isWrong, type Answer, type Outcome } from './answers.js';
import type { Column } from './columns.js';
import { expectationOf } from './expectation.js';
import { keyOf } from './readList.js';
import type { Settings } from './settings.js';
import type { Misdeclaration } from './types.js';

/** For each field with wrong answers, the one property under which the server would have been right, if any. */
export function findMissingProperties(
    columns: Column[],
    outcomes: Outcome[],
    settings: Settings,
): Misdeclaration[] {
    const answers = outcomes.filter(outcome => outcome.kind === 'answer');
    return columns.flatMap(column => {
        const own = answers.filter(
            ({ probe }) => probe.parts.length === 1 && probe.parts[0].column === column,
        );
        if (!own.some(isWrong)) return [];
        const { name } = column.field;
        const problem = 'is filtered by the server as another kind of column than it is declared';
        const found = candidatesFor(column, own).find(more => {
            const fields = { ...settings.fields, [name]: { ...settings.fields![name], ...more } };
            return own.every(answer => isExplained(answer, column, { ...settings, fields }));
        });
        if (found) {
            const [[property, value]] = Object.entries(found);
            const advice = `Declare ${property}: ${typeof value === 'string' ? `'${value}'` : value}.`;
            return { field: name, problem, advice };
        }
        const advice = 'Declare its `values`, in the order that the server has them.';
        return hasOwnOrder(column, own) ? { field: name, problem, advice } : [];
    });
}

function candidatesFor({ field, type, values }: Column, answers: Answer[]): Field[] {
    const blanks = values.includes('') ? [{ blank: true }] : [];
    if (field.storage) return blanks;
    if (type === 'number') {
        // A server that ignores the field, or finds nothing by it, gives only one of these.
        const reads =
            answers.some(answer => answer.ids.length) &&
            answers.some(answer => !answer.ids.length && answer.missing.length);
        const isInUnits = values.every(Number.isInteger) && field.scale === undefined && reads;
        return isInUnits ? [{ scale: 2 }] : [{ storage: 'float4' }];
    }
    if (values.every(isUuid)) return [{ storage: 'uuid' }];
    return type === 'text' ? [...blanks, { storage: 'char' }, { storage: 'citext' }] : blanks;
}

function isExplained(answer: Answer, column: Column, settings: Settings): boolean {
    const { probe, ids, extra, missing } = answer;
    if (answer.hasDuplicates || answer.isMiscounted) return false;
    const returned = new Set(ids.map(String));
    const isReturned = (row: Row) => returned.has(keyOf(row));
    const given = [...extra, ...[...probe.selected].filter(isReturned)];
    const withheld = [
        ...missing,
        ...[...probe.excluded].filter(row => !isReturned(row) && !answer.isInDoubt),
    ];
    try {
        const expects = expectationOf(probe.filter, [column], settings);
        return given.every(row => expects(row) !== false) && !withheld.some(expects);
    } catch {
        // The probe's value means nothing on such a column.
        return false;
    }
}

/** Whether it is an enum on which only the order is wrong, as where a database follows the order of its type. */
function hasOwnOrder({ field }: Column, answers: Answer[]): boolean {
    const isOrder = ({ probe }: Answer) => OPERATOR_TRAITS[probe.parts[0].operator].family === 'order';
    const wrong = answers.filter(isWrong);
    const isRead = wrong.some(answer => answer.ids.length && !answer.hasAllRows);
    return field.type === 'enum' && !field.values && isRead && wrong.every(isOrder);
}

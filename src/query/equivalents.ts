import { isTemporal } from '../core/fieldTypes.js';
import { oppositeOf, type Operator } from '../core/operators.js';
import { isPeriod } from '../core/periods.js';
import type { Test } from './clauses.js';

export type Spelling = [operator: Operator, value: unknown];

type Said = Pick<Test, 'subject' | 'operator' | 'value'>;

function ofEquality({ subject: { field }, value }: Said): Spelling[] {
    const plain: Spelling[] = [
        ['eq', value],
        ['eq_any', [value]],
    ];
    const included: Spelling[] = [
        ['inc', [value]],
        ['inc_any', [value]],
    ];
    if (field.array) return [...included, ...plain];
    if (!isTemporal(field)) return [...plain, ...included];
    const period: Spelling[] = isPeriod(value) ? [['within', value]] : [];
    return [...period, ...plain, ['between', [value, value]], ...included];
}

/** The keys that say the same as a test, the most natural first. A config may offer only one of them. */
export function equivalentsOf(test: Said): Spelling[] {
    const { subject, operator, value } = test;
    const itself: Spelling = [operator, value];
    switch (operator) {
        case 'eq':
            return ofEquality(test);
        case 'eq_any':
            return subject.field.array ? [['inc_any', value], itself] : [itself, ['inc_any', value]];
        case 'gte':
            return [itself, ['between', [value, null]]];
        case 'lte':
            return [itself, ['between', [null, value]]];
        default:
            return [itself];
    }
}

/** The keys that select exactly the other rows. */
export const oppositesOf = (test: Said): Spelling[] =>
    equivalentsOf(test).flatMap(([operator, value]): Spelling[] => {
        const opposite = oppositeOf(operator);
        return opposite ? [[opposite, value]] : [];
    });

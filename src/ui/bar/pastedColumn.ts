import { OPERATOR_TRAITS, type Operator } from '../../core/operators.js';
import { SIGN_OF_BOUND } from '../../query/signs.js';
import { tokenize } from '../../query/tokenize.js';
import { asName, asValue } from '../../query/words.js';
import { cellsOf } from '../paste/cells.js';
import type { Stage } from './ticks.js';

const SIGNS: Record<string, string> = { ...SIGN_OF_BOUND, q: ':' };

/**
 * The query for a column that is pasted where a value goes. An input would join its lines with spaces, and 100, 101
 * and 102 would then be one number. Undefined for any other paste.
 */
export function queryWithColumn(
    pasted: string,
    before: string,
    stage: Stage | undefined,
): string | undefined {
    const values = cellsOf(pasted).map(asValue);
    if (values.length < 2) return undefined;
    if (!stage) {
        const last = [...tokenize(before)].at(-1);
        const awaitsValue = last?.kind === 'term' && last.values.at(-1)!.span[0] === before.length;
        return awaitsValue ? before + values.join(', ') : undefined;
    }
    const suffix = stage.operator.value as Operator;
    const { negates, shape } = OPERATOR_TRAITS[suffix];
    const start = `${negates ? '-' : ''}${asName(stage.field.path)}${SIGNS[negates ?? suffix] ?? '='}`;
    if (suffix === 'inc') return values.map(value => start + value).join(' ');
    if (suffix === 'starts_with') return `${start.slice(0, -1)}:${values.join('*, ')}*`;
    if (suffix === 'ends_with') return `${start.slice(0, -1)}:*${values.join(', *')}`;
    // Two lines might be the ends of a range, or not. As text that is no range, the stage says how to write one.
    return shape === 'range' ? undefined : start + values.join(', ');
}

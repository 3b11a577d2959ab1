import { isOperator, OPERATOR_TRAITS } from '../../core/operators.js';
import { relationCrossed } from '../config/relations.js';
import { MATCHES, type Group, type Row } from './items.js';
import type { Allowed } from './listState.js';
import { wishFor } from './offers.js';

/**
 * Whether a row across a relation asks for one related row, and so says the same inside "at least one". A negative
 * one is about all of them: `lines.lang_neq` is "no line is", which in there would become "a line is not".
 */
function asksForOneRow({ definition, operator }: Row): boolean {
    if (!isOperator(operator.value)) return false;
    const { negates, family } = OPERATOR_TRAITS[operator.value];
    // Each of its items may be found in another row.
    const isSpread = operator.value === 'inc' && !definition.array;
    // An app's own input can make a null test its opposite.
    const canBeNegative = family === 'null' && !!operator.input;
    return !negates && !isSpread && !canBeNegative;
}

/** The rows that a group ANDs, and that may each be met by another row of one to-many relation, by that relation. */
export function rowsApart(group: Group, allowed: Allowed, within: string): [relation: string, rows: Row[]][] {
    if (MATCHES[group.match].joins !== 'and') return [];
    const byRelation = new Map<string, Row[]>();
    for (const item of group.items) {
        if (item.kind !== 'row' || !asksForOneRow(item)) continue;
        const relation = relationCrossed(allowed.config, item.field, within);
        if (relation) byRelation.set(relation, [...(byRelation.get(relation) ?? []), item]);
    }
    // What a provider that is not wrapped makes of such keys is its own business.
    const isOurMeaning = (relation: string): boolean =>
        wishFor(allowed, relation) ?? !!allowed.capabilities?.related;
    return [...byRelation].filter(([relation, rows]) => rows.length > 1 && isOurMeaning(relation));
}

import { boundsOf, type Bound } from '../../src/core/bounds.js';
import { isUnixTime } from '../../src/core/columns/placeValue.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { condition } from '../../src/core/tree.js';
import { fieldAt, membersAt, type Table } from '../../src/schema/graphql/table.js';
import type { BuiltInBackend } from '../../src/translate/backend.js';
import { likePattern, type TextCondition } from '../../src/translate/like.js';
import { postgresDays } from '../../src/translate/postgresDays.js';
import { paddedRegexPattern, regexPattern } from '../../src/translate/regex.js';
import { allOf, anyOf, type BoolExp } from './boolExp.js';
import { columnOf, type Column } from './columns.js';
import { countOf } from './count.js';
import { jsonTest } from './json.js';

type Tests<Leaf> = (leaf: Leaf, column: Column) => BoolExp;

const COMPARISONS: Record<Bound, string> = { gt: '_gt', gte: '_gte', lt: '_lt', lte: '_lte' };

function bounds({ value }: SerializedCondition<'range'>): BoolExp {
    const tests: BoolExp = {};
    for (const [bound, limit] of boundsOf(value)) tests[COMPARISONS[bound]] = limit;
    return tests;
}

/** A pattern sees the padding of a char column. It must not end there, nor take it for a space of the text. */
function search(leaf: TextCondition, isNegated: boolean): BoolExp {
    const matches = (regex: string): BoolExp => (isNegated ? { _niregex: regex } : { _iregex: regex });
    const isPadded = leaf.field.storage === 'char';
    if (leaf.pattern !== undefined) return matches(isPadded ? paddedRegexPattern(leaf) : regexPattern(leaf));
    const meetsPadding = leaf.operator === 'ends_with' || leaf.value.endsWith(' ');
    if (!isPadded || !meetsPadding) {
        const pattern = likePattern(leaf);
        return isNegated ? { _nilike: pattern } : { _ilike: pattern };
    }
    const rest = leaf.operator === 'ends_with' ? '' : '.*[^ ]';
    return matches(regexPattern(leaf, ' *$') + rest);
}

/** `spelled` collects the conditions that the query was made of. */
export function hasura(table: Table | undefined, spelled: SerializedCondition[]): BuiltInBackend<BoolExp> {
    /** A spelling from the operators that it puts on a plain column. */
    const spelling =
        <Leaf extends SerializedCondition>(tests: Tests<Leaf>) =>
        (leaf: Leaf): BoolExp | undefined => {
            spelled.push(leaf);
            const column = columnOf(leaf, table);
            return leaf.field.jsonPath ? jsonTest(leaf, column) : column.test(tests(leaf, column));
        };

    /** JSON has no negations of its own. */
    const negation =
        <Leaf extends SerializedCondition>(tests: Tests<Leaf>) =>
        (leaf: Leaf): BoolExp | undefined =>
            leaf.field.jsonPath ? undefined : spelling(tests)(leaf);

    const like = spelling<TextCondition>(leaf => search(leaf, false));
    const unlike = negation<TextCondition>(leaf => search(leaf, true));

    return {
        name: 'Hasura',
        and: allOf,
        or: anyOf,
        not: part => ({ _not: part }),
        related({ name, path }, part = {}) {
            // The input of a relation is a bool_exp, while that of a column has no `_and`.
            const isRelation = !table || membersAt(table.types, table.input, path.split('.'))?._and;
            return isRelation ? { [name]: part } : undefined;
        },
        sameRow: true,
        count(count, scope) {
            spelled.push(condition(count, 'not_null', true));
            return countOf(count, scope, table);
        },
        ignoresAccents: true,
        nullIsUnknown: true,
        guardsWholeColumn: true,
        hasSubqueries: true,
        // PostgreSQL itself ignores the case of a citext, and the padding of a char in a comparison.
        storages: ['citext', 'char', 'json'],
        days: postgresDays,
        // `unix_seconds` does not say how large a number the column holds.
        storageOf: field => (table && isUnixTime(field) ? fieldAt(table, field.path)?.storage : undefined),
        operators: {
            eq: spelling(leaf => ({ _eq: leaf.value })),
            eq_any: spelling(leaf => ({ _in: leaf.value })),
            range: spelling(bounds),
            q: like,
            starts_with: like,
            ends_with: like,
            not_null: spelling(() => ({ _is_null: false })),
            inc: spelling(leaf => ({ _contains: leaf.value })),
            // Hasura has no overlap operator, and `_has_keys_any` misses numbers.
            inc_any: null,
            not_empty: spelling((_leaf, column) => ({ _neq: column.emptyArray })),
        },
        // No `_nin`: v3's Postgres connector lacks it, while `_not` around `_in` works on v2 and v3.
        negated: {
            eq: negation(leaf => ({ _neq: leaf.value })),
            q: unlike,
            starts_with: unlike,
            ends_with: unlike,
            not_null: negation(() => ({ _is_null: true })),
            not_empty: negation((_leaf, column) => ({ _eq: column.emptyArray })),
        },
    };
}

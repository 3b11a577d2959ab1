import { boundsOf } from '../../src/core/bounds.js';
import { FilterError } from '../../src/core/errors.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { Backend, Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import { escapeLike, type TextCondition } from '../../src/translate/like.js';
import { checkSeconds } from '../../src/translate/precision.js';
import { aliasOf, primaryKeyOf, refuseToMany, type Join } from './joins.js';
import type { NestCrudOptions } from './options.js';
import { allOf, anyOf, test, type Search } from './search.js';

/** A part of `s`, with the joins that it relies on. */
export interface Clause {
    search: Search;
    joins: Join[];
    /** The key and the column, where it tests just one. */
    leaf?: { key: string; column: string };
    /** Every test in it, by the key that it came from. */
    tests: { key: string; search: Search }[];
}

const leafClause = (key: string, column: string, search: Search): Clause => ({
    search,
    joins: [],
    leaf: { key, column },
    tests: [{ key, search }],
});

const groupClause = (search: Search, parts: Clause[]): Clause => ({
    search,
    joins: parts.flatMap(part => part.joins),
    tests: parts.flatMap(part => part.tests),
});

const searchesOf = (parts: Clause[]): Search[] => parts.map(part => part.search);

/** A relation is joined once, so two ANDed conditions on it would have to hold for one and the same related row. */
function and(parts: Clause[]): Clause {
    const picked = new Set<string>();
    for (const part of parts) {
        const picks = part.joins.filter(join => join.picksRows);
        const second = picks.find(join => picked.has(join.relation.path));
        if (second) refuseToMany(second, `look for two different rows of "${second.relation.path}"`);
        for (const { relation } of picks) picked.add(relation.path);
    }
    return groupClause(parts.length ? allOf(searchesOf(parts)) : {}, parts);
}

function not(part: Clause): Clause {
    const { search, joins, leaf } = part;
    const pick = joins.find(join => join.picksRows);
    if (pick) refuseToMany(pick, `select the records where no row of "${pick.relation.path}" matches`);
    const negation = { $not: [search] };
    if (!joins.length || !leaf) return { ...part, search: negation };
    // Behind a left join any column can be NULL, and `$not` drops those rows.
    return { ...part, search: anyOf([negation, test(leaf.column, '$isnull', true)]) };
}

function nestCrud(options: NestCrudOptions = {}): Backend<Clause> {
    function columnOf({ field }: SerializedCondition): string {
        const relation = field.relations.at(-1);
        return relation ? `${aliasOf(relation, options)}.${field.column}` : field.column;
    }

    function compare(condition: SerializedCondition, operator: string, value: unknown): Clause {
        for (const each of [value].flat()) checkSeconds(condition, each, 6);
        const column = columnOf(condition);
        return leafClause(condition.key, column, test(column, operator, value));
    }

    const withValue = (operator: string) => (condition: SerializedCondition) =>
        compare(condition, operator, condition.value);

    // The server puts the `%` around the text, and escapes nothing in it.
    const withText = (operator: string) => (condition: TextCondition) =>
        compare(condition, operator, escapeLike(condition.value));

    // The server writes `ARRAY[$1]` with no cast, which PostgreSQL takes for a text[].
    const withItems = (operator: string) => (condition: SerializedCondition<'inc' | 'inc_any'>) => {
        const { key, field, value } = condition;
        if (options.textArrays?.includes(field.name)) return compare(condition, operator, value.map(String));
        const reason = 'NestJS CRUD can only look inside a text[] column.';
        const wayOut = `If "${field.name}" is one, list it in \`textArrays\`.`;
        throw new FilterError('unsupported', key, `${reason} ${wayOut}`);
    };

    function range(condition: SerializedCondition<'range'>): Clause {
        const ends = boundsOf(condition.value).map(([bound, end]) => compare(condition, `$${bound}`, end));
        return leafClause(condition.key, columnOf(condition), allOf(searchesOf(ends)));
    }

    return {
        name: 'NestJS CRUD',
        and,
        or(parts) {
            const noRow = test(primaryKeyOf(undefined, options), '$isnull', true);
            return groupClause(parts.length ? anyOf(searchesOf(parts)) : noRow, parts);
        },
        not,
        related(relation, part, key) {
            if (part) {
                const join = { key, relation, picksRows: relation.many !== false };
                return { ...part, joins: [join, ...part.joins] };
            }
            // This holds for all of a record's joined rows or for none, so it picks none out.
            const column = `${aliasOf(relation, options)}.${primaryKeyOf(relation, options)}`;
            const exists = leafClause(key, column, test(column, '$notnull', true));
            return { ...exists, joins: [{ key, relation, picksRows: false }] };
        },
        nullIsUnknown: true,
        operators: {
            eq: withValue('$eq'),
            eq_any: withValue('$in'),
            range,
            q: withText('$contL'),
            starts_with: withText('$startsL'),
            ends_with: withText('$endsL'),
            not_null: withValue('$notnull'),
            inc: withItems('$contArr'),
            inc_any: withItems('$intersectsArr'),
            not_empty: condition => compare(condition, '$ne', '{}'),
        },
        negated: {
            eq: withValue('$ne'),
            eq_any: withValue('$notin'),
            q: withText('$exclL'),
            not_null: withValue('$isnull'),
        },
    };
}

export const toClause: Translator<Clause, NestCrudOptions> = /* @__PURE__ */ defineTranslator(nestCrud);

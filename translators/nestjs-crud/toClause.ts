import { boundsOf } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { filterError } from '../../src/core/errors.js';
import type { BuiltInBackend, Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import { escapeLike, type TextCondition } from '../../src/translate/like.js';
import { isPlainJson } from '../../src/translate/plainJson.js';
import { postgresDays } from '../../src/translate/postgresDays.js';
import { withMoneyPoint } from '../../src/translate/postgresMoney.js';
import { checkSeconds } from '../../src/translate/precision.js';
import { refuse } from '../../src/translate/refuse.js';
import { and, comparison, joined, not, nullTest, or, type Clause } from './clause.js';
import { aliasOf, primaryKeyOf } from './joins.js';
import type { ClauseOptions } from './options.js';
import { allOf, test, type Search } from './search.js';

const refuseJson = ({ key }: SerializedCondition): never =>
    refuse('NestJS CRUD', key, 'json', 'look into JSON');

function nestCrud(options: ClauseOptions = {}): BuiltInBackend<Clause> {
    function subjectOf({ key, field }: SerializedCondition) {
        const relation = field.relations.at(-1);
        const column = relation ? `${aliasOf(relation, options)}.${field.column}` : field.column;
        return { key, field, column };
    }

    /** The column passes each of these operators. */
    function passes(condition: SerializedCondition, operands: [operator: string, value: unknown][]): Clause {
        const subject = subjectOf(condition);
        const tests = operands.map(([operator, value]): Search => test(subject.column, operator, value));
        return comparison(subject, allOf(tests));
    }

    function compare(condition: SerializedCondition, ...operands: [string, unknown][]): Clause {
        if (condition.field.jsonPath) refuseJson(condition);
        function literalOf(value: unknown): unknown {
            if (Array.isArray(value)) return value.map(literalOf);
            checkSeconds(condition, value, 6);
            return withMoneyPoint(condition, value);
        }
        return passes(
            condition,
            operands.map(([operator, value]) => [operator, literalOf(value)]),
        );
    }

    /** The server has no way into JSON, but it can compare a whole jsonb document. */
    function compareDocument(condition: SerializedCondition, ...operands: [string, string][]): Clause {
        const { field } = condition;
        if (field.jsonPath!.length || isPlainJson(field, options.fields)) refuseJson(condition);
        return passes(condition, operands);
    }

    const withValue = (operator: string) => (condition: SerializedCondition) =>
        compare(condition, [operator, condition.value]);

    // The server puts the `%` around the text, and escapes nothing in it. Its `LOWER` drops a char's padding.
    const withText = (operator: string) => (condition: TextCondition) =>
        compare(condition, [operator, escapeLike(condition.value)]);

    // The server writes `ARRAY[$1]` with no cast, which PostgreSQL takes for a text[].
    const withItems = (operator: string) => (condition: SerializedCondition<'inc' | 'inc_any'>) => {
        const { key, field, value } = condition;
        if (field.jsonPath || options.textArrays?.includes(field.name)) {
            return compare(condition, [operator, value.map(String)]);
        }
        const reason = 'NestJS CRUD can only look inside a text[] column.';
        const wayOut = `If "${field.name}" is one, list it in \`textArrays\`.`;
        throw filterError('unsupported', key, `${reason} ${wayOut}`, 'operator');
    };

    function range(condition: SerializedCondition<'range'>): Clause {
        const ends = boundsOf(condition.value).map(([bound, end]): [string, unknown] => [`$${bound}`, end]);
        return compare(condition, ...ends);
    }

    function hasValue(condition: SerializedCondition): Clause {
        if (condition.field.jsonPath) return compareDocument(condition, ['$ne', 'null']);
        return nullTest(subjectOf(condition), false);
    }

    function hasNoValue(condition: SerializedCondition): Clause {
        const isNull = nullTest(subjectOf(condition), true);
        return condition.field.jsonPath ? or([isNull, compareDocument(condition, ['$eq', 'null'])]) : isNull;
    }

    function hasItems(condition: SerializedCondition): Clause {
        if (!condition.field.jsonPath) return compare(condition, ['$ne', '{}']);
        // jsonb sorts the lists that have items after the booleans, and before the objects.
        return compareDocument(condition, ['$gt', 'true'], ['$lt', '{}']);
    }

    return {
        name: 'NestJS CRUD',
        and,
        or,
        not,
        related(relation, part, key) {
            const column = `${aliasOf(relation, options)}.${primaryKeyOf(relation, options)}`;
            const exists = nullTest({ key, column }, false);
            // This holds for all of a record's joined rows or for none, so it picks none out.
            if (!part) return joined({ key, relation, picksRows: false }, exists);
            const join = { key, relation, picksRows: relation.many !== false };
            return joined(join, part.holdsOnNulls ? and([exists, part]) : part);
        },
        sameRow: true,
        nullIsUnknown: true,
        storages: ['citext', 'char', 'json'],
        storageOf: field => (options.intColumns?.includes(field.path) ? 'int4' : undefined),
        days: postgresDays,
        operators: {
            eq: withValue('$eq'),
            eq_any: withValue('$in'),
            range,
            q: withText('$contL'),
            starts_with: withText('$startsL'),
            ends_with: withText('$endsL'),
            not_null: hasValue,
            inc: withItems('$contArr'),
            inc_any: withItems('$intersectsArr'),
            not_empty: hasItems,
        },
        negated: {
            eq: withValue('$ne'),
            eq_any: withValue('$notin'),
            q: withText('$exclL'),
            not_null: hasNoValue,
        },
    };
}

export const toClause: Translator<Clause, ClauseOptions> = /* @__PURE__ */ defineTranslator(nestCrud);

import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { ResolvedField } from '../../src/core/fields.js';
import { isTemporal } from '../../src/core/fieldTypes.js';
import { valuesOf, type Primitive } from '../../src/core/tree.js';
import type { BuiltInBackend, Spelling } from '../../src/translate/backend.js';
import { mergeParts } from '../../src/translate/mergeParts.js';
import { midnightDays } from '../../src/translate/midnightDays.js';
import { refuse } from '../../src/translate/refuse.js';
import { cutFractions, onAnyNumberColumn, onAnyNumberList } from './fractions.js';
import { testJson, typeChecks } from './json.js';
import { hasNoJsonValue, type DbNull } from './jsonPlaces.js';
import { negations } from './negations.js';
import { isWholeRange, nullTest, wholeRange } from './nullTests.js';
import { boundTests, formsOf } from './operands.js';
import type { PrismaOptions, Where } from './options.js';
import { search } from './search.js';

const forms = (condition: SerializedCondition): unknown[][] =>
    valuesOf(condition).map(value => formsOf(condition, value));

function mayBeUnknown(condition: SerializedCondition): boolean {
    const { field, operator } = condition;
    const isNullTest = operator === 'not_null' && !field.array && !field.jsonPath && !isWholeRange(condition);
    return field.nullable !== false && !isNullTest;
}

const hasZone = (field: ResolvedField): boolean =>
    field.storage === 'timetz' || (field.storage === 'timestamptz' && isTemporal(field));

/** What `toPrisma` and the wrapper each have their own way to. */
interface Means {
    /** Any column of the model that takes `in`. */
    keyColumn: () => string;
    dbNull: DbNull;
}

export function prismaBackend(options: PrismaOptions, { keyColumn, dbNull }: Means): BuiltInBackend<Where> {
    const { register, around, negate } = negations();

    const hasNoValue = (condition: SerializedCondition): Where =>
        condition.field.jsonPath ? hasNoJsonValue(condition, dbNull) : nullTest(condition.field, true);

    function checkConnection({ key, field, operator }: SerializedCondition): void {
        if (field.jsonPath && options.nativeCollation)
            refuse('Prisma', key, 'json', 'look into JSON, except on PostgreSQL');
        if (operator === 'not_null' || !hasZone(field) || options.utcConnection) return;
        const wayOut =
            "Give PrismaPg `options: '-c timezone=UTC'`. If it is in UTC already, pass `utcConnection: true`.";
        refuse('Prisma', key, 'setup', `compare a ${field.storage} unless its connection is in UTC`, wayOut);
    }

    /** A spelling for any column, from one for those that hold no JSON. */
    const spelled =
        <P extends Primitive>(onColumn: Spelling<Where, P>): Spelling<Where, P> =>
        given => {
            const condition = given as SerializedCondition;
            const { field } = condition;
            checkConnection(condition);
            const where = field.jsonPath ? testJson(condition, dbNull) : onColumn(given);
            if (!where) return undefined;
            return register(where, place => {
                const checks = field.jsonPath ? typeChecks(condition, dbNull) : [];
                if (place === 'joined' && mayBeUnknown(condition))
                    checks.push({ NOT: hasNoValue(condition) });
                return mergeParts('AND', [where, ...checks]);
            });
        };

    function equalsAny(condition: SerializedCondition): Where | undefined {
        const all = forms(condition).flat();
        if (condition.operator === 'eq' && all.length === 1) {
            return onAnyNumberColumn(condition, { equals: all[0] });
        }
        // A Boolean has no `in`.
        return typeof all[0] === 'boolean' ? undefined : onAnyNumberColumn(condition, { in: all });
    }

    function holdsEvery(condition: SerializedCondition): Where {
        const items = forms(condition);
        if (items.every(item => item.length === 1))
            return onAnyNumberList(condition, { hasEvery: items.flat() });
        return { AND: items.map(item => ({ [condition.field.column]: { hasSome: item } })) };
    }

    return {
        name: 'Prisma',
        and: parts => around(parts, all => mergeParts('AND', all)),
        // Inside an AND, Prisma drops an empty OR, which then matches every row.
        or: parts => (parts.length ? around(parts, OR => ({ OR })) : { [keyColumn()]: { in: [] } }),
        not: negate,
        related: ({ name, many }, part = {}) =>
            around(
                [part],
                ([inner]) => ({ [name]: { [many ? 'some' : 'is']: inner } }),
                many ? 'subquery' : 'joined',
            ),
        sameRow: true,
        nullIsUnknown: true,
        hasSubqueries: true,
        // Prisma has no text filters on a `@db.Uuid`.
        storages: ['citext', 'char', 'json'],
        // On a `@db.Date`, Prisma cuts an instant to its day in UTC.
        days: (range, timeZone) => midnightDays(range, timeZone, true),
        operators: {
            eq: spelled<'eq'>(equalsAny),
            eq_any: spelled<'eq_any'>(equalsAny),
            range: spelled<'range'>(condition => onAnyNumberColumn(condition, boundTests(condition))),
            q: spelled<'q'>(condition => search(condition, options)),
            starts_with: spelled<'starts_with'>(condition => search(condition, options)),
            ends_with: spelled<'ends_with'>(condition => search(condition, options)),
            not_null: spelled<'not_null'>(condition =>
                isWholeRange(condition) ? wholeRange(condition.field) : nullTest(condition.field, false),
            ),
            inc: spelled<'inc'>(holdsEvery),
            inc_any: spelled<'inc_any'>(condition =>
                cutFractions(condition).length
                    ? undefined
                    : { [condition.field.column]: { hasSome: forms(condition).flat() } },
            ),
            not_empty: spelled<'not_null'>(({ field }) => ({ [field.column]: { isEmpty: false } })),
        },
        negated: { not_null: hasNoValue },
    };
}

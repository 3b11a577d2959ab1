import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { filterError, quote } from '../../src/core/errors.js';
import { readNumber } from '../../src/core/numbers.js';
import type { Members } from '../../src/schema/graphql/readSchema.js';
import { jsonColumnOf } from '../../src/schema/catalogFields.js';
import { fieldAt, memberAt, type Table } from '../../src/schema/graphql/table.js';
import { refuse } from '../../src/translate/refuse.js';
import type { BoolExp } from './boolExp.js';

/** A condition's column, as far as a schema shows it. */
export interface Column {
    /** Undefined where the schema lacks one of these operators on it. */
    test: (tests: BoolExp) => BoolExp | undefined;
    /** The operand of `_eq` for an array with no items. */
    emptyArray: unknown;
}

/** The graphql-default naming convention writes `_isNull`. */
const camelCase = (operator: string): string =>
    operator.replace(/(?!^)_(.)/g, (_, letter: string) => letter.toUpperCase());

function operand(value: unknown, takesText: boolean): unknown {
    if (Array.isArray(value)) return value.map(item => operand(item, takesText));
    if (typeof value !== 'number' && typeof value !== 'bigint') return value;
    // JSON has no bigint.
    return takesText ? String(value) : readNumber(value);
}

export function columnOf({ key, field, operator }: SerializedCondition, table?: Table): Column {
    const relation = field.relations.at(-1);
    const path = relation ? `${relation.path}.${field.column}` : field.column;
    const input = table && memberAt(table.types, table.input, path);
    if (table && !input && path !== 'id') refuseUnknown(key, path, table);
    const offered: Members | undefined = input && table.types[input.named];
    const inSchema = table && fieldAt(table, path);
    if (inSchema && !field.type && !field.jsonPath && operator !== 'not_null') {
        const wayOut = 'Test it for null, or give the field a `type` to let the database compare it.';
        refuse('Hasura', key, 'setup', 'compare this type of column as other backends do', wayOut);
    }
    const isText = inSchema?.type === 'text' || inSchema?.type === 'enum';
    // As text, 10 is below 9, and 1.5 is not 1.50. Such numbers are left for Hasura to refuse.
    const takesText = isText && operator !== 'range' && (field.type !== 'number' || !!field.integer);

    function test(tests: BoolExp): BoolExp | undefined {
        const spelled: BoolExp = {};
        for (const name in tests) {
            const spelling = offered ? [name, camelCase(name)].find(each => offered[each]) : name;
            if (!spelling) return undefined;
            spelled[spelling] = operand(tests[name], takesText);
        }
        const where: BoolExp = {};
        where[field.column] = spelled;
        return where;
    }

    // An array that is shown as a scalar, such as `_text`, takes PostgreSQL's literal.
    return { test, emptyArray: offered?._eq?.type.startsWith('_') ? '{}' : [] };
}

function refuseUnknown(key: string, path: string, table: Table): never {
    const json = jsonColumnOf(table.catalog, table.resource, path);
    const fix = json ? `To look into JSON, list ${quote(json)} in \`fields\` too.` : 'Check the key.';
    throw filterError(
        'unknown_field',
        key,
        `the schema has no column ${quote(path)}. ${fix}`,
        'unknown_field',
    );
}

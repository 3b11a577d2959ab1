import { toHasura } from 'ra-stacked-filters/hasura';
import { describe, expect, it } from 'vitest';
import { fieldAt, findTable } from '../../src/schema/graphql/table.js';
import { errorOf } from '../core/outcomes.js';
import { hasRealSchemas, realSchema, tablesOf } from './realSchemas.js';
import { tableOf } from './tableOf.js';

const V3 = { suffix: 'BoolExp' };
const SQL_SERVER = { suffix: '_mssql_comparison_exp' };

/** Translates for a table whose column `c` has this scalar. */
const on = (scalar: string, filter, shape = {}, field?: object) =>
    toHasura(filter, {
        schema: tableOf({ c: scalar }, shape),
        resource: 'things',
        timeZone: 'Europe/Berlin',
        fields: field && { c: field },
    });

const NO_ROW = { _or: [] };
const day = { _gte: '2024-03-09T23:00:00.000Z', _lt: '2024-03-10T23:00:00.000Z' };

describe("a Hasura column's scalar tells how it is stored", () => {
    it.each([
        ['Int', {}, { c: 3e9 }, NO_ROW],
        ['smallint', {}, { c_lt: 40_000 }, { c: { _is_null: false } }],
        ['bigint', {}, { c: '9007199254740993' }, { c: { _eq: '9007199254740993' } }],
        ['uuid', {}, { c: 'abc' }, NO_ROW],
        ['money', {}, { c_gte: 19.994 }, { c: { _gte: 20 } }],
        ['time', {}, { c: '9:30' }, { c: { _gte: '09:30', _lt: '09:31' } }],
        ['Float', {}, { c: 16_777_217 }, { c: { _eq: 16_777_216 } }],
        ['Float', { suffix: 'ComparisonExp' }, { c: 1e39 }, NO_ROW],
        ['Float', SQL_SERVER, { c: 16_777_217 }, { c: { _eq: 16_777_217 } }],
        ['Text', { ...V3, more: '_ilike' }, { c_q: 'a' }, { c: { _ilike: '%a%' } }],
        ['Int4', V3, { c_gte: '1.5' }, { c: { _gte: 2 } }],
        ['Int32', V3, { c: 3e9 }, NO_ROW],
        ['Bool', V3, { c: 'true' }, { c: { _eq: true } }],
        ['Timestamp', V3, { c: '2024-03-10' }, { c: day }],
        ['sales_Timestamptz', V3, { c: '2024-03-10' }, { c: day }],
        ['sales_Date', V3, { c: '2024-03-10T12:00' }, { c: { _eq: '2024-03-10' } }],
        ['datetime2', SQL_SERVER, { c: '2024-03-10' }, { c: day }],
        ['uniqueidentifier', SQL_SERVER, { c: 'abc' }, NO_ROW],
        ['email_address', { more: '_ilike' }, { c_q: 'a' }, { c: { _ilike: '%a%' } }],
        ['_text', {}, { c_not_null: true }, { c: { _neq: '{}' } }],
        ['json', {}, { c_not_null: true }, { c: { _is_null: false } }],
        ['geometry', {}, { c_is_null: true }, { c: { _is_null: true } }],
        // These are enums, whatever their names end in.
        ['allocated_time', {}, { c: 'none' }, { c: { _eq: 'none' } }],
        ['Interval', {}, { c: 'monthly' }, { c: { _eq: 'monthly' } }],
    ])('%s %j takes %j', (scalar, shape, filter, where) => expect(on(scalar, filter, shape)).toEqual(where));

    it.each([
        ['ntext', { ...SQL_SERVER, more: '_like' }, { c_q: 'a' }],
        ['_uuid', {}, { c_inc: ['aaaaaaaa-1111-4111-8111-aaaaaaaaaaaa'] }],
        ['json', {}, { c: 'a' }],
        ['json', {}, { 'c.key': 'a' }],
        ['bpchar', { more: '_ilike' }, { c_ends_with: 'a' }],
    ])('%s %j cannot take %j', (scalar, shape, filter) => {
        expect(errorOf(() => on(scalar, filter, shape))).toMatchObject({ code: 'unsupported' });
    });

    it.each(['geometry', 'tsvector', 'interval', 'bytea', 'timetz', 'tstzrange', 'sales_Interval'])(
        '%s is compared only where the field has a type',
        scalar => {
            const shape = scalar.startsWith('sales') ? V3 : {};
            expect(errorOf(() => on(scalar, { c: 'a' }, shape))).toMatchObject({
                code: 'unsupported',
                message: expect.stringContaining('give the field a `type`'),
            });
            expect(on(scalar, { c: 'a' }, shape, { type: 'text' })).toEqual({ c: { _eq: 'a' } });
        },
    );

    it.each([
        ['date', { type: 'date' }, { c: '2024-03-10' }, { c: { _eq: '2024-03-10' } }],
        ['String', { type: 'date' }, { c: '2024-03-10' }, { c: { _eq: '2024-03-10' } }],
        ['timestamp', { type: 'date' }, { c: '2024-03-10T12:00' }, { c: day }],
        ['Int', { storage: 'unix_seconds' }, { c_gte: '2024-03-10' }, { c: { _gte: 1_710_025_200 } }],
        ['Int', { storage: 'unix_seconds' }, { c_gte: '2040-01-01' }, NO_ROW],
        ['bigint', { storage: 'unix_millis' }, { c_gte: '2024-03-10' }, { c: { _gte: 1_710_025_200_000 } }],
        ['Int', { scale: 2 }, { c: 19.99 }, { c: { _eq: 1999 } }],
        ['bigint', { serialize: BigInt }, { c: '9007199254740993' }, { c: { _eq: '9007199254740993' } }],
        ['String', { type: 'id' }, { c_eq_any: [7] }, { c: { _in: ['7'] } }],
        ['stage', { values: ['new', 'paid'] }, { c_q: 'AI' }, { c: { _in: ['paid'] } }],
    ])('%s declared %j takes %j', (scalar, field, filter, where) => {
        expect(on(scalar, filter, {}, field)).toEqual(where);
    });

    it('says what to list where `fields` has a key of a JSON column, but not the column', () => {
        const options = { schema: tableOf({ c: 'jsonb' }), resource: 'things', fields: { 'c.key': {} } };
        expect(() => toHasura({ 'c.key': 1 }, options)).toThrow('list "c" in `fields` too');
    });
});

describe.skipIf(!hasRealSchemas)('in the real schemas', () => {
    it('only the enums of PostgreSQL are taken for enums, and only bytes for what cannot be compared', () => {
        const [enums, opaque] = [new Set<string>(), new Set<string>()];
        for (const name of ['carnet-de-bord', 'onlydust-marketplace', 'worldcoin-developer-portal']) {
            const schema = realSchema(name);
            for (const resource of tablesOf(schema).keys()) {
                const table = findTable(schema, resource, 'where')!;
                for (const column of Object.keys(table.row).filter(each => table.input![each])) {
                    const { type, values, storage } = fieldAt(table, column) ?? { type: 'aggregate' };
                    if (type === 'enum' && !values) enums.add(table.row[column]!.named);
                    if (!type && !storage) opaque.add(table.row[column]!.named);
                }
            }
        }
        expect([...opaque]).toEqual(['bytea']);
        expect([...enums].filter(name => !name.endsWith('_enum')).sort()).toEqual([
            'action_environment',
            'allocated_time',
            'contact_channel',
            'contribution_status',
            'contribution_type',
            'currency',
            'github_ci_checks',
            'github_code_review_outcome',
            'profile_cover',
            'project_visibility',
            'rp_registration_mode',
            'rp_registration_status',
        ]);
    }, 60_000);
});

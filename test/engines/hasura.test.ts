import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasuraProvider } from '../backends/hasura/backend.js';
import { COLUMN_TABLES, itemsBackends, questionRefusals } from '../backends/hasura/items.js';
import { startHasura } from '../backends/hasura/standIn.js';
import { idsFrom } from '../backends/listIds.js';
import { options, records } from '../conformance/columns/fixtures.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { propertyRun } from './propertyRun.js';

const standIn = await startHasura(`${COLUMN_TABLES}
    create table size (value text primary key);
    insert into size values ('large'), ('small');
    create table docs (id int primary key, doc jsonb, size text references size, codes char(3)[], mails citext[]);`);
afterAll(() => standIn.close());
const { provider } = await hasuraProvider(standIn.url);

const { runs, seed } = propertyRun as Required<typeof propertyRun>;

for (const backend of itemsBackends(standIn, provider)) {
    describeColumns(backend, { runs: runs / 10, seed });
    describeScopes(backend, { runs: runs / 40, seed });
    describeQuestions({ ...backend, refusals: questionRefusals }, { runs: runs / 5, seed });
}

describe('with its schema and no fields', () => {
    const select = (filter, resource = 'items') =>
        idsFrom(withHasuraFilters(provider, { timeZone: 'Europe/Berlin' }), filter, resource);
    beforeAll(async () => {
        await standIn.load(records);
        await standIn.load({
            docs: [
                { id: 1, size: 'large', codes: ['a'], mails: ['A@b'] },
                { id: 2, size: 'small' },
            ],
        });
    });

    it.each([
        [{ pages_eq: 3e9 }, []],
        [{ qty_lt: 40_000 }, [1, 2, 4, 5, 6]],
        [{ ref_eq: 'abc' }, []],
        [{ big_eq: '9007199254740993' }, [1]],
        [{ code_ends_with: 'b' }, [1, 4]],
        [{ ratio_eq: 4.7 }, [1]],
        [{ fee_gte: 19.994 }, [1, 6]],
        [{ opens_eq: '09:30' }, [2, 3]],
        [{ 'meta.color_eq': 7 }, [5]],
        [{ meta: { box: { sealed_neq: true } } }, [2, 3, 4, 5, 6]],
        [{ labels_inc: ['a'] }, [1, 6]],
        [{ 'lines._count_gte': 2, 'lines._some': { lang_eq: 'fr', stars_lt: 2 } }, [1]],
    ])('%j selects %j', async (filter, ids) => expect(await select(filter)).toEqual(ids));

    it.each([
        [{ size_eq: 'huge' }, []],
        [{ size_q: 'ALL' }, [2]],
        [{ codes_inc: ['a '], mails_inc: ['a@B'] }, [1]],
    ])('%j selects the docs %j', async (filter, ids) => expect(await select(filter, 'docs')).toEqual(ids));

    it('finishes in memory what cannot be said of JSON', async () => {
        const patient = withHasuraFilters(provider, { ...options, clientFallback: { maxRows: 10 } });
        expect(await idsFrom(patient, { 'meta.color_q': 'RED', 'meta.size_gt': 9 }, 'items')).toEqual([2]);
    });
});

describe('on JSON of every shape', () => {
    const scalars = [null, 'a', '7', 7, 8.5, true];
    const lists = [[], [null], ['a'], [7], ['7', 'a'], [['a']], [{ k: 'a' }], ['k']];
    const values = [...scalars, ...lists, {}];
    const documents = [...values, ...values.map(k => ({ k })), ...values.map(k => ({ k: { k } }))];
    const rows = [...documents.map((doc, id) => ({ id, doc })), { id: 99, doc: null }];
    beforeAll(async () => {
        await standIn.load({ docs: [{ id: 99 }] });
        const insert =
            'insert into docs select n - 1, doc from jsonb_array_elements($1::text::jsonb) with ordinality as t(doc, n)';
        await standIn.db.query(insert, [JSON.stringify(documents)]);
    });

    it.each([
        ['doc', { type: 'json' }, 'not_null', true],
        ['doc', { type: 'text' }, 'eq', 'a'],
        ['doc', { type: 'number' }, 'gt', 7],
        ['doc', { type: 'number' }, 'lte', 7],
        ['doc', { type: 'text', array: true }, 'not_null', true],
        ['doc', { type: 'text', array: true }, 'inc', ['a']],
        ['doc', { type: 'id', array: true }, 'inc', [7, 'a']],
        ['doc', { type: 'number', array: true }, 'inc_any', [7, 8]],
        ['doc.k', {}, 'not_null', true],
        ['doc.k', {}, 'eq_any', ['7', true]],
        ['doc.k', { type: 'id' }, 'eq', '7'],
        ['doc.k', { type: 'id' }, 'eq', '07'],
        ['doc.k', { type: 'text', array: true }, 'inc', ['a']],
        ['doc.k.k', { type: 'text' }, 'eq', 'a'],
        ['doc.k.k', { type: 'text', array: true }, 'inc_any', ['a', '7']],
    ])('%s as %j, under %s %j, selects what memory does', async (name, field, operator, value) => {
        const doc = { storage: 'jsonb' };
        const fields = { doc, [name]: { ...(name === 'doc' && doc), ...field } };
        const filter = { [`${name}_${operator}`]: value };
        for (const each of [filter, { _not: filter }]) {
            const expected = rows.filter(toPredicate(each, { fields })).map(row => row.id);
            expect(await idsFrom(withHasuraFilters(provider, { fields }), each, 'docs')).toEqual(expected);
        }
    });
});

describe("Hasura's error about a condition becomes a FilterError that names its key", () => {
    beforeAll(() => standIn.load(records));

    it.each([
        ['stage_eq', 'gone', undefined, 'invalid_value', '`values`'],
        ['stage_neq_any', ['new', 'gone'], undefined, 'invalid_value', 'enum stage: "gone"'],
        ['ref_eq', 'abc', null, 'invalid_value', '`storage`'],
        ['qty_gt', 40_000, null, 'invalid_value', 'out of range'],
        ['day_eq', '2024-02-30', null, 'invalid_value', '2024-02-30'],
        ['pages_eq_any', [1, 3e9], null, 'invalid_value', '`storage`'],
        ['lines.stars_gt', 'many', null, 'invalid_value', '`type`'],
        ['ref_q', 'a', null, 'unsupported', '_ilike'],
        ['owner.nope_eq', 1, null, 'unknown_field', 'no "nope"'],
    ])('%s: %j, with the schema %s', async (key, value, schema, code, words) => {
        const filter = { name_neq: 'plain', [key]: value, id_gt: 0 };
        await expect(idsFrom(withHasuraFilters(provider, { schema }), filter, 'items')).rejects.toMatchObject(
            {
                name: 'FilterError',
                code,
                key,
                message: expect.stringContaining(words),
            },
        );
    });

    it('and so it does for rows that it may not count', async () => {
        const wrapped = withHasuraFilters(provider, {
            schema: null,
            fields: { owner: { type: 'relation', many: true } },
        });
        await expect(idsFrom(wrapped, { 'owner._count_gt': 1 }, 'items')).rejects.toMatchObject({
            code: 'unsupported',
            key: 'owner._count_gt',
        });
    });

    it('and so it does for a number on a column of text', async () => {
        const wrapped = withHasuraFilters(provider, { fields: { note: { type: 'number' } } });
        await expect(idsFrom(wrapped, { note_gt: 9 }, 'items')).rejects.toMatchObject({ key: 'note_gt' });
    });

    it("but one about the provider's own key stays as it is", async () => {
        const filter = { stage: 'gone', id_gt: 0 };
        const error = await idsFrom(withHasuraFilters(provider), filter, 'items').catch(caught => caught);
        expect([error.name === 'FilterError', error.message]).toEqual([
            false,
            expect.stringContaining('"gone"'),
        ]);
    });
});

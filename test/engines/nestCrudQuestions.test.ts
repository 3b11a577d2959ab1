import crudProvider from 'ra-data-nestjsx-crud';
import { toNestCrud, withNestCrudFilters } from 'ra-stacked-filters/nestjs-crud';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { idsFrom, selectThrough } from '../backends/listIds.js';
import { allowsAny, counts, ignoresAccents, isCount, isQuantifier } from '../backends/questions.js';
import { keysOf, type Key } from '../conformance/keysOf.js';
import { options, records } from '../conformance/questions/fixtures.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { describeLargeQuestions } from './largeQuestions.js';
import { entities, Item } from './nestCrud/entities.js';
import { needsMoreThanOneJoin } from './nestCrud/refusals.js';
import { postgresDatabase } from './postgresDatabase.js';
import { shareOfRun } from './propertyRun.js';
import { startNestCrud } from './servers/nestCrud.js';

const joinsWith = (settings: object, ofItems?: string, ofLines?: string) => ({
    owner: settings,
    lines: settings,
    'owner.items': { ...settings, alias: ofItems },
    'owner.items.lines': { ...settings, alias: ofLines },
});
const JOINS = {
    items: joinsWith({}, 'others', 'other_lines'),
    eager: joinsWith({ eager: true }, 'others', 'other_lines'),
    twice: joinsWith({}, 'others'),
    orphan: joinsWith({}, undefined, 'other_lines'),
};

const { url: databaseUrl, load } = await postgresDatabase('nest_crud_questions');
const routes = Object.entries(JOINS).map(([path, join]) => [path, { entity: Item, query: { join } }]);
const server = await startNestCrud(databaseUrl, entities, Object.fromEntries(routes));
afterAll(server.stop);

const provider = crudProvider(server.url);
const wrap = (given: object = options) =>
    withNestCrudFilters(provider, resource => ({ join: JOINS[resource], ...given }));

/** What docs/backends/nestjs-crud.md says that one join of each to-many relation cannot answer. */
function needsAnotherJoin(filter: Filter, given: TranslateOptions): boolean {
    const keys = keysOf(filter, given);
    const isUnder = (key: Key, quantifiers: number) =>
        key.groups.filter(group => /^_(some|none|every)$/.test(group)).length > quantifiers;
    const isOfNoRow = (key: Key) =>
        isCount(key) ||
        /^_(none|every)$/.test(key.operator) ||
        key.groups.some(group => /^_(none|every)$/.test(group));
    const relations = [
        keys.filter(key => key.field.startsWith('lines') && !isUnder(key, 0)),
        keys.filter(key => key.field.startsWith('owner.items') && (isQuantifier(key) || isCount(key))),
    ];
    const isAboutAny = (key: Key) => key.field === 'lines._count' && !given.scopes;
    return relations.some(all => {
        const picking = all.filter(key => !isAboutAny(key));
        return needsMoreThanOneJoin(picking) || picking.some(isOfNoRow);
    });
}

const allows = (filter: Filter, given: TranslateOptions) =>
    allowsAny(counts, ignoresAccents)(filter, given) || needsAnotherJoin(filter, given);

const alone = { name: 'NestJS CRUD', load, select: selectThrough(wrap, 'items') };
const refusals = { allows, cases: 23, share: 0.5 };
describeQuestions({ ...alone, refusals }, shareOfRun(0.2));
describeLargeQuestions(alone, { unsupported: /accents|count|(times|of) _some|^(300|1,000) words/ });

async function get(filter: Filter, given: TranslateOptions): Promise<number[]> {
    const query = new URLSearchParams(toNestCrud(filter, { ...given, join: JOINS.items }));
    const rows = await (await fetch(`${server.url}/items?${query}`)).json();
    return rows.map(row => row.id);
}
describeQuestions({ name: 'toNestCrud', load, select: get, refusals }, shareOfRun(0.1));

describeQuestions(
    {
        name: 'NestJS CRUD with clientFallback and eager relations',
        load,
        select: selectThrough(given => wrap({ ...given, clientFallback: { maxRows: 100 } }), 'eager'),
    },
    shareOfRun(0.05),
);

describe('on the records of the question cases', () => {
    beforeAll(() => load(records));

    it.each([
        ['twice', 'owner.items.lines'],
        ['orphan', 'owner.items'],
    ])('asks for the alias that the controller "%s" lacks', async (resource, relation) => {
        const filter = { 'lines._some': { lang_eq: 'fr' }, 'owner.items.lines._some': { lang_eq: 'en' } };
        expect(await idsFrom(wrap(), filter, 'items')).toEqual([1]);
        await expect(idsFrom(wrap(), filter, resource)).rejects.toMatchObject({
            code: 'unsupported',
            message: expect.stringContaining(`Give "${relation}" an \`alias\``),
        });
    });

    it('traces a bare 500 to its key inside _some', async () => {
        const filter = { 'lines._some': { lang_eq: 'fr', stars_gt: 3_000_000_000 } };
        await expect(idsFrom(wrap({}), filter, 'items')).rejects.toMatchObject({
            code: 'unsupported',
            key: 'lines.stars_gt',
        });
    });
});

import { toSql, type SqlOptions } from 'ra-stacked-filters/sql';
import type { Filter } from 'ra-stacked-filters/translators';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { cases, options, records } from '../conformance/fixtures.js';
import { describeCrowdedQuestions, describeQuestions } from '../conformance/questions/suite.js';
import { describeBackend } from '../conformance/suite.js';
import { edgeData, edgeOptions } from './edges/data.js';
import { describeEdges } from './edges/describeEdges.js';
import { propertyRun } from './propertyRun.js';

export interface SqlEngine {
    name: string;
    dialect: SqlOptions['dialect'];
    load: (data: object) => unknown;
    query: (sql: string, params: unknown[]) => Promise<{ id: number }[]> | { id: number }[];
}

const boss = { table: 'people', on: { boss_id: 'id' } };
const reports = { table: 'people', on: { id: 'boss_id' } };
const teams = [
    { table: 'memberships', on: { id: 'person_id' } },
    { table: 'teams', on: { team_id: 'id' } },
];
export const relations = {
    author: { table: 'authors', on: { author_id: 'id' } },
    comments: { table: 'comments', on: { id: 'post_id' } },
    owner: { table: 'owners', on: { owner_id: 'id' } },
    lines: { table: 'lines', on: { id: 'item_id' } },
    'owner.items': { table: 'items', on: { id: 'owner_id' }, indexed: true },
    'owner.items.lines': { table: 'lines', on: { id: 'item_id' }, indexed: true },
    boss,
    reports,
    teams,
    'boss.boss': boss,
    'boss.teams': teams,
    'reports.boss': boss,
    'reports.reports': reports,
};

export const selectFrom =
    ({ dialect, query }: SqlEngine, table: string) =>
    async (filter: Filter, given: SqlOptions): Promise<number[]> => {
        const { sql, params } = toSql(filter, { dialect, table, relations, ...given });
        return (await query(`select id from ${table} where ${sql} order by id`, params)).map(row => row.id);
    };

/** Everything that each dialect must pass. */
export function describeSql(engine: SqlEngine, failures?: Parameters<typeof describeEdges>[2]): void {
    const { name, dialect, load, query } = engine;
    beforeAll(async () => void (await load(edgeData)));
    describeBackend({ name, load, select: selectFrom(engine, 'posts') }, propertyRun);
    describeEdges(name, filter => selectFrom(engine, 'people')(filter, edgeOptions), failures);

    const items = { name, load, select: selectFrom(engine, 'items') };
    describeColumns(items, propertyRun);
    describeScopes(items, { ...propertyRun, runs: propertyRun.runs! / 4 });
    describeQuestions(items, propertyRun);
    describeCrowdedQuestions(items, { ...propertyRun, runs: propertyRun.runs! / 20 });

    describe(`${name}, in a larger query`, () => {
        beforeAll(async () => void (await load(records)));

        it('no case escapes a condition that is ANDed in front of it', async () => {
            for (const { filter, ids } of cases) {
                const { sql, params } = toSql(filter, {
                    ...options,
                    dialect,
                    relations,
                    table: 'p',
                    firstParam: 2,
                });
                const own = `p.id <= ${dialect === 'postgres' ? '$1' : '?'}`;
                const rows = await query(`select id from posts p where ${own} and ${sql} order by id`, [
                    5,
                    ...params,
                ]);
                expect(
                    rows.map(row => row.id),
                    sql,
                ).toEqual(ids.filter(id => id <= 5));
            }
        });

        it('folds many demands on a relation, through a join table and at a second step', async () => {
            const names = Array.from({ length: 300 }, (_, index) => `${index % 2 ? 'T' : 't'}${index >> 1}`);
            const teams = names.map((name, id) => ({ id, name }));
            // Person 1 lacks only the last team, whose name differs from another's in its case.
            const memberships = [0, 1].flatMap(person_id =>
                teams.slice(0, 300 - person_id).map(({ id }) => ({ person_id, team_id: id })),
            );
            await load({ ...edgeData, teams, memberships });
            const ids = teams.map(team => team.id);
            const fields = { ...edgeOptions.fields, 'teams.id': { type: 'id', integer: true } } as const;
            const select = (filter: Filter) => selectFrom(engine, 'people')(filter, { fields });
            expect(await select({ 'teams.name_inc': names })).toEqual([0]);
            expect(await select({ 'teams.name_inc': names.slice(0, -1) })).toEqual([0, 1]);
            expect(await select({ _not: { 'teams.id_inc': [...ids, '0'] } })).toEqual([1, 2, 3]);
            expect(await select({ 'boss.teams.name_inc': names })).toEqual([1]);
            await load(edgeData);
        });

        it('ignores the case of every letter up to Armenian, and of later alphabets', async () => {
            const early = Array.from({ length: 0x590 }, (_, code) => String.fromCodePoint(code));
            const capitals = [...early, ...'ẠᲐᎠⰀ𐐀𞤀'].filter(
                char => char.toLowerCase() !== char && char.toLowerCase().toUpperCase() === char,
            );
            const people = capitals.map((char, id) => ({ id, name: `${char}.${char.toLowerCase()}` }));
            await load({ people });
            const missed: string[] = [];
            for (const [id, char] of capitals.entries()) {
                const text = `${char.toLowerCase()}.${char}`;
                const filter = { name_starts_with: text, name_ends_with: text, name_nq: `${text}.` };
                const byWords = { ...edgeOptions, search: ['name'], words: true };
                const ids = await selectFrom(engine, 'people')({ ...filter, q: text }, byWords);
                if (ids.join() !== String(id)) missed.push(char);
            }
            await load(edgeData);
            expect(capitals.length).toBeGreaterThan(400);
            expect(missed).toEqual([]);
        });

        it('takes each Latin letter with and without its accents as the same, however they are written', async () => {
            const letters = Array.from({ length: 0x1f00 }, (_, code) => String.fromCharCode(code)).filter(
                letter => /^[a-zA-Z]\p{M}+$/u.test(letter.normalize('NFD')),
            );
            const names = [...letters, ...letters.map(letter => letter.normalize('NFD'))];
            await load({ people: names.map((name, id) => ({ id, name: `<${name}>` })) });
            const fields = { name: { type: 'text', ignoreAccents: true } } as const;
            const select = (filter: Filter) => selectFrom(engine, 'people')(filter, { fields });
            const baseOf = (name: string) => name.normalize('NFD')[0].toLowerCase();
            for (const base of new Set(letters.map(baseOf))) {
                const ids = [...names.keys()].filter(id => baseOf(names[id]) === base);
                expect(await select({ name_q: `<${base}>` }), base).toEqual(ids);
                expect(await select({ name_ends_with: `${names[ids[0]]}>` }), base).toEqual(ids);
            }
            expect(letters.length).toBeGreaterThan(450);

            await load({ people: [{ id: 1, name: 'ố'.repeat(50) }] });
            expect(await select({ name_starts_with: 'o'.repeat(50), name_nq: 'o'.repeat(200) })).toEqual([1]);
            await load(edgeData);
        });

        it('counts through a join table, and within a relation of a table to itself', async () => {
            const teams = [0, 1, 2].map(id => ({ id, name: `t${id}` }));
            const memberships = [0, 1].flatMap(person_id =>
                teams.slice(person_id).map(({ id }) => ({ person_id, team_id: id })),
            );
            const people = [null, 0, 0, 1].map((boss_id, id) => ({ id, name: 'a', boss_id }));
            await load({ people, teams, memberships });
            const toMany = { type: 'relation', many: true } as const;
            const fields = { teams: toMany, reports: toMany, 'reports.reports': toMany };
            const select = (filter: Filter, scopes = {}) =>
                selectFrom(engine, 'people')(filter, { fields, scopes });
            expect(await select({ 'teams._count': 2 })).toEqual([1]);
            expect(await select({ 'teams._count': 2 }, { teams: { name_neq: 't1' } })).toEqual([0]);
            expect(await select({ 'teams._count_lt': 3 })).toEqual([1, 2, 3]);
            expect(await select({ 'reports._some': { 'reports._count': 1 } })).toEqual([0]);
            await load(edgeData);
        });

        it('works with no table named', async () => {
            const { sql, params } = toSql({ value_inc: ['a'] }, { ...edgeOptions, dialect });
            expect(await query(`select id from people where ${sql}`, params)).toEqual([{ id: 0 }]);
        });

        it('compares text exactly with no fields', async () => {
            expect(await selectFrom(engine, 'people')({ name_eq_any: ['ada', 'Äda\n'] }, {})).toEqual([2]);
        });

        it('never takes a missing column for text', async () => {
            const select = selectFrom(engine, 'people')({ nope: 'nope' }, { table: undefined });
            await expect(select).rejects.toThrow(/column/);
        });
    });
}

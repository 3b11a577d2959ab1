import { describeDatabase, describePostgrest, tableOptions } from 'ra-stacked-filters/schema';
import { toSql } from 'ra-stacked-filters/sql';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../core/outcomes.js';
import { shop } from './shop.js';

const pathsOf = (reach, catalog = shop()) => Object.keys(tableOptions(catalog, 'employees', reach).fields);
const salaries = (exclude: string[]) =>
    pathsOf({ depth: 2, exclude }).filter(path => path.endsWith('salary'));

describe('tableOptions', () => {
    it('allows the columns as far as `depth`, and no other name', () => {
        const codeAt = (depth, key) =>
            errorOf(() => toSql({ [key]: 1 }, tableOptions(shop(), 'employees', { depth })))?.code ?? 'ok';
        const keys = ['salary', 'team.salary', 'team.employees.salary', 'photo'];
        expect([0, 1, 2].map(depth => keys.filter(key => codeAt(depth, key) === 'ok').length)).toEqual([
            1, 2, 3,
        ]);
        expect(codeAt(0, 'team_not_null')).toBe('unknown_field');
    });

    it.each([['salary'], ['manager.salary'], ['team.employees.salary']])(
        'closes every path to the column that %s names, and no column of the same name',
        path => expect(salaries([path])).toEqual(['manager.team.salary', 'team.salary']),
    );

    it('leaves no trace of an excluded column in its JSON', () => {
        expect(JSON.stringify(tableOptions(shop(), 'employees', { exclude: ['salary'] }))).not.toContain(
            'salary',
        );
    });

    it('closes a name in every resource with `*.`', () => expect(salaries(['*.salary'])).toEqual([]));

    it('closes a relation with its fields and its join', () => {
        const { fields, relations } = tableOptions(shop(), 'employees', { depth: 2, exclude: ['team'] });
        expect(Object.keys(fields).filter(path => /\bteam\b/.test(path))).toEqual([]);
        expect(Object.keys(relations)).toEqual(['manager', 'manager.manager']);
    });

    it('takes a column that is deeper than `depth`, or was left out, as excluded already', () => {
        expect(pathsOf({ exclude: ['team.salary', 'manager.photo'] })).toEqual(pathsOf({}));
    });

    it('forgets the ways to a resource that the app took out', () => {
        const { teams, ...catalog } = shop();
        const { fields } = tableOptions(catalog, 'employees', { depth: 1 });
        expect([fields.team, fields.team_id.reference]).toEqual([undefined, undefined]);
    });

    it.each([
        [shop(), 'employees', { exclude: ['salry'] }, 'no field "salry" to exclude'],
        [shop(), 'employees', { exclude: ['*.salry'] }, 'no field "*.salry" to exclude'],
        [shop(), 'employees', { exclude: 'salary' }, 'must be a list'],
        [shop(), 'employees', { depth: Infinity }, 'whole number'],
        [shop(), 'constructor', {}, 'no resource "constructor"'],
        [Promise.resolve(shop()), 'employees', {}, 'await it'],
        [{ swagger: '2.0' }, 'employees', {}, 'no catalog'],
    ])('refuses slip %#', (catalog, resource, reach, message) => {
        expect(() => tableOptions(catalog, resource, reach)).toThrow(message);
    });
});

describe('the names of relations', () => {
    /** `author_id>users` is a foreign key to `id`. */
    function relationsOf(tables: Record<string, string>, resource: string) {
        const property = (column: string) => {
            const [name, table, to = 'id'] = column.split(/[>.]/);
            const description = table
                ? `<fk table='${table}' column='${to}'/>`
                : name === 'id'
                  ? '<pk/>'
                  : '';
            return [name, { format: 'integer', description }];
        };
        const definitions = Object.entries(tables).map(([name, columns]) => [
            name,
            { properties: Object.fromEntries(columns.split(' ').map(property)) },
        ]);
        const { relations } = describePostgrest({ definitions: Object.fromEntries(definitions) })[resource];
        return Object.keys(relations).join(' ');
    }

    it.each([
        ['author_id>users', 'author'],
        ['AuthorId>users', 'Author'],
        ['id_author>users', 'author'],
        ['author_no>users.no', 'author'],
        ['editor>users', 'users'],
        ['editor>users owner>users', 'editor_users owner_users'],
        ['author author_id>users', 'author_id_users'],
        ['author author_id_users author_id>users', 'author_id_users_2'],
        ['constructor_id>users', 'constructor_id_users'],
    ])('with the columns %s are %s', (columns, names) => {
        expect(relationsOf({ posts: `id title ${columns}`, users: 'id no' }, 'posts')).toBe(names);
    });

    it('go first to a foreign key, then to a reverse, then to a many-to-many', () => {
        const tables = {
            team: 'id user_id>user',
            user: 'id name team_id>team',
            member: 'team_id>team user_id>user',
        };
        expect(relationsOf(tables, 'team')).toBe('user user_by_team_id member member_user');
    });

    it('have no many-to-many through a table that holds more', () => {
        expect(relationsOf({ a: 'id', b: 'id', ab: 'a_id>a b_id>b qty' }, 'a')).toBe('ab');
    });
});

it.each([
    [() => describeDatabase(async () => ({ rows: [] }) as never), '`result.rows`'],
    [() => describeDatabase(async () => [[], []], { dialect: 'mysql' }), '`result[0]`'],
    [() => describeDatabase(() => [], { dialect: 'oracle' as never }), '`dialect`'],
    [() => describeDatabase(() => [], { schemas: 'public' as never }), '`schemas`'],
    [async () => describePostgrest({ message: 'JWT expired' }), 'OpenAPI document'],
])('a reader says what is wrong with its input %#', (read, message) =>
    expect(read()).rejects.toThrow(message),
);

import { filtersFromFields, textFilter } from 'ra-stacked-filters';
import { toPredicate } from 'ra-stacked-filters/memory';
import { tableOptions } from 'ra-stacked-filters/schema';
import { toSql } from 'ra-stacked-filters/sql';
import { expect, it } from 'vitest';
import { shop } from '../schema/shop.js';

const { fields } = tableOptions(shop(), 'employees', { depth: 1 });
const operatorsOf = definition => definition.operators?.map(({ value }) => value).join(' ');
const pathsOf = options => Object.keys(filtersFromFields(fields, options));

it.each([
    [{ type: 'text', nullable: false }, 'q nq eq neq eq_any neq_any starts_with ends_with'],
    [{ type: 'boolean', nullable: false }, 'eq'],
    [{ storage: 'date', nullable: false }, 'eq neq lt lte gt gte between nbetween within'],
    [{ storage: 'uuid' }, 'eq neq eq_any neq_any not_null is_null'],
    [{ storage: 'int4[]', nullable: false }, 'inc inc_any ninc_any not_null is_null'],
    [{ type: 'boolean', nullable: false, blank: true }, 'eq not_null is_null'],
    [{ values: [1, 2], nullable: false }, 'eq neq eq_any neq_any'],
    [{ reference: 'tags', array: true }, 'inc inc_any ninc_any not_null is_null'],
    [{ type: 'json' }, 'not_null is_null'],
    [{}, 'not_null is_null'],
])('offers %j with %s', (field, operators) => {
    expect(operatorsOf(filtersFromFields({ field } as never).field)).toBe(operators);
});

it('makes choices of an enum, and a picker of a key that finds records by name or else by key', () => {
    const { level, manager_id, team_id } = filtersFromFields(fields);
    expect(level.built.picker.choices).toEqual(['junior', 'senior']);
    const summary = ({ built: { picker } }) => [
        picker.reference,
        picker.optionText,
        picker.filterToQuery('7'),
    ];
    expect(summary(manager_id)).toEqual(['employees', 'full_name', { full_name_q: '7' }]);
    expect(summary(team_id)).toEqual(['teams', 'id', { id_eq: '7' }]);
});

it('has a key typed in where a picker would give the `id` of a record, and that is another column', () => {
    const catalog = shop();
    catalog.teams.key = ['salary'];
    expect(filtersFromFields(tableOptions(catalog, 'employees').fields).team_id.built.picker).toBeUndefined();
});

it('still reads a search that was stored on a text column which is now a picker', () => {
    const config = filtersFromFields({ country: { storage: 'text', reference: 'countries' } });
    expect(config.country.built.operators.find(({ value }) => value === 'q').type).toBe('search');
    expect(
        [{ country: 'fr' }, { country: 'de' }].filter(toPredicate({ country_q: 'F' }, { fields: config })),
    ).toEqual([{ country: 'fr' }]);
    expect(toSql({ country_q: 'F' }, { fields: config })).toEqual({
        sql: '"country" ILIKE $1',
        params: ['%F%'],
    });
});

it('excludes a column by every path, also after a trip through JSON', () => {
    const sent = JSON.parse(JSON.stringify(fields));
    const paths = Object.keys(filtersFromFields(sent, { exclude: ['salary'] }));
    expect(paths.filter(path => path.endsWith('salary'))).toEqual(['team.salary']);
});

it('excludes a name wherever it is among fields that were written by hand', () => {
    const own = { salary: {}, 'boss.salary': {}, 'boss.base_salary': {} };
    expect(Object.keys(filtersFromFields(own, { exclude: ['*.salary'] }))).toEqual(['boss.base_salary']);
});

it('offers what `include` names in its order, a relation with its fields, and `exclude` wins', () => {
    expect(pathsOf({ include: ['level', 'team', 'id'], exclude: ['team.id'] })).toEqual([
        'level',
        'team',
        'team.salary',
        'id',
    ]);
});

it('lays overrides over what it inferred', () => {
    const overrides = { salary: { label: 'Pay' }, 'meta.nick': textFilter() };
    const config = filtersFromFields(fields, { include: ['salary'], overrides });
    expect([config.salary.label, config.salary.storage]).toEqual(['Pay', 'numeric']);
    // The JSON column is described, so that the config serves as `fields`, but not offered.
    expect(operatorsOf(config.meta)).toBeUndefined();
    expect(toSql({ 'meta.nick_not_null': true }, { fields: config }).sql).toContain('"meta"::jsonb ->');
});

it('offers a foreign key and its relation, which have one label, only once', () => {
    const isOffered = options => !!filtersFromFields(fields, options).team.operators;
    expect([isOffered({}), isOffered({ exclude: ['team_id'] })]).toEqual([false, true]);
});

it('does not offer an operator whose key is another column', () => {
    const config = filtersFromFields({ price: { type: 'number' }, price_lt: { type: 'number' } });
    expect(operatorsOf(config.price).split(' ')).not.toContain('lt');
});

it.each([
    { exclude: ['salry'] },
    { exclude: ['*.salry'] },
    { include: ['salry'] },
    { overrides: { salry: { label: 'Pay' } } },
])('refuses the misspelt %j', options => expect(() => pathsOf(options)).toThrow(/no field "(\*\.)?salry"/));

it('says that it takes the fields, and not the options that hold them', () => {
    expect(() => filtersFromFields(tableOptions(shop(), 'employees') as never)).toThrow('.fields');
});

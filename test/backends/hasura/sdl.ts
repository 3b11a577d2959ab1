import type { Column, Table } from './catalog.js';

/** Any other type keeps its name. So an enum of PostgreSQL's own is a scalar, with no values. */
const SCALARS = {
    int2: 'smallint',
    int4: 'Int',
    int8: 'bigint',
    float4: 'Float',
    text: 'String',
    varchar: 'String',
    bool: 'Boolean',
};

const TEXTS = ['String', 'citext', 'bpchar'];

const scalarOf = ({ type, enumTable }: Column): string =>
    enumTable ? `${enumTable.name}_enum` : (SCALARS[type] ?? type);
const typeOf = (column: Column) => (column.array ? `[${scalarOf(column)}!]` : scalarOf(column));
const comparisonOf = (column: Column) => `${scalarOf(column)}${column.array ? '_array' : ''}_comparison_exp`;
const each = <T>(items: T[], print: (item: T) => string) => items.map(print).join('\n');
const fields = (names: string, type: string) => each(names.split(' '), name => `${name}: ${type}`);
const listArguments = (name: string) =>
    `(where: ${name}_bool_exp, order_by: [${name}_order_by!], limit: Int, offset: Int)`;

function comparison(column: Column): string {
    const type = typeOf(column);
    const equality = `${fields('_eq _neq', type)} ${fields('_in _nin', `[${type}!]`)} _is_null: Boolean`;
    if (column.enumTable) {
        return `enum ${type} { ${column.enumTable.values} } input ${comparisonOf(column)} { ${equality} }`;
    }
    const patterns = '_like _nlike _ilike _nilike _similar _nsimilar _regex _nregex _iregex _niregex';
    const json = `_cast: jsonb_cast_exp _has_key: String ${fields('_has_keys_any _has_keys_all', '[String!]')}`;
    return `input ${comparisonOf(column)} {
        ${equality} ${fields('_gt _gte _lt _lte', type)}
        ${TEXTS.includes(type) ? fields(patterns, type) : ''}
        ${column.array || type === 'jsonb' ? fields('_contains _contained_in', type) : ''}
        ${type === 'jsonb' ? json : ''}
    }`;
}

function tableTypes({ name, columns, relationships }: Table): string {
    const values = each(columns, column => `${column.name}: ${typeOf(column)}`);
    const toOne = relationships.filter(({ many }) => !many);
    const toMany = relationships.filter(({ many }) => many);
    return `
    type ${name} {
        ${each(columns, column => `${column.name}: ${typeOf(column)}${column.required ? '!' : ''}`)}
        ${each(toOne, ({ name, target }) => `${name}: ${target.name}`)}
        ${each(toMany, ({ name, target }) => `${name}${listArguments(target.name)}: [${target.name}!]!`)}
    }
    input ${name}_bool_exp {
        ${fields('_and _or', `[${name}_bool_exp!]`)} _not: ${name}_bool_exp
        ${each(columns, column => `${column.name}: ${comparisonOf(column)}`)}
        ${each(relationships, ({ name, target }) => `${name}: ${target.name}_bool_exp`)}
        ${each(toMany, ({ name, target }) => `${name}_aggregate: ${target.name}_aggregate_bool_exp`)}
    }
    input ${name}_aggregate_bool_exp { count: ${name}_aggregate_bool_exp_count }
    input ${name}_aggregate_bool_exp_count { filter: ${name}_bool_exp predicate: Int_comparison_exp! }
    input ${name}_order_by {
        ${each(columns, column => `${column.name}: order_by`)}
        ${each(toOne, ({ name, target }) => `${name}: ${target.name}_order_by`)}
    }
    input ${name}_set_input { ${values} }
    input ${name}_insert_input { ${values} }
    type ${name}_aggregate { aggregate: ${name}_aggregate_fields nodes: [${name}!]! }
    type ${name}_aggregate_fields { count: Int! }
    type ${name}_mutation_response { affected_rows: Int! returning: [${name}!]! }
    extend type query_root {
        ${name}${listArguments(name)}: [${name}!]!
        ${name}_aggregate${listArguments(name)}: ${name}_aggregate!
        ${name}_by_pk(id: ${typeOf(columns.find(column => column.name === 'id')!)}!): ${name}
    }
    extend type mutation_root {
        insert_${name}(objects: [${name}_insert_input!]!): ${name}_mutation_response
        update_${name}(where: ${name}_bool_exp!, _set: ${name}_set_input): ${name}_mutation_response
        delete_${name}(where: ${name}_bool_exp!): ${name}_mutation_response
    }`;
}

/** The schema that Hasura v2 derives from these tables, as far as lists and simple mutations go. */
export function printTables(tables: Table[]): string {
    const text = { name: '', type: 'text', array: false, required: false };
    const columns = [text, { ...text, type: 'int4' }, ...tables.flatMap(table => table.columns)];
    const scalars = [...new Set(columns.map(scalarOf))].filter(
        name => /^[a-z]/.test(name) && !name.endsWith('_enum'),
    );
    return `
    schema { query: query_root mutation: mutation_root }
    type query_root
    type mutation_root
    enum order_by { asc asc_nulls_first asc_nulls_last desc desc_nulls_first desc_nulls_last }
    ${scalars.includes('jsonb') ? 'input jsonb_cast_exp { String: String_comparison_exp }' : ''}
    ${each(scalars, name => `scalar ${name}`)}
    ${[...new Set(columns.map(comparison))].join('\n')}
    ${each(tables, tableTypes)}`;
}

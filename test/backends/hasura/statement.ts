import type { Column, Relationship, Table } from './catalog.js';

const OPERATORS = {
    _eq: '=',
    _neq: '<>',
    _gt: '>',
    _gte: '>=',
    _lt: '<',
    _lte: '<=',
    _like: 'like',
    _nlike: 'not like',
    _ilike: 'ilike',
    _nilike: 'not ilike',
    _similar: 'similar to',
    _nsimilar: 'not similar to',
    _regex: '~',
    _nregex: '!~',
    _iregex: '~*',
    _niregex: '!~*',
    _contains: '@>',
    _contained_in: '<@',
    _has_key: '?',
    _has_keys_any: '?|',
    _has_keys_all: '?&',
};

type Type = Pick<Column, 'type' | 'array'>;

const joined = (parts: string[], word: 'and' | 'or') =>
    parts.length ? `(${parts.join(` ${word} `)})` : String(word === 'and');

/** GraphQL validation lets a null operand through, and Hasura v2 then rejects it. */
function entries(object: object) {
    for (const [name, value] of Object.entries(object)) {
        if (value === null) throw new Error(`unexpected null value for "${name}"`);
    }
    return Object.entries(object);
}

/** Compiles the parts of one SQL statement. As in Hasura, nothing is escaped and nothing guards against NULL. */
export function statement() {
    const params: (string | null)[] = [];

    function value(given, { type, array }: Type): string {
        if (given === null) return 'null';
        if (array) return `array[${given.map(item => value(item, { type, array: false }))}]::${type}[]`;
        return `$${params.push(type === 'jsonb' ? JSON.stringify(given) : String(given))}::text::${type}`;
    }

    function compare(left: string, column: Type, tests: object): string {
        const parts = entries(tests).map(([name, operand]) => {
            if (name === '_is_null') return `${left} is ${operand ? '' : 'not '}null`;
            if (name === '_cast')
                return compare(`${left}::text`, { type: 'text', array: false }, operand.String);
            if (name === '_in' || name === '_nin') {
                const equalities = operand.map(item => `${left} = ${value(item, column)}`);
                return `${name === '_nin' ? 'not ' : ''}${joined(equalities, 'or')}`;
            }
            const type = name.startsWith('_has') ? { type: 'text', array: name !== '_has_key' } : column;
            return `${left} ${OPERATORS[name]} ${value(operand, type)}`;
        });
        return joined(parts, 'and');
    }

    const related = ({ target, from, to }: Relationship, row: string) =>
        `from "${target.name}" ${row}r where ${row}r."${to}" = ${row}."${from}"`;

    function where(table: Table, boolExp: object, row = 't'): string {
        const parts = entries(boolExp).map(([name, operand]) => {
            if (name === '_not') return `not ${where(table, operand, row)}`;
            if (name === '_and' || name === '_or') {
                const members = operand.map(member => where(table, member, row));
                return joined(members, name === '_or' ? 'or' : 'and');
            }
            const link = table.relationships.find(each => each.name === name);
            if (link)
                return `exists (select ${related(link, row)} and ${where(link.target, operand, `${row}r`)})`;
            const counted = table.relationships.find(each => `${each.name}_aggregate` === name);
            if (counted) {
                const { filter = {}, predicate } = operand.count;
                const rows = `${related(counted, row)} and ${where(counted.target, filter, `${row}r`)}`;
                return compare(`(select count(*) ${rows})`, { type: 'int4', array: false }, predicate);
            }
            return compare(
                `${row}."${name}"`,
                table.columns.find(each => each.name === name)!,
                operand,
            );
        });
        return joined(parts, 'and');
    }

    function orderBy(table: Table, order: object, row = 't'): [expression: string, direction: string][] {
        return entries(order).flatMap(([name, direction]) => {
            const link = table.relationships.find(each => each.name === name);
            if (!link) return [[`${row}."${name}"`, direction.replaceAll('_', ' ')]];
            return orderBy(link.target, direction, `${row}r`).map(([expression, way]): [string, string] => [
                `(select ${expression} ${related(link, row)})`,
                way,
            ]);
        });
    }

    return { params, value, where, orderBy };
}

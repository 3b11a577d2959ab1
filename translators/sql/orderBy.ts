import { FilterError, invalidValue, quote } from '../../src/core/errors.js';
import { backendPath, listedField, resolveField, type ResolvedField } from '../../src/core/fields.js';
import { isPlainObject } from '../../src/core/options.js';
import { joinConditions } from './foldRelated.js';
import type { Names } from './names.js';
import type { SqlListOptions } from './options.js';
import type { Statement } from './statement.js';
import { hopsFor } from './subqueries.js';

interface List {
    statement: Statement;
    names: Names;
    selected: ResolvedField[];
    options: SqlListOptions;
}

/** What follows ORDER BY. It ends with the key, without which a row could be on two pages, or on none. */
export function orderBy(sort: unknown, list: List): string {
    const ties = tieBreakers(list);
    if (sort == null) return ties.join(', ');
    if (!isPlainObject(sort)) throw invalidValue('sort', sort, '{ field, order }');
    const { field: name, order = 'ASC' } = sort;
    if (typeof name !== 'string') throw invalidValue('sort', name, 'the name of a field');
    if (typeof order !== 'string' || !/^(asc|desc)$/i.test(order))
        throw invalidValue('sort', order, 'ASC or DESC');

    // react-admin sorts by `id` unless it is told otherwise, and that means the key, whatever its columns are.
    const isByKey = name === 'id' && !listedField(list.options.fields, 'id');
    const first = isByKey ? ties : [sortValue(resolveField(name, 'sort', list.options), list)];
    const directed = first.map(value => `${value} ${order.toUpperCase()}`);
    return [...directed, ...ties.filter(tie => !first.includes(tie))].join(', ');
}

/** With no key, rows that tie on every selected column look alike, so their order does not matter. */
function tieBreakers({ statement, names, selected, options }: List): string[] {
    const { fields, strict, table } = options;
    const hasId = !strict || !!listedField(fields, 'id');
    const { key = hasId ? [backendPath('id', fields)] : [] } = options;
    if (key.length) return key.map(column => names.qualify(table, column));
    return selected.map(field => statement.engine.sortable(field, names.columnOf(field)));
}

function sortValue(field: ResolvedField, { statement, names, options }: List): string {
    const isOneValue =
        !field.array &&
        !field.jsonPath &&
        field.type !== 'relation' &&
        field.relations.every(each => !each.many);
    if (!isOneValue) {
        const reason = `${quote(field.name)} has no one value to sort by. Sort by a plain column.`;
        throw new FilterError('unsupported', 'sort', reason);
    }
    const value = statement.engine.sortable(field, names.columnOf(field));
    if (!field.relations.length) return value;

    if (field.relations.some(each => each.many === undefined)) {
        const reason = `${quote(field.name)} may have many values. List its relation in \`fields\` to sort by it.`;
        throw new FilterError('unsupported', 'sort', reason);
    }
    const hopsOf = hopsFor(names, options);
    const hops = field.relations.flatMap(relation => hopsOf(relation, 'sort'));
    const links = hops.flatMap(joinConditions);
    const related = `(SELECT ${value} FROM ${hops.map(hop => hop.table).join(', ')} WHERE ${links.join(' AND ')} LIMIT 1)`;
    if (!options.scopes) return related;
    // The order must not tell of a row that is out of scope.
    const isInScope = statement.condition({ [`${field.name}_not_null`]: true }, options);
    return `CASE WHEN ${isInScope} THEN ${related} END`;
}

import { trustedScope } from '../../src/core/columns/scopes.js';
import { FilterError, invalidValue } from '../../src/core/errors.js';
import { listedField, resolveField, type ResolvedField } from '../../src/core/fields.js';
import { isPlainObject, withNow } from '../../src/core/options.js';
import { trusting } from '../../src/core/unlisted.js';
import { namesFor } from './names.js';
import type { SqlList, SqlListOptions, SqlListRequest } from './options.js';
import { orderBy } from './orderBy.js';
import { statementFor } from './statement.js';

/**
 * The two statements that answer a list request: one page of rows, and their `count`. All of the request may come
 * from a client, and what is wrong with it is a `FilterError`.
 *
 * @example
 * const { rows, count } = toSqlList({ filter, sort, pagination }, { ...options, scope: { tenant_id: 7 } });
 */
export function toSqlList(request: SqlListRequest, given: SqlListOptions): SqlList {
    const options = withNow(given ?? {});
    const { table, fields, scope, maxPerPage = 1000 } = options;
    if (!table || !fields)
        throw new TypeError('toSqlList needs `table` and `fields`, as tableOptions gives them.');
    if (!Number.isSafeInteger(maxPerPage) || maxPerPage < 1) {
        throw new TypeError('`maxPerPage` must be a whole number from 1.');
    }
    const { filter = {}, sort, pagination } = request;
    const statement = statementFor(options);
    const names = namesFor(statement.engine.quote, options);

    const inScope = scope === undefined ? [] : [trustedScope('`scope`', scope, options, statement.condition)];
    const where = [...inScope, statement.condition(filter, options)].join(' AND ');
    const source = `FROM ${names.quotePath(table)} WHERE ${where}`;

    const selected = selectedFields(options);
    const columns = selected.map(field => `${names.columnOf(field)} AS ${names.quote(field.name)}`);
    const order = orderBy(sort, { statement, names, selected, options });
    const page = limitOf(pagination, maxPerPage);
    return {
        rows: statement.finish(`SELECT ${columns.join(', ')} ${source} ORDER BY ${order} ${page}`),
        count: statement.finish(`SELECT COUNT(*) AS ${names.quote('count')} ${source}`),
    };
}

/** Those that `columns` names, or else the table's own among `fields`. */
function selectedFields(options: SqlListOptions): ResolvedField[] {
    const { columns, fields = {}, strict, key } = options;
    const isOwn = (field: ResolvedField) => !field.relations.length && !field.jsonPath?.length;
    const hasUnlistedId = !strict && !listedField(fields, 'id') && (key?.includes('id') ?? true);
    const names = columns ?? [...(hasUnlistedId ? ['id'] : []), ...Object.keys(fields)];
    // The app wrote these names itself, so they need not be open to filters.
    const trusted = trusting(options);
    const resolved = names.map(name => resolveField(name, name, trusted));

    const foreign = columns && resolved.find(field => !isOwn(field));
    if (foreign)
        throw new TypeError(`\`columns\` names "${foreign.name}", which is no column of the table itself.`);
    const selected = resolved.filter(isOwn);
    if (!selected.length) throw new TypeError(`There is no column of "${options.table}" to select.`);
    return selected;
}

/** A page that is too large is refused. Cut short, it would shift every later page. */
function limitOf(pagination: unknown, maxPerPage: number): string {
    if (pagination == null) return `LIMIT ${maxPerPage}`;
    if (!isPlainObject(pagination)) throw invalidValue('pagination', pagination, '{ page, perPage }');
    const page = countOf('page', pagination.page ?? 1);
    const perPage = countOf('perPage', pagination.perPage ?? maxPerPage);
    if (perPage > maxPerPage) {
        throw new FilterError(
            'too_large',
            'perPage',
            `more than ${maxPerPage} rows in a page. Ask for fewer.`,
        );
    }
    const offset = (page - 1) * perPage;
    if (!Number.isSafeInteger(offset)) throw invalidValue('page', page, 'a smaller number');
    return `LIMIT ${perPage} OFFSET ${offset}`;
}

function countOf(name: string, value: unknown): number {
    const count = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
    if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 1) return count;
    throw invalidValue(name, value, 'a whole number from 1');
}

import type { RequestListener } from 'node:http';
import { toPredicate } from 'ra-stacked-filters/memory';
import { fromCriteria } from 'ra-stacked-filters/rest';
import { FilterError, type Field, type Filter } from 'ra-stacked-filters/translators';

type Row = Record<string, string | number | boolean | object | null>;

/** Answers ra-data-simple-rest's list requests for one resource. Hand it to `http.createServer`. */
export const listHandler =
    (rows: Row[], fields: Record<string, Field>): RequestListener =>
    (request, response) => {
        const query = new URLSearchParams(request.url?.replace(/^[^?]*/, ''));
        response.setHeader('Content-Type', 'application/json');
        try {
            const given = JSON.parse(query.get('filter') ?? '{}');
            if (given?.constructor !== Object) throw new SyntaxError('"filter" must be an object.');
            // The keys beside the criteria are bare fields, such as the target of getManyReference.
            const { criteria = [], ...others }: Filter = given;
            const filter = { _and: [fromCriteria(criteria, { fields }), others] };
            // With `strict`, `fields` is the whole allow-list. Any other translator would do here, for a database.
            const found = rows.filter(toPredicate(filter, { fields, strict: true }));

            const [by, order] = readPair<string>(query, 'sort', 'string') ?? ['id', 'ASC'];
            if (!Object.hasOwn(fields, by) && by !== 'id') throw new SyntaxError(`Cannot sort by "${by}".`);
            found.sort((a, b) => compare(a[by], b[by]) * (order === 'DESC' ? -1 : 1));

            const [first, last] = readPair<number>(query, 'range', 'number') ?? [0, found.length];
            response.setHeader('Content-Range', `items ${first}-${last}/${found.length}`);
            response.end(JSON.stringify(found.slice(first, last + 1)));
        } catch (error) {
            const isBadRequest = error instanceof FilterError || error instanceof SyntaxError;
            if (!isBadRequest) console.error(error);
            response.statusCode = isBadRequest ? 400 : 500;
            // react-admin shows `message`. A FilterError adds its `code` and `key`.
            response.end(JSON.stringify(isBadRequest ? { ...error, message: error.message } : {}));
        }
    };

function readPair<Item>(query: URLSearchParams, name: string, type: string): Item[] | undefined {
    const pair: unknown = JSON.parse(query.get(name) ?? 'null');
    if (pair === null) return undefined;
    if (Array.isArray(pair) && pair.length === 2 && pair.every(item => typeof item === type)) return pair;
    throw new SyntaxError(`"${name}" must be a list of two ${type}s.`);
}

const compare = (a: Row[string], b: Row[string]): number =>
    a === null || b === null ? Number(a === null) - Number(b === null) : Number(a > b) - Number(a < b);

import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { fromCriteria, toCriteria } from 'ra-stacked-filters/rest';
import { describe, expect, it } from 'vitest';
import { cases, errors, options, posts } from './fixtures.js';

const select = (filter, given = options) => posts.filter(toPredicate(filter, given)).map(post => post.id);

describe('in memory', () => {
    it.each(cases)('$topic: $filter', ({ filter, ids }) => {
        expect(select(filter)).toEqual(ids);
    });
});

describe('after a trip through criteria and JSON, to a server in another time zone', () => {
    it.each(cases)('$topic: $filter', ({ filter, ids }) => {
        const received = fromCriteria(JSON.parse(JSON.stringify(toCriteria(filter, options))));
        expect(select(received, { fields: options.fields, timeZone: 'Asia/Tokyo' })).toEqual(ids);
    });
});

describe.each(Object.entries({ toPredicate, toHasura, toCriteria }))('%s refuses', (_name, translate) => {
    it.each(errors)('$filter with $error', ({ filter, error }) => {
        expect(() => translate(filter, options)).toThrow(expect.objectContaining({ code: error }));
    });
});

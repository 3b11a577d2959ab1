import { Query } from 'mingo';
import { toMongo } from 'ra-stacked-filters/mongo';
import sift from 'sift';
import { describe } from 'vitest';
import { describeBackend, describeProperties } from '../conformance/suite.js';
import { posts, sparsePosts, undeclared, type Document } from './mongoDocuments.js';
import { propertyRun, shortRun } from './propertyRun.js';
import { mongod } from './servers/mongo.js';

// Two implementations of the query language in JavaScript. They are all that runs where there is no mongod.
const run = mongod ? shortRun : propertyRun;

describe.each([
    ['mingo', (query: object) => (row: Document) => new Query(query as never).test(row)],
    ['sift', (query: object) => sift(query)],
])('%s', (name, compile) => {
    let rows: Document[];
    const find = (query: object) => rows.filter(compile(query)).map(row => row.id);

    describeBackend(
        {
            name,
            load: data => (rows = posts(data)),
            select: (filter, options) => find(toMongo(filter, options)),
        },
        run,
    );

    describeProperties(
        {
            name: `${name}, with missing properties and undeclared relations`,
            load: data => (rows = sparsePosts(data)),
            select: (filter, options) => find(toMongo(filter, undeclared(options))),
        },
        run,
    );
});

import { filterError, quote, type FilterError } from '../../src/core/errors.js';
import type { Failure } from '../../src/provider/withRecovery.js';
import { and, comparison, nullTest, or, type Clause, type Test } from './clause.js';
import type { ClauseOptions } from './options.js';

/** A failing server is not asked about more tests than these. */
const MAX_PROBES = 20;

const isServerError = (error: unknown): boolean => (error as { status?: number } | undefined)?.status === 500;

/** A query with just this test, which PostgreSQL has to read but no row passes. So it cannot fail by being slow. */
const probeOf = (test: Test): Clause => ({
    ...and([nullTest(test, true), nullTest(test, false), comparison(test, test.search)]),
    joins: test.joins,
});

function explain({ key, column, field }: Test): FilterError {
    const reason = 'the server fails on this condition, and answers without it.';
    const wayOut = field
        ? `In \`fields\`, give ${quote(field.name)} its \`storage\` or \`values\`, and check that the entity has it.`
        : `If ${quote(column)} is not the relation's primary key, name that in the \`path\` of its \`id\` field.`;
    return filterError('unsupported', key, `${reason} ${wayOut}`, 'setup');
}

/**
 * The server answers every error of its database with a bare 500, which may have any cause. So a key is only blamed
 * if the request fails with that one alone, and works without ours both before and after.
 */
export async function recover(failure: Failure<Clause, ClauseOptions>): Promise<ClauseOptions> {
    const { error, query, options, errorOf } = failure;
    const failsAnyway = () => errorOf(or([]));
    if (!isServerError(error) || !query.tests.length || (await failsAnyway())) throw error;

    for (const test of query.tests.slice(0, MAX_PROBES)) {
        if (!isServerError(await errorOf(probeOf(test)))) continue;
        if (await failsAnyway()) break;
        if (test.field?.storage !== 'unix_seconds') throw explain(test);
        // A column that reads the greatest `int`, but not this time, is an `int`.
        const greatestInt = { [test.column]: { $eq: 2 ** 31 - 1 } };
        if (await errorOf(probeOf({ ...test, search: greatestInt }))) throw explain(test);
        return { ...options, intColumns: [...(options.intColumns ?? []), test.field.path] };
    }
    throw error;
}

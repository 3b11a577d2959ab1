import type { Backend } from '../backend.js';
import { roundsOf, type Run } from '../properties.js';
import { describeFixtures, describeRounds } from '../suite.js';
import * as fixtures from './fixtures.js';
import { CROWDED_ITEMS, itemsWith, SCOPED_ITEMS } from './generators.js';

/** A backend that holds the tables of data/schema.sql, and selects items. */
export type ItemsBackend = Backend<fixtures.Items>;

/** Declares the cases, the errors and the properties of real columns. */
export function describeColumns(backend: ItemsBackend, run?: Run): void {
    describeFixtures(backend, fixtures, 'column cases');
    describeRounds(backend, () => roundsOf(itemsWith(), run), 'columns and filters');
}

/** Declares that a related row which is out of scope counts for nothing, under negation and folding too. */
export function describeScopes(backend: ItemsBackend, run?: Run): void {
    describeRounds(backend, () => roundsOf(SCOPED_ITEMS, { perDataSet: 25, ...run }), 'scopes');
    const crowded = { seed: run?.seed, runs: (run?.runs ?? 300) / 5, perDataSet: 10 };
    describeRounds(backend, () => roundsOf(CROWDED_ITEMS, crowded), 'crowds of conditions on a relation');
}

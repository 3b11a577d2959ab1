import { beforeAll, describe, expect, it } from 'vitest';
import type { Filter, FilterErrorCode, TranslateOptions } from 'ra-stacked-filters/translators';
import type { Backend } from './backend.js';
import * as posts from './fixtures.js';
import { answer, checkProperties, rounds, type Round, type Run, type Tally } from './properties.js';

/** The five files of a set of cases. A case may have options of its own. */
export interface Fixtures<Data> {
    records: Data;
    options: TranslateOptions;
    cases: { topic: string; filter: Filter; ids: number[]; options?: TranslateOptions }[];
    errors: { filter: Filter; error: FilterErrorCode }[];
}

/** Declares the conformance cases and the error cases for a backend. */
export const describeCases = (backend: Backend): void =>
    describeFixtures(backend, posts, 'conformance cases');

export function describeFixtures<Data>(
    backend: Backend<Data>,
    fixtures: Fixtures<Data>,
    title: string,
): void {
    const { records, options, cases, errors } = fixtures;
    describe(`${backend.name}, on the ${title}`, () => {
        beforeAll(async () => void (await backend.load(structuredClone(records))), 120_000);

        it.each(cases)('$topic: $filter', async ({ filter, ids, options: own }) => {
            expect(await answer(backend, filter, { ...options, ...own })).toBeOneOf(
                backend.refusals ? [ids, 'refused'] : [ids],
            );
        });

        if (backend.refusals) {
            it(`refuses exactly ${backend.refusals.cases} of them`, async () => {
                const refused: string[] = [];
                for (const { filter, options: own } of cases) {
                    if ((await answer(backend, filter, { ...options, ...own })) === 'refused')
                        refused.push(JSON.stringify(filter));
                }
                expect(refused.length, refused.join('\n')).toBe(backend.refusals!.cases);
            });
        }

        it.each(errors)('fails on $filter with $error', async ({ filter, error }) => {
            await expect(async () => backend.select(filter, options)).rejects.toMatchObject({ code: error });
        });
    });
}

/** Declares the properties for a backend, on generated records and filters. */
export const describeProperties = (backend: Backend, run?: Run): void =>
    describeRounds(backend, () => rounds(run), 'records and filters');

export function describeRounds<Data>(
    backend: Backend<Data>,
    generate: () => Iterable<Round<Data>>,
    title: string,
): void {
    describe(`${backend.name}, on generated ${title}`, () => {
        let tally: Tally;
        beforeAll(async () => void (tally = await checkProperties(backend, generate())), 600_000);

        it.each([
            ['selects the same rows as every other backend', 'agreement'],
            ['selects exactly the other rows under _not', 'complement'],
            ['changes neither the filter nor the options', 'no mutation'],
        ])('%s', (_name, property) => {
            const failures = tally.disagreements.filter(each => each.property === property);
            expect(failures.slice(0, 5).map(each => JSON.stringify(each))).toEqual([]);
        });

        if (backend.refusals) {
            it(`refuses at most ${backend.refusals.share} of them`, () => {
                expect(tally.refused / tally.filters).toBeLessThanOrEqual(backend.refusals!.share);
            });
        }
    });
}

/** The whole suite: the cases, the errors and the properties. */
export function describeBackend(backend: Backend, run?: Run): void {
    describeCases(backend);
    describeProperties(backend, run);
}

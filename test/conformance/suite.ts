import { beforeAll, describe, expect, it } from 'vitest';
import type { Backend } from './backend.js';
import { cases, errors, options, records } from './fixtures.js';
import { answer, checkProperties, rounds, type Run, type Tally } from './properties.js';

/** Declares the conformance cases and the error cases for a backend. */
export function describeCases(backend: Backend): void {
    describe(`${backend.name}, on the conformance cases`, () => {
        beforeAll(async () => void (await backend.load(structuredClone(records))), 120_000);

        it.each(cases)('$topic: $filter', async ({ filter, ids }) => {
            expect(await answer(backend, filter, options)).toBeOneOf(
                backend.refusals ? [ids, 'refused'] : [ids],
            );
        });

        if (backend.refusals) {
            it(`refuses exactly ${backend.refusals.cases} of them`, async () => {
                const refused: string[] = [];
                for (const { filter } of cases) {
                    if ((await answer(backend, filter, options)) === 'refused')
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
export function describeProperties(backend: Backend, run: Run = {}): void {
    describe(`${backend.name}, on generated records and filters`, () => {
        let tally: Tally;
        beforeAll(async () => void (tally = await checkProperties(backend, rounds(run))), 600_000);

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

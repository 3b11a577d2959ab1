import { expect } from 'vitest';
import type { Backend } from '../backend.js';
import { checkProperties, type Round } from '../properties.js';

/** Asks every backend every round, prints the totals, and fails on any disagreement with the reference. */
export async function expectAgreement<Data>(backends: Backend<Data>[], rounds: Iterable<Round<Data>>) {
    const totals = backends.map(({ name }) => ({
        name,
        filters: 0,
        refused: 0,
        refusedUnderNot: 0,
        disagreements: 0,
    }));
    for (const round of rounds) {
        for (const [index, backend] of backends.entries()) {
            const { disagreements, ...counts } = await checkProperties(backend, [round]);
            for (const name in counts) totals[index][name] += counts[name];
            totals[index].disagreements += disagreements.length;
            if (disagreements.length) console.log(backend.name, JSON.stringify(disagreements[0]));
        }
    }
    console.table(totals);
    for (const [index, { name, filters, refused, disagreements }] of totals.entries()) {
        expect(filters, name).toBeGreaterThan(0);
        expect(disagreements, name).toBe(0);
        expect(refused / filters, name).toBeLessThanOrEqual(backends[index].refusals?.share ?? 0);
    }
}

import { readFileSync } from 'node:fs';
import { toPredicate } from 'ra-stacked-filters/memory';
import { FilterError } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { toAppSync } from '../../examples/appSync.js';
import { runCases } from '../../examples/runCases.js';
import { appSyncProvider } from '../backends/appSync.js';
import { idsFrom } from '../backends/listIds.js';
import { nest } from './columns/fixtures.js';

const withInstants = item => ({
    ...item,
    at: item.at && new Date(item.at).toJSON(),
    naive: item.naive && new Date(`${item.naive}Z`).toJSON(),
});

function runOnAppSync(translate, set: 'posts' | 'items' = 'posts', store = row => row) {
    let provider;
    return runCases(set, {
        load: tables => (provider = appSyncProvider(tables[set].map(store))),
        select: (filter, options) => idsFrom(provider, translate(filter, options)),
    });
}

describe("the docs' runner of the published cases", () => {
    it('is printed as it runs here', () => {
        const runner = readFileSync('examples/runCases.ts', 'utf8');
        expect(readFileSync('docs/custom-translators.md', 'utf8')).toContain(`\`\`\`ts\n${runner}\`\`\``);
    });

    it('finds no wrong row on the AppSync example, and counts its refusals', async () => {
        const { passed, refused, wrong } = await runOnAppSync(toAppSync);
        expect(wrong).toEqual([]);
        expect([passed, refused.length]).toEqual([144 + 23 - 42, 42]);
        expect(refused).toContainEqual({ title_q: 'LOREM' });
    });

    it('runs the column cases, each with its own options', async () => {
        let items;
        const report = await runCases('items', {
            load: tables => (items = nest(tables as never)),
            select: (filter, options) =>
                items
                    .filter(toPredicate(filter, options))
                    .map(item => item.id)
                    .reverse(),
        });
        expect(report).toEqual({ passed: 98 + 9, refused: [], wrong: [] });
    });

    it('catches days, instants and long integers that a backend compares as text', async () => {
        const asPlainDays = (filter, { fields, ...options }) =>
            toAppSync(filter, {
                ...options,
                fields: { ...fields, at_day: { ...fields.at_day, storage: 'date' } },
            });
        const wrongOf = async (translate, store?) =>
            (await runOnAppSync(translate, 'items', store)).wrong.flatMap(({ filter }) =>
                Object.keys(filter),
            );
        // GraphQL has no integer of 64 bits, so the example holds those as text.
        expect(await wrongOf(toAppSync, withInstants)).toEqual(['big_eq', 'big_gt']);
        expect(await wrongOf(asPlainDays, withInstants)).toContain('at_day_eq');
        // It compares text, so it needs every instant in one spelling.
        expect(await wrongOf(toAppSync)).toEqual(['at_eq', 'at_gt', 'naive_gte', 'big_eq', 'big_gt']);
    });

    it('catches a backend that takes "greater than" for "at least"', async () => {
        const { wrong } = await runOnAppSync((filter, options) =>
            JSON.parse(JSON.stringify(toAppSync(filter, options)).replaceAll('"gt":', '"ge":')),
        );
        expect(wrong).toContainEqual({
            filter: { views_gt: 10 },
            expected: [3, 4, 6, 7, 10],
            got: [2, 3, 4, 6, 7, 9, 10],
        });
    });

    it('catches a backend that answers a filter which must fail', async () => {
        const { wrong } = await runOnAppSync((filter, options) =>
            toAppSync(filter, { ...options, allowUnlisted: true }),
        );
        expect(wrong).toContainEqual({ filter: { nope_eq: 1 }, expected: 'unknown_field', got: [] });
    });

    it.each([
        [new Error('Down'), 'Error: Down'],
        [new FilterError('too_large', '', 'Too large.'), 'too_large'],
    ])('does not take %s for a refusal', async (error, got) => {
        const { refused, wrong } = await runOnAppSync(() => {
            throw error;
        });
        expect(refused).toEqual([]);
        expect(wrong[0]).toMatchObject({ filter: {}, got });
    });
});

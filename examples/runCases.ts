import { createRequire } from 'node:module';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';

type Case = { filter: Filter; options?: TranslateOptions; ids?: number[]; error?: string };

interface BackendUnderTest {
    /** Replaces the rows of each table. */
    load: (tables: Record<string, { id: number }[]>) => unknown;
    /** The ids of the rows that the filter selects, in any order. */
    select: (filter: Filter, options: TranslateOptions) => Promise<number[]> | number[];
}

const require = createRequire(import.meta.url);

/** Runs one set of conformance cases. A backend conforms if `wrong` is empty. */
export async function runCases(set: 'posts' | 'items', { load, select }: BackendUnderTest) {
    const read = (file: string) => structuredClone(require(`ra-stacked-filters/conformance/${set}/${file}`));
    const cases: Case[] = [...read('cases.json'), ...read('errors.json')];
    const { now, ...common } = read('options.json');
    const report = { passed: 0, refused: [] as Filter[], wrong: [] as object[] };

    await load(read('records.json'));
    for (const { filter, options, ids, error } of cases) {
        let got: unknown;
        try {
            const selected = await select(filter, { ...common, now: new Date(now), ...options });
            got = [...selected].sort((a, b) => a - b);
        } catch (thrown) {
            got = (thrown as { code?: string }).code ?? String(thrown);
        }
        const expected = ids ?? error;
        if (JSON.stringify(got) === JSON.stringify(expected)) report.passed++;
        else if (ids && got === 'unsupported') report.refused.push(filter);
        else report.wrong.push({ filter, expected, got });
    }
    return report;
}

import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import type { Filter, TranslateOptions } from 'ra-stacked-filters/translators';
import { nest, type Backend, type DataSet } from './backend.js';
import { dataSets, filters, optionsIn, SETTINGS, type Setting } from './generators.js';
import { selects, type Reading } from './reference.js';

export interface Run {
    /** How many filters. Each is also asked under `_not`. */
    runs?: number;
    seed?: number;
    /** How many filters share a data set. */
    perDataSet?: number;
}

export interface Round<Data = DataSet> {
    seed: number;
    data: Data;
    options: TranslateOptions;
    /** Each filter, with the ids that the reference selects and those that it does not. */
    questions: { filter: Filter; ids: number[]; others: number[] }[];
}

export interface Disagreement {
    property: 'agreement' | 'complement' | 'no mutation';
    seed: number;
    filter: Filter;
    expected: unknown;
    actual: unknown;
}

export interface Tally {
    filters: number;
    /** Refusals that the backend's docs allow. Any other is a disagreement. */
    refused: number;
    refusedUnderNot: number;
    /** The shortest filter first. */
    disagreements: Disagreement[];
}

/** How rows and filters are made for some tables, and how the reference reads them. */
export interface Generators<Data> {
    dataSets: (setting: Setting) => fc.Arbitrary<Data>;
    optionsIn: (setting: Setting) => fc.Arbitrary<TranslateOptions>;
    filters: (setting: Setting, data: Data) => fc.Arbitrary<Filter>;
    nest: (data: Data) => { id: number }[];
    reading?: Reading;
    /** A reference of their own, in place of the usual one. */
    selects?: (filter: Filter, row: object, options: TranslateOptions) => boolean;
}

export const POSTS: Generators<DataSet> = { dataSets, optionsIn, filters, nest };

export const rounds = (run?: Run): Generator<Round> => roundsOf(POSTS, run);

/** Seeded data sets, each with its options and filters. A round depends on its own seed alone. */
export function* roundsOf<Data>(
    { dataSets, optionsIn, filters, nest, reading, selects: ownSelects }: Generators<Data>,
    { runs = 300, seed: first = 0, perDataSet = 50 }: Run = {},
): Generator<Round<Data>> {
    for (let seed = first, left = runs; left > 0; seed++, left -= perDataSet) {
        const setting = SETTINGS[seed % SETTINGS.length];
        const sample = <T>(values: fc.Arbitrary<T>, numRuns: number) =>
            fc.sample(values, { seed, numRuns, unbiased: true });
        const [[data, options]] = sample(fc.tuple(dataSets(setting), optionsIn(setting)), 1);
        const rows = nest(data);
        const isSelected = (filter: Filter, row: object) =>
            ownSelects ? ownSelects(filter, row, options) : selects(filter, row, options, reading);
        const questions = sample(filters(setting, data), Math.min(left, perDataSet)).map(filter => {
            const ids = rows.filter(row => isSelected(filter, row)).map(row => row.id);
            return { filter, ids, others: rows.map(row => row.id).filter(id => !ids.includes(id)) };
        });
        yield { seed, data, options, questions };
    }
}

/** The ids in order, or `'refused'` where the backend refuses and its docs let it. */
export async function answer<Data>(backend: Backend<Data>, filter: Filter, options: TranslateOptions) {
    try {
        return [...(await backend.select(filter, options))].sort((a, b) => a - b);
    } catch (error) {
        if (error.code === 'unsupported' && backend.refusals?.allows(filter, options)) return 'refused';
        throw error;
    }
}

/** Holds a backend to the three properties, and counts instead of stopping at the first failure. */
export async function checkProperties<Data>(
    backend: Backend<Data>,
    all: Iterable<Round<Data>>,
): Promise<Tally> {
    const tally: Tally = { filters: 0, refused: 0, refusedUnderNot: 0, disagreements: [] };
    for (const { seed, data, options, questions } of all) {
        await backend.load(structuredClone(data));
        const lentOptions = structuredClone(options);
        for (const { filter, ids, others } of questions) {
            const demand = (property: Disagreement['property'], actual: unknown, expected: unknown) => {
                if (actual === 'refused' || isDeepStrictEqual(actual, expected)) return;
                tally.disagreements.push({ property, seed, filter, expected, actual });
            };
            const lent = structuredClone(filter);
            const selected = await answer(backend, lent, lentOptions).catch(String);
            const rest = await answer(backend, { _not: lent }, lentOptions).catch(String);
            demand('agreement', selected, ids);
            demand('complement', rest, others);
            demand('no mutation', [lent, lentOptions], [filter, options]);
            tally.filters++;
            if (selected === 'refused') tally.refused++;
            if (rest === 'refused') tally.refusedUnderNot++;
        }
    }
    const size = ({ filter }: Disagreement) => JSON.stringify(filter).length;
    tally.disagreements.sort((a, b) => size(a) - size(b));
    return tally;
}

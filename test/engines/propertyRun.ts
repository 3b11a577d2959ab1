import type { Run } from '../conformance/properties.js';

/** `RUNS=20000 SEED=1000 npm run test:engines` makes a longer run on other filters. */
export const propertyRun: Run = {
    runs: Number(process.env.RUNS ?? 1000),
    seed: Number(process.env.SEED ?? 0),
};

/** For a backend that is run in several ways. */
export const shortRun: Run = { ...propertyRun, runs: Number(process.env.RUNS ?? 250) };

/** A part of the usual run, such as 0.1. */
export const shareOfRun = (part: number): Run => ({ ...propertyRun, runs: propertyRun.runs! * part });

import type { Filter } from '../../core/options.js';
import type { ListProvider } from '../types.js';
import type { Answer } from './answers.js';
import { columnOf, fieldsOfRecords } from './columns.js';
import { findMismatches } from './declarations.js';
import { diagnose } from './diagnose.js';
import { doubtsOfFields, doubtsOfRun, doubtsOfTypes, isProof } from './doubts.js';
import { findMissingProperties } from './missingProperties.js';
import { planProbes } from './plan.js';
import type { Probe } from './probes.js';
import { printReport } from './report.js';
import { runProbes } from './runProbes.js';
import { readSample, type Sample } from './sample.js';
import { settingsFrom, type Settings } from './settings.js';
import { messageOf, sourceOf, type Source } from './source.js';
import type { CheckOptions, CheckResult, Id } from './types.js';

/**
 * Finds out whether a server honours the filters. It reads a sample through the provider, makes filters from its
 * values, compares the server's rows with the evaluator's, and prints a report. It only ever calls `getList`.
 *
 * @example
 * const { ok, wrong } = await checkFilters(dataProvider, 'posts', { fields: config });
 */
export async function checkFilters(
    dataProvider: ListProvider,
    resource: string,
    options: CheckOptions = {},
): Promise<CheckResult> {
    const given = settingsFrom(dataProvider, resource, options);
    const source = sourceOf(dataProvider, resource, given);
    const sample = await readSample(source, given.sampleSize).catch((cause: unknown) => {
        given.signal?.throwIfAborted();
        throw new Error(`checkFilters could not read a sample of "${resource}": ${messageOf(cause)}`, {
            cause,
        });
    });
    // As in a wrapper, the permanent filter and `search` may name a field that `fields` lacks.
    const settings = { ...given, fields: given.fields ?? fieldsOfRecords(sample.rows), allowUnlisted: true };
    const result = await checkSample(source, resource, sample, settings);
    if (settings.print) settings.print(result.report);
    return result;
}

async function checkSample(
    source: Source,
    resource: string,
    sample: Sample,
    settings: Settings,
): Promise<CheckResult> {
    const { rows, total, isComplete } = sample;
    const columns = rows.length
        ? Object.keys(settings.fields ?? {}).map(name => columnOf(name, rows, settings))
        : [];
    const mismatches = findMismatches(columns, rows);
    const capabilities = await source.capabilities();
    const plan = planProbes(columns, rows, settings, capabilities);
    const run = await runProbes(source, plan.probes, sample, columns, settings);
    const { outcomes } = run;

    const diagnosis = diagnose(outcomes, mismatches, settings);
    const misdeclared = diagnosis.misdeclared.map(({ field, problem, advice }) => ({
        field,
        problem,
        advice,
    }));
    const unexplained = columns.filter(
        column => !misdeclared.some(({ field }) => field === column.field.name),
    );
    if (!diagnosis.everywhere) misdeclared.push(...findMissingProperties(unexplained, outcomes, settings));
    const harmless = mismatches.filter(mismatch => !diagnosis.misdeclared.includes(mismatch));
    const inconclusive = [
        ...doubtsOfRun(sample, plan, run),
        ...doubtsOfFields(columns, plan, run, settings),
        ...doubtsOfTypes(harmless, settings),
    ];

    const sent = ({ filter }: Probe): Filter => ({ ...settings.filter, ...filter });
    const wrong = diagnosis.faults.map(({ answer, cause }) => ({
        filter: sent(answer.probe),
        expected: expectedIds(answer, sample),
        actual: answer.ids,
        cause,
    }));
    const refused = outcomes
        .filter(outcome => outcome.kind === 'refusal')
        .map(({ probe, error }) => ({ filter: sent(probe), error }));
    const failed = outcomes
        .filter(outcome => outcome.kind === 'failure')
        .map(({ probe, error }) => ({ filter: sent(probe), error }));
    const checked = outcomes.filter(isProof).length;
    const findings = {
        ok: checked > 0 && !wrong.length && !failed.length && !misdeclared.length,
        checked,
        wrong,
        refused,
        failed,
        misdeclared,
        inconclusive,
        sample: { rows: rows.length, total, isComplete },
        requests: source.countRequests(),
    };
    return { ...findings, report: printReport(resource, findings, diagnosis, outcomes) };
}

/** The sampled rows in their order, then the others. */
function expectedIds({ rightIds, missing }: Answer, { rows }: Sample): Id[] {
    const places = new Map(rows.map((row, index) => [String(row.id), index]));
    const placeOf = (id: Id) => places.get(String(id)) ?? rows.length;
    return [...rightIds, ...missing.map(row => row.id as Id)].sort((a, b) => placeOf(a) - placeOf(b));
}

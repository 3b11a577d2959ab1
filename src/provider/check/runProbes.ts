import type { FilterError } from '../../core/errors.js';
import { judgeOf, type Answer, type Outcome } from './answers.js';
import { budgetOf, type Limit } from './budget.js';
import { watchChanges, type Changes } from './changes.js';
import type { Column } from './columns.js';
import { columnsOf, type Probe } from './probes.js';
import { readList, type Reading } from './readList.js';
import type { Sample } from './sample.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

const AT_ONCE = 4;
/** Asking again may run half as far again past a limit, or a check that reached one could confirm nothing. */
const SHARE_WITH_CONFIRMING = 1.5;

export interface Run {
    outcomes: Outcome[];
    /** What kept some probes from being tried. */
    limit?: Limit;
    changedRows: number;
}

// Not `instanceof`, since the app's wrapper may come from the other of the ESM and CommonJS builds.
const isFilterError = (error: unknown): error is FilterError =>
    (error as Error | undefined)?.name === 'FilterError';

/** Tries the probes a few at a time, then asks again for those that seem to lack rows. */
export async function runProbes(
    source: Source,
    probes: Probe[],
    sample: Sample,
    columns: Column[],
    settings: Settings,
): Promise<Run> {
    const judge = judgeOf(sample, settings);
    const changes = watchChanges(sample.rows, columns);
    const budget = budgetOf(sample, settings);

    async function ask(probe: Probe): Promise<Outcome> {
        let reading: Reading;
        try {
            reading = await readList(source, probe.filter, sample.paging);
        } catch (error) {
            settings.signal?.throwIfAborted();
            if (!isFilterError(error)) return { kind: 'failure', probe, error };
            budget.countRefusal(error);
            return { kind: 'refusal', probe, error };
        }
        budget.countAnswer(reading);
        changes.see(reading.rows, columnsOf(probe));
        return judge(probe, reading);
    }

    /** In batches, so that where a limit falls does not depend on which request was quicker. */
    async function askAll(all: Probe[], share: number): Promise<Outcome[]> {
        const outcomes: Outcome[] = [];
        for (let start = 0; start < all.length && !budget.spent(share); start += AT_ONCE) {
            outcomes.push(...(await Promise.all(all.slice(start, start + AT_ONCE).map(ask))));
        }
        return outcomes;
    }

    async function readSampleAgain(): Promise<void> {
        // If it cannot be read, no row is known to be as it was.
        const reading = await readList(source, {}, sample.paging).catch(() => undefined);
        settings.signal?.throwIfAborted();
        changes.seeSample(reading?.rows ?? []);
    }

    async function confirmAll(outcomes: Outcome[]): Promise<Outcome[]> {
        const suspects = outcomes.filter(needsConfirming);
        if (!suspects.length) return outcomes;
        // An answer with a row that does not match, or with a row twice, is wrong whatever comes next.
        const unproven = suspects.filter(answer => !answer.extra.length && !answer.hasDuplicates);
        await readSampleAgain();
        const second = await askAll(
            unproven.map(answer => answer.probe),
            SHARE_WITH_CONFIRMING,
        );
        await readSampleAgain();
        return outcomes.map(outcome => {
            if (!needsConfirming(outcome)) return outcome;
            const again = unproven.includes(outcome) ? second[unproven.indexOf(outcome)] : outcome;
            return confirmed(outcome, again?.kind === 'answer' ? again : undefined, changes);
        });
    }

    const first = await askAll(probes.slice(0, settings.maxFilters), 1);
    const limit = first.length < probes.length ? (budget.spent(1) ?? 'maxFilters') : undefined;
    const outcomes = await confirmAll(first);
    return { outcomes, limit, changedRows: changes.countChangedRows() };
}

const needsConfirming = (outcome: Outcome): outcome is Answer =>
    outcome.kind === 'answer' && (outcome.missing.length > 0 || outcome.isMiscounted);

/** Keeps of an answer's faults those that came twice, and that no change of the data explains. */
function confirmed(answer: Answer, again: Answer | undefined, changes: Changes): Answer {
    const isSteady = !!again && (!changes.haveRowsMoved() || (answer.isOnePage && again.isOnePage));
    const missing = answer.missing.filter(
        row => isSteady && again.missing.includes(row) && !changes.hasChanged(row, columnsOf(answer.probe)),
    );
    return {
        ...answer,
        missing,
        isInDoubt: answer.isInDoubt || missing.length < answer.missing.length,
        isMiscounted: answer.isMiscounted && !!again?.isMiscounted && !changes.haveRowsMoved(),
    };
}

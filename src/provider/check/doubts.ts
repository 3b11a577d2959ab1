import { isWrong, type Outcome } from './answers.js';
import type { Limit } from './budget.js';
import type { Column } from './columns.js';
import type { Mismatch } from './declarations.js';
import { offeredSuffixes } from './offers.js';
import type { Offer, Plan } from './plan.js';
import { keyOfPart } from './probes.js';
import type { Run } from './runProbes.js';
import type { Sample } from './sample.js';
import type { Settings } from './settings.js';
import type { Doubt } from './types.js';

const PAST_LIMIT: Record<Limit, string> = {
    maxFilters: 'Raise `maxFilters`, or check fewer fields at a time.',
    maxSeconds: 'Time ran out: raise `maxSeconds`, or narrow the list with `filter`.',
    fallback:
        'The wrapper seems to read the whole list for each: give a `filter` that the server answers, or check without clientFallback.',
};

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Whether an outcome shows anything. */
export function isProof(outcome: Outcome): boolean {
    if (outcome.kind !== 'answer') return false;
    // Either could come from a server that does not read filters at all.
    const mayBeAllRows = !outcome.probe.excluded.size;
    const mayBeNoRows = outcome.isInDoubt && !outcome.ids.length;
    return isWrong(outcome) || !(mayBeAllRows || mayBeNoRows);
}

/** What the sample and the limits kept the whole check from concluding. */
export function doubtsOfRun(sample: Sample, plan: Plan, { outcomes, limit, changedRows }: Run): Doubt[] {
    const reasons: string[] = [];
    if (!sample.rows.length) reasons.push('The list gave no rows, so nothing was checked.');
    else if (!sample.isComplete) {
        reasons.push(
            `The sample is the first ${sample.rows.length} rows. Any other row counts if it is returned wrongly, but is not missed if it is left out.`,
        );
    }
    if (changedRows) reasons.push(`${counted(changedRows, 'sampled row')} changed during the check.`);
    const inDoubt = outcomes.filter(outcome => outcome.kind === 'answer' && outcome.isInDoubt).length;
    if (inDoubt) {
        const isUnsorted = !sample.isComplete && !sample.isSorted;
        const hint = isUnsorted ? ' A server that sorts by id would show more.' : '';
        reasons.push(
            `${counted(inDoubt, 'answer')} lacked a sampled row, which could not be proved a fault.${hint}`,
        );
    }
    if (limit) {
        const left = plan.probes.length - outcomes.length;
        reasons.push(`${left} of ${plan.probes.length} filters were not tried. ${PAST_LIMIT[limit]}`);
    }
    if (!plan.knowsOfGroups) {
        reasons.push(
            'The provider has no getFilterCapabilities, so it may not be wrapped. Groups were not checked.',
        );
    }
    return reasons.map(reason => ({ reason, names: [] }));
}

/** The fields and keys that were not put to the test, or not in full. */
export function doubtsOfFields(
    columns: Column[],
    plan: Plan,
    { outcomes }: Run,
    settings: Settings,
): Doubt[] {
    const offered = columns.filter(column => offeredSuffixes(column, settings.fields ?? {}).length);
    const fetched = offered.filter(column => column.isFetched && column.isComparable);
    const empty = fetched.filter(column => !column.values.length);
    const filled = fetched.filter(column => column.values.length);
    const uniform = filled.filter(
        ({ type, values }) =>
            type !== 'relation' &&
            type !== 'json' &&
            values.every(value => String(value) === String(values[0])),
    );
    const neverNull = filled.filter(
        ({ field, hasNull }) => !hasNull && field.nullable !== false && field.name !== 'id',
    );

    const outcomeOf = new Map(outcomes.map(outcome => [outcome.probe, outcome]));
    function isUntested(offer: Offer): boolean {
        const { column, operator, probes } = offer;
        const isExplained =
            empty.includes(column) ||
            uniform.includes(column) ||
            (operator === 'not_null' && !column.hasNull) ||
            plan.serverKeys.includes(keyOfPart(offer));
        // A refusal, a failure and a filter past a limit are each reported as such.
        const showedNothing = probes
            .map(probe => outcomeOf.get(probe))
            .every(
                outcome => outcome?.kind === 'answer' && !isWrong(outcome) && !outcome.probe.excluded.size,
            );
        return !isExplained && showedNothing;
    }

    const namesOf = (some: Column[]) => some.map(column => column.field.name);
    const doubts: Doubt[] = [
        {
            reason: 'Not in the records, so not checked',
            names: namesOf(offered.filter(column => !column.isFetched)),
        },
        {
            reason: 'No filter can name its values, so not checked',
            names: namesOf(offered.filter(column => !column.isComparable)),
        },
        { reason: 'No value in the sample, so only the null tests were checked', names: namesOf(empty) },
        { reason: 'A single value in the sample, so little was checked', names: namesOf(uniform) },
        {
            reason: 'No NULL in the sample, so the handling of NULL was not checked',
            names: namesOf(neverNull),
        },
        { reason: 'Known only to the server, so not checked', names: plan.serverKeys },
        {
            reason: 'No filter could be made that tells the sampled rows apart',
            names: plan.offers.filter(isUntested).map(keyOfPart),
        },
    ];
    return doubts.filter(doubt => doubt.names.length);
}

/** The mismatches that did no harm in this sample. An id as text is none: GraphQL sends every id so. */
export const doubtsOfTypes = (harmless: Mismatch[], { fields = {} }: Settings): Doubt[] =>
    harmless
        .filter(({ field, isAllowed }) => !isAllowed && fields[field]?.type !== 'id')
        .map(({ field, problem }) => ({
            reason: `${field} ${problem}. No filter was seen to go wrong for that.`,
            names: [],
        }));

import { isWrong, type Answer, type Outcome } from './answers.js';
import { causeByRows } from './causeByRows.js';
import type { Column } from './columns.js';
import type { Mismatch } from './declarations.js';
import { columnsOf, keyOfPart, splitsRows, type Probe } from './probes.js';
import type { Settings } from './settings.js';
import type { Cause } from './types.js';

export interface Fault {
    answer: Answer;
    cause: Cause;
    /** It combines conditions of which one is wrong by itself, so it has nothing to add. */
    isConsequence: boolean;
}

type Habit = 'ignored' | 'no_rows';

export interface Diagnosis {
    faults: Fault[];
    /** Set where the server does the same with every filter. */
    everywhere?: Habit;
    /** The mismatches that are certain, or that a filter has shown to matter. */
    misdeclared: Mismatch[];
}

/** What a column of another type than declared can look like. */
const SIGNS_OF_A_WRONG_TYPE: Cause[] = ['no_rows', 'text_order', 'day', 'bound', 'unknown'];
/** What no declaration explains. */
const FAULTS_OF_THE_LIST: Cause[] = ['duplicates', 'total', 'permanent_filter'];

const isAbout = ({ field: name }: Mismatch, { field }: Column): boolean =>
    field.name === name || field.relations.some(relation => relation.path === name);

const concerns = (mismatch: Mismatch, probe: Probe): boolean =>
    columnsOf(probe).some(column => isAbout(mismatch, column));

const isSingle = (probe: Probe): boolean => probe.parts.length === 1 && probe.aim !== 'combination';

/** The same for all the probes of one operator on one field. */
const subjectOf = (probe: Probe): string =>
    [...Object.keys(probe.filter), ...probe.parts.map(keyOfPart)].join();

/** What the server did with all of these filters alike, if anything. */
function habitOf(answers: Answer[]): Habit | undefined {
    const excluding = answers.filter(answer => answer.probe.excluded.size > 0);
    if (excluding.length && excluding.every(answer => answer.hasAllRows)) return 'ignored';
    const selecting = answers.filter(answer => answer.probe.selected.size > 0);
    if (selecting.length && selecting.every(answer => !answer.ids.length)) return 'no_rows';
}

/** Finds the likeliest cause of each wrong answer, from the rows that differ and from the answers like it. */
export function diagnose(outcomes: Outcome[], mismatches: Mismatch[], settings: Settings): Diagnosis {
    const answers = outcomes.filter(outcome => outcome.kind === 'answer');
    const wrong = answers.filter(isWrong);
    const telling = answers.filter(answer => splitsRows(answer.probe));
    const everywhere = telling.length > 1 ? habitOf(telling) : undefined;
    const wrongKeys = new Set(
        wrong.filter(({ probe }) => isSingle(probe)).map(({ probe }) => keyOfPart(probe.parts[0])),
    );

    function causeOf(answer: Answer): Cause {
        if (!answer.extra.length && !answer.missing.length)
            return answer.hasDuplicates ? 'duplicates' : 'total';
        if (everywhere) return everywhere;
        if (answer.breaksPermanentFilter) return 'permanent_filter';
        const subject = subjectOf(answer.probe);
        return (
            habitOf(answers.filter(other => subjectOf(other.probe) === subject)) ??
            causeByRows(answer, settings)
        );
    }

    const faults = wrong.map((answer): Fault => {
        const { probe } = answer;
        const isConsequence = !isSingle(probe) && probe.parts.some(part => wrongKeys.has(keyOfPart(part)));
        return { answer, cause: causeOf(answer), isConsequence };
    });

    const harmed = [
        ...outcomes.filter(outcome => outcome.kind === 'failure'),
        ...faults
            .filter(({ cause }) => !everywhere && SIGNS_OF_A_WRONG_TYPE.includes(cause))
            .map(fault => fault.answer),
    ]
        .map(outcome => outcome.probe)
        .filter(isSingle);
    const misdeclared = mismatches.filter(
        mismatch => !mismatch.mayBeHarmless || harmed.some(probe => concerns(mismatch, probe)),
    );

    function blamingDeclarations(fault: Fault): Fault {
        const isExplained = misdeclared.some(mismatch => concerns(mismatch, fault.answer.probe));
        const isOwnFault = !!everywhere || FAULTS_OF_THE_LIST.includes(fault.cause);
        return isExplained && !isOwnFault ? { ...fault, cause: 'declaration' } : fault;
    }

    return { faults: faults.map(blamingDeclarations), everywhere, misdeclared };
}

import type { Answer, Outcome } from './answers.js';
import { CAUSES, EVERYWHERE, type Explanation } from './causes.js';
import type { Diagnosis } from './diagnose.js';
import { columnsOf, type Probe } from './probes.js';
import { messageOf } from './source.js';
import type { CheckResult, Doubt } from './types.js';

/** The most fields to show under one cause, and the most ids in a list. */
const SHOWN = 6;
const SHOWN_NAMES = 20;

type Findings = Omit<CheckResult, 'report'>;

/** A probe, and what came of it in a few words. */
interface Example {
    probe: Probe;
    result: string;
}

const FAILURES: Explanation = {
    title: 'Requests fail with an error that is no FilterError.',
    advice: "Check the field's `type` and `path`, or stop offering the operator.",
};

/** The faults by likely cause and by field, each with an example, and then what was not checked. */
export function printReport(
    resource: string,
    findings: Findings,
    diagnosis: Diagnosis,
    outcomes: Outcome[],
): string {
    const failures = outcomes.flatMap(outcome =>
        outcome.kind === 'failure'
            ? { probe: outcome.probe, result: `failed: ${messageOf(outcome.error)}` }
            : [],
    );
    const sections = [
        summary(resource, findings),
        ...findings.misdeclared.map(({ field, problem, advice }) => [
            `${field} ${problem}.`,
            `  → ${advice}`,
        ]),
        ...faultSections(diagnosis),
        section(FAILURES, failures),
        refusalSection(outcomes),
        doubtSection(findings.inconclusive),
    ];
    return sections
        .filter(lines => lines.length)
        .map(lines => lines.join('\n'))
        .join('\n\n');
}

function summary(resource: string, findings: Findings): string[] {
    const { checked, wrong, failed, refused, misdeclared, sample, requests } = findings;
    const counts = [
        `${checked} checked`,
        `${wrong.length} wrong`,
        `${failed.length} failed`,
        `${refused.length} refused`,
    ];
    if (misdeclared.length) counts.push(`${misdeclared.length} misdeclared`);
    const rows = sample.isComplete
        ? `all ${sample.rows}`
        : `${sample.rows} of ${sample.total ?? 'an unknown number of'}`;
    return [
        `Filters of "${resource}": ${counts.join(', ')}.`,
        `Sample: ${rows} rows. Requests: ${requests}.`,
    ];
}

function faultSections({ faults, everywhere }: Diagnosis): string[][] {
    return Object.entries(CAUSES).map(([cause, explanation]) => {
        const examples = faults
            .filter(fault => fault.cause === cause && !fault.isConsequence)
            .map(({ answer }) => ({ probe: answer.probe, result: describeAnswer(answer) }));
        if (cause !== everywhere || !examples.length) return section(explanation, examples);
        const { title, advice } = EVERYWHERE[everywhere];
        return [title, `  ${describeExample(examples[0])}`, `  → ${advice}`];
    });
}

function section({ title, advice }: Explanation, examples: Example[]): string[] {
    if (!examples.length) return [];
    const fields = [...byField(examples)];
    const lines = fields
        .slice(0, SHOWN)
        .flatMap(([name, own]) => [`  ${name}${operatorsIn(own)}`, `    ${describeExample(own[0])}`]);
    const others = fields.slice(SHOWN).map(([name]) => name);
    return [title, ...lines, ...(others.length ? [`  Likewise: ${others.join(', ')}`] : []), `  → ${advice}`];
}

/** Fields that refuse the same operators share a line. */
function refusalSection(outcomes: Outcome[]): string[] {
    const refusals = outcomes.filter(outcome => outcome.kind === 'refusal');
    if (!refusals.length) return [];
    const namesByOperators = new Map<string, string[]>();
    for (const [name, own] of byField(refusals)) {
        const operators = operatorsIn(own);
        namesByOperators.set(operators, [...(namesByOperators.get(operators) ?? []), name]);
    }
    return [
        'Refused with a FilterError, for some values or all, which is no fault.',
        ...[...namesByOperators].map(([operators, names]) => `  ${names.join(', ')}${operators}`),
        `  For example: ${messageOf(refusals[0].error)}`,
    ];
}

function doubtSection(doubts: Doubt[]): string[] {
    const lines = doubts.map(({ reason, names }) =>
        names.length ? `  ${reason}: ${listSome(names, SHOWN_NAMES)}.` : `  ${reason}`,
    );
    return lines.length ? ['Not concluded.', ...lines] : [];
}

function byField<Item extends { probe: Probe }>(items: Item[]): Map<string, Item[]> {
    const groups = new Map<string, Item[]>();
    for (const item of items) {
        const name =
            columnsOf(item.probe)
                .map(column => column.field.name)
                .join(' with ') || 'With no condition';
        groups.set(name, [...(groups.get(name) ?? []), item]);
    }
    return groups;
}

function operatorsIn(items: { probe: Probe }[]): string {
    const operators = new Set(items.flatMap(({ probe }) => probe.parts.map(part => part.operator)));
    return operators.size ? `: ${[...operators].join(', ')}` : '';
}

const describeExample = ({ probe, result }: Example): string => `${JSON.stringify(probe.filter)} ${result}`;

function describeAnswer({ ids, extra, missing, hasDuplicates, total }: Answer): string {
    const faults: string[] = [];
    if (extra.length) faults.push(`wrongly returned ${listIds(extra.map(row => row.id))}`);
    if (missing.length) faults.push(`left out ${listIds(missing.map(row => row.id))}`);
    if (faults.length) return faults.join(', and ');
    if (!hasDuplicates) return `counted ${total} rows, but gave ${ids.length}`;
    const seen = new Set<unknown>();
    const repeated = new Set<unknown>();
    for (const id of ids) (seen.has(id) ? repeated : seen).add(id);
    return `repeated ${listIds([...repeated])}`;
}

const listSome = (items: unknown[], most: number): string =>
    items.slice(0, most).join(', ') + (items.length > most ? ' and more' : '');

const listIds = (ids: unknown[]): string => `${ids.length === 1 ? 'id' : 'ids'} ${listSome(ids, SHOWN)}`;

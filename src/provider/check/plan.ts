import { listedField } from '../../core/fields.js';
import { isOperator, type Operator } from '../../core/operators.js';
import type { FilterCapabilities, Row } from '../types.js';
import type { Column } from './columns.js';
import { combinedProbes } from './combinations.js';
import { offeredSuffixes } from './offers.js';
import { operandsOf } from './operands.js';
import { filterOfPart, keyOfPart, probeOf, splitsRows, type Probe } from './probes.js';
import { isPassthrough } from '../wrapperOptions.js';
import type { Settings } from './settings.js';
import { searchTrials } from './textTrials.js';
import { trialsOf, type Trial } from './trials.js';

/** One operator of one field, and how it will be checked. */
export interface Offer {
    column: Column;
    operator: Operator;
    probes: Probe[];
    /** A probe for each value of its plain use, from which to pick the members of a combination. */
    plain: Probe[];
    /** False where the provider's capabilities keep the form from offering it. */
    isSupported: boolean;
}

export interface Plan {
    offers: Offer[];
    /** The plain use of every operator comes before any second probe, so that a cut leaves no field out. */
    probes: Probe[];
    /** The offered keys whose meaning only the server knows. */
    serverKeys: string[];
    /** False where neither the options nor the provider say whether groups are offered. */
    knowsOfGroups: boolean;
}

/** Makes the filters to try from the values of the sample. The same sample always gives the same plan. */
export function planProbes(
    columns: Column[],
    rows: Row[],
    settings: Settings,
    capabilities?: FilterCapabilities,
): Plan {
    const serverKeys = new Set<string>();

    function candidatesOf(column: Column, operator: Operator, { values, aim }: Trial): Probe[] {
        return values.flatMap(value => {
            const part = { column, operator, value };
            const key = keyOfPart(part);
            // Beside the field `delta_q`, that key is no search in `delta`.
            if (listedField(settings.fields, key)) return [];
            if (isPassthrough(settings, key, value)) {
                serverKeys.add(key);
                return [];
            }
            const probe = probeOf(filterOfPart(part), [part], rows, settings);
            return probe ? { ...probe, aim } : [];
        });
    }

    function offerOf(column: Column, operator: Operator): Offer {
        const isSupported = capabilities?.supports(column.field.name, operator) ?? true;
        // One probe is enough to learn why an operator is refused.
        const trials = trialsOf(column, operator, settings).slice(0, isSupported ? undefined : 1);
        const candidates = trials.map(trial => candidatesOf(column, operator, trial));
        const probes = withoutRepeats(candidates.flatMap(mostTelling));
        return { column, operator, isSupported, probes, plain: candidates[0].filter(splitsRows) };
    }

    const offers: Offer[] = [];
    for (const column of columns) {
        for (const suffix of offeredSuffixes(column, settings.fields ?? {})) {
            if (!isOperator(suffix)) serverKeys.add(`${column.field.name}_${suffix}`);
            else if (column.isFetched && column.isComparable) offers.push(offerOf(column, suffix));
        }
    }

    const probes = [
        ...offers.flatMap(offer => offer.probes.slice(0, 1)),
        ...searchProbes(columns, rows, settings),
        ...combinedProbes(offers, rows, settings, capabilities),
        ...offers.flatMap(offer => offer.probes.slice(1)),
    ];
    // The list with no condition can repeat or miscount its rows too.
    probes.push(probeOf({}, [], rows, settings)!);
    const knowsOfGroups = (settings.groups ?? capabilities?.groups) !== undefined;
    return { offers, probes, serverKeys: [...serverKeys], knowsOfGroups };
}

/** A bare `q` has our meaning only where `search` says where it looks. */
function searchProbes(columns: Column[], rows: Row[], settings: Settings): Probe[] {
    const names = settings.search ?? [];
    const searched = columns.filter(
        column => column.isFetched && column.isComparable && names.includes(column.field.name),
    );
    if (searched.length < new Set(names).size || listedField(settings.fields, 'q')) return [];
    const probes = searched.flatMap(column => {
        const [plain] = searchTrials('q', operandsOf(column, settings).map(String));
        const candidates = plain.values
            .filter(value => !isPassthrough(settings, 'q', value))
            .flatMap(value => {
                const parts = searched.map(each => ({ column: each, operator: 'q' as const, value }));
                return probeOf({ q: value }, parts, rows, settings) ?? [];
            });
        return mostTelling(candidates);
    });
    return withoutRepeats(probes);
}

/** The first that splits the rows, else the first that leaves some out, else the first. Empty if there is none. */
function mostTelling(candidates: Probe[]): Probe[] {
    const best =
        candidates.find(splitsRows) ?? candidates.find(probe => probe.excluded.size) ?? candidates[0];
    return best ? [best] : [];
}

function withoutRepeats(probes: Probe[]): Probe[] {
    const texts = probes.map(probe => JSON.stringify(probe.filter));
    return probes.filter((_probe, index) => texts.indexOf(texts[index]) === index);
}

import type { Operator } from '../../core/operators.js';
import type { Filter } from '../../core/options.js';
import type { FilterCapabilities, Row } from '../types.js';
import type { Offer } from './plan.js';
import { probeOf, splitsRows, type Probe } from './probes.js';
import { isPassthrough } from '../wrapperOptions.js';
import type { Settings } from './settings.js';

/** Operators that users stack on one field, and that a backend with flat keys may send under one key. */
const STACKS: [Operator, Operator][] = [
    ['gte', 'lte'],
    ['gt', 'lt'],
    ['gt', 'neq'],
    ['q', 'nq'],
    ['q', 'starts_with'],
    ['q', 'neq'],
    ['inc', 'ninc_any'],
    ['eq_any', 'neq'],
    ['neq', 'neq_any'],
];
const STACKS_PER_FIELD = 2;
/** How many plain probes are searched for two that make a telling group. */
const GROUP_MEMBERS = 40;

/** One way to join two filters. */
interface Junction {
    join: (first: Filter, second: Filter) => Filter;
    /** Whether the result differs from that of either member alone, so that neither can be ignored. */
    needsBoth: (first: Probe, second: Probe) => boolean;
}

/** Whether each selects a row that the other leaves out. */
const cross = (first: Probe, second: Probe): boolean =>
    [...first.selected].some(row => second.excluded.has(row)) &&
    [...second.selected].some(row => first.excluded.has(row));

const overlap = (first: Probe, second: Probe): boolean =>
    cross(first, second) && [...first.selected].some(row => second.selected.has(row));

const SIDE_BY_SIDE: Junction = { join: (first, second) => ({ ...first, ...second }), needsBoth: overlap };
const AND: Junction = { join: (first, second) => ({ _and: [first, second] }), needsBoth: overlap };
const GROUPS: Junction[] = [
    AND,
    { join: (first, second) => ({ _or: [first, second] }), needsBoth: cross },
    { join: (first, second) => ({ _not: { ...first, ...second } }), needsBoth: overlap },
    { join: (first, second) => ({ _not: { _or: [first, second] } }), needsBoth: cross },
];

/** Filters of two conditions, on one field and on two, as far as the backend offers them. */
export function combinedProbes(
    offers: Offer[],
    rows: Row[],
    settings: Settings,
    capabilities?: FilterCapabilities,
): Probe[] {
    const supported = offers.filter(offer => offer.isSupported);
    const hasGroups = settings.groups ?? capabilities?.groups;

    function tryProbe(filter: Filter, members: Probe[]): Probe | undefined {
        const isForServer = Object.entries(filter).some(([key, value]) =>
            isPassthrough(settings, key, value),
        );
        if (isForServer) return undefined;
        const parts = members.flatMap(member => member.parts);
        const probe = probeOf(filter, parts, rows, settings);
        if (!probe || !splitsRows(probe) || capabilities?.check?.(filter)) return undefined;
        return { ...probe, aim: 'combination' };
    }

    /** The first telling pair that the backend takes, if there is one. */
    function joinAny(pairs: [Probe, Probe][], { join, needsBoth }: Junction): Probe[] {
        for (const [first, second] of pairs) {
            const probe =
                needsBoth(first, second) && tryProbe(join(first.filter, second.filter), [first, second]);
            if (probe) return [probe];
        }
        return [];
    }

    function onOneField(own: Offer[]): Probe[] {
        const plainOf = (operator: Operator) => own.find(offer => offer.operator === operator)?.plain ?? [];
        const stacks = STACKS.flatMap(([first, second]) =>
            joinAny(pairsOf(plainOf(first), plainOf(second)), SIDE_BY_SIDE),
        );
        if (!hasGroups) return stacks.slice(0, STACKS_PER_FIELD);
        const [sameKeyTwice] = (['q', 'neq'] as const).flatMap(operator =>
            joinAny(pairsOf(plainOf(operator), plainOf(operator)), AND),
        );
        // SQL's own NOT would drop the rows with no value.
        const [member] = own.flatMap(offer => offer.plain);
        const negation = member?.parts[0].column.hasNull
            ? tryProbe({ _not: member.filter }, [member])
            : undefined;
        return [...stacks.slice(0, STACKS_PER_FIELD), sameKeyTwice, negation].filter(
            probe => probe !== undefined,
        );
    }

    const columns = [...new Set(supported.map(offer => offer.column))];
    const byColumn = columns.map(column => supported.filter(offer => offer.column === column));
    const members = byColumn
        .flatMap(own => own.flatMap(offer => offer.plain.slice(0, 1)).slice(0, 4))
        .slice(0, GROUP_MEMBERS);
    const onTwoFields = pairsOf(members, members).filter(
        ([first, second]) => first.parts[0].column !== second.parts[0].column,
    );
    // With one field, its own values are all that a group can be made of.
    const plain = supported.flatMap(offer => offer.plain).slice(0, GROUP_MEMBERS);
    const forGroups = [...onTwoFields, ...pairsOf(plain, plain)];
    return [
        ...joinAny(onTwoFields, SIDE_BY_SIDE),
        ...(hasGroups ? GROUPS.flatMap(junction => joinAny(forGroups.filter(haveOwnKeys), junction)) : []),
        ...byColumn.flatMap(onOneField),
    ];
}

const pairsOf = (firsts: Probe[], seconds: Probe[]): [Probe, Probe][] =>
    firsts.flatMap(first => seconds.map((second): [Probe, Probe] => [first, second]));

const haveOwnKeys = ([first, second]: [Probe, Probe]): boolean =>
    Object.keys(first.filter).every(key => !(key in second.filter));

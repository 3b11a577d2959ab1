import type { Operator } from '../core/operators.js';
import type { Filter } from '../core/options.js';
import { conjoin, type Pair } from '../core/syntax/conjoin.js';
import {
    isSearched,
    prefixWithin,
    type Clause,
    type RelatedClause,
    type Subject,
    type Test,
} from './clauses.js';
import { equivalentsOf, oppositesOf, type Spelling } from './equivalents.js';
import { QueryError, type Span } from './problems.js';
import type { Search } from './tokenize.js';
import { asName } from './words.js';

/** What a filter may hold. */
export interface Rules {
    groups: boolean;
    allows: (subject: Subject, operator: Operator, within: string) => boolean;
    allowsRows: (clause: RelatedClause, within: string) => boolean;
    /** The values of `q` for searches that must all hold. */
    search: (searches: Search[], within: string) => unknown[];
}

export interface Written {
    filter: Filter;
    /** For each key, by its whole path, the terms that made it. */
    places: Map<string, Span[]>;
}

/** How each kind of test is typed, for a message that says which a field takes. */
type Form = [form: string, operators: Operator[]];

const EQUAL: Operator[] = ['eq', 'eq_any', 'inc', 'inc_any', 'within'];
const UNEQUAL: Operator[] = ['neq', 'neq_any', 'ninc_any'];

const FORMS_ON_TEXT: Form[] = [
    ['name:…', ['q']],
    ['-name:…', ['nq']],
    ['name=…', EQUAL],
    ['name!=…', UNEQUAL],
];

const FORMS_ON_OTHERS: Form[] = [
    ['name:…', EQUAL],
    ['-name:…', UNEQUAL],
    ['name:*…*', ['q']],
];

const FORMS: Form[] = [
    ['name:…*', ['starts_with']],
    ['name>…', ['gt']],
    ['name>=…', ['gte']],
    ['name<…', ['lt']],
    ['name<=…', ['lte']],
    ['name:a..b', ['between']],
    ['has:name', ['not_null']],
    ['no:name', ['is_null']],
];

/** Turns clauses into filter keys. Of the keys that say the same, it takes the first that the rules allow. */
export function writeClauses(whole: Clause, rules: Rules): Written {
    const places = new Map<string, Span[]>();

    function pair(key: string, value: unknown, span: Span, within: string): Pair {
        if (!places.has(key)) places.set(key, []);
        places.get(key)!.push(span);
        return [key.slice(prefixWithin(within).length), value];
    }

    function grouping(key: '_or' | '_not', value: () => unknown, span: Span): Pair[] {
        if (!rules.groups) throw new QueryError('no_groups', span);
        return [[key, value()]];
    }

    function unfit(subject: Subject, span: Span, within: string): QueryError {
        const name = asName(subject.typed ?? subject.name.slice(prefixWithin(within).length));
        const forms = [...(isSearched(subject.field) ? FORMS_ON_TEXT : FORMS_ON_OTHERS), ...FORMS].filter(
            ([, operators]) => operators.some(each => rules.allows(subject, each, within)),
        );
        const typed = forms.map(([form]) => form.replace('name', () => name));
        return new QueryError('operator', span, {
            name: subject.label ?? name,
            forms: typed.join(', ') || `${name}:(…)`,
        });
    }

    function pairsOfTest(test: Test, isNegated: boolean, within: string): Pair[] {
        const { subject, operator, span } = test;
        const firstOf = (spellings: Spelling[]): Pair | undefined => {
            const found = spellings.find(([each]) => rules.allows(subject, each, within));
            return found && pair(`${subject.name}_${found[0]}`, found[1], span, within);
        };
        const direct = firstOf(isNegated ? oppositesOf(test) : equivalentsOf(test));
        if (direct) return [direct];
        const reverse = rules.groups && firstOf(isNegated ? equivalentsOf(test) : oppositesOf(test));
        if (reverse) return [['_not', Object.fromEntries([reverse])]];

        const parts = partsOf(test);
        const canSay = (part: Test): boolean => rules.allows(subject, part.operator, within);
        const needsGroup = isNegated || operator === 'eq_any';
        if (!parts?.every(canSay) || (needsGroup && !rules.groups)) throw unfit(subject, span, within);
        const group: Clause = { kind: operator === 'eq_any' ? 'or' : 'and', children: parts, span };
        return pairsOf(isNegated ? { kind: 'not', child: group, span } : group, within);
    }

    function pairsOfAll(children: Clause[], within: string): Pair[] {
        const searches = children.filter(child => child.kind === 'search');
        const pairs = children.flatMap(child => {
            if (child.kind !== 'search') return pairsOf(child, within);
            if (child !== searches[0]) return [];
            const key = `${prefixWithin(within)}q`;
            const span: Span = [child.span[0], searches.at(-1)!.span[1]];
            return rules.search(searches, within).map(value => pair(key, value, span, within));
        });
        return withListsMerged(pairs);
    }

    function pairsOf(clause: Clause, within: string): Pair[] {
        const filterOf = (member: Clause): Filter => conjoin(pairsOf(member, within), []);
        switch (clause.kind) {
            case 'test':
                return pairsOfTest(clause, false, within);
            case 'search':
                return pairsOfAll([clause], within);
            case 'and':
                return pairsOfAll(clause.children, within);
            case 'or':
                return grouping('_or', () => clause.children.map(filterOf), clause.span);
            case 'not':
                if (clause.child.kind === 'test') return pairsOfTest(clause.child, true, within);
                return grouping('_not', () => filterOf(clause.child), clause.span);
            case 'related': {
                const { subject, quantifier, inner, span } = clause;
                if (!rules.allowsRows(clause, within)) throw unfit(subject, span, within);
                const rows = inner ? conjoin(pairsOf(inner, subject.name), []) : {};
                return [pair(`${subject.name}._${quantifier}`, rows, span, within)];
            }
        }
    }

    return { filter: conjoin(pairsOf(whole, ''), []), places };
}

/** A list as its equalities, and a range as its bounds. Across a relation, two bounds could each find another row. */
function partsOf(test: Test): Test[] | undefined {
    const { subject, operator } = test;
    const values = test.value as unknown[];
    if (operator === 'eq_any') return values.map(value => ({ ...test, operator: 'eq', value }));
    const { many, path = subject.name } = subject.field;
    if ((operator !== 'between' && operator !== 'gte_lt') || (many ?? path.includes('.'))) return undefined;
    return [
        { ...test, operator: 'gte', value: values[0] },
        { ...test, operator: operator === 'between' ? 'lte' : 'lt', value: values[1] },
    ];
}

/** `tags:a tags:b` is one `tags_inc`. */
function withListsMerged(pairs: Pair[]): Pair[] {
    const lists = new Map<string, unknown[]>();
    const merged: Pair[] = [];
    for (const [key, value] of pairs) {
        if (!key.endsWith('_inc')) {
            merged.push([key, value]);
            continue;
        }
        if (!lists.has(key)) {
            lists.set(key, []);
            merged.push([key, lists.get(key)]);
        }
        lists.get(key)!.push(...(value as unknown[]));
    }
    return merged;
}

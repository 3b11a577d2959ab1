import type { ResolvedField } from '../../src/core/fields.js';
import { refuseToMany, type Join } from './joins.js';
import { allOf, anyOf, test, type Search } from './search.js';

/** A part of `s`, with the joins that it relies on. */
export interface Clause {
    search: Search;
    /** Holds wherever `search` does not. `$not` would drop the rows on which that is NULL. */
    complement: Search;
    /** It holds where every column is NULL, as they are behind a left join that found no row. */
    holdsOnNulls: boolean;
    joins: Join[];
    tests: Test[];
}

/** One test of a column, so that a failure can be traced to its key. */
export interface Test {
    key: string;
    column: string;
    search: Search;
    /** The joins that lead to the column, outermost first. */
    joins: Join[];
    /** Missing where it asks for some related row. */
    field?: ResolvedField;
}

type Subject = Pick<Test, 'key' | 'column' | 'field'>;

/** A test that is NULL where its column is. */
export const comparison = (subject: Subject, search: Search): Clause => ({
    search,
    complement: anyOf([{ $not: [search] }, test(subject.column, '$isnull', true)]),
    holdsOnNulls: false,
    joins: [],
    tests: [{ ...subject, search, joins: [] }],
});

export function nullTest(subject: Subject, isNull: boolean): Clause {
    const searchFor = (wanted: boolean) => test(subject.column, wanted ? '$isnull' : '$notnull', true);
    return {
        ...comparison(subject, searchFor(isNull)),
        complement: searchFor(!isNull),
        holdsOnNulls: isNull,
    };
}

const contentsOf = (parts: Clause[]): Pick<Clause, 'joins' | 'tests'> => ({
    joins: parts.flatMap(part => part.joins),
    tests: parts.flatMap(part => part.tests),
});

/** A relation is joined once, so two ANDed conditions on it would have to hold for one and the same related row. */
export function and(parts: Clause[]): Clause {
    const picked = new Set<string>();
    for (const part of parts) {
        const picks = part.joins.filter(join => join.picksRows);
        const second = picks.find(join => picked.has(join.relation.path));
        if (second) refuseToMany(second, `look for two different rows of "${second.relation.path}"`);
        for (const { relation } of picks) picked.add(relation.path);
    }
    return {
        search: allOf(parts.map(part => part.search)),
        complement: anyOf(parts.map(part => part.complement)),
        holdsOnNulls: parts.every(part => part.holdsOnNulls),
        ...contentsOf(parts),
    };
}

export const or = (parts: Clause[]): Clause => ({
    search: anyOf(parts.map(part => part.search)),
    complement: allOf(parts.map(part => part.complement)),
    holdsOnNulls: parts.some(part => part.holdsOnNulls),
    ...contentsOf(parts),
});

export function not(part: Clause): Clause {
    const { search, complement, holdsOnNulls, joins, tests } = part;
    const pick = joins.find(join => join.picksRows);
    if (pick) refuseToMany(pick, `select the records where no row of "${pick.relation.path}" matches`);
    if (joins.length) return { ...part, search: complement, complement: search, holdsOnNulls: !holdsOnNulls };
    // This is one comparison, whose NULL rows are added back by the caller where it can have any.
    return comparison(tests[0], { $not: [search] });
}

/** The part, on the rows of a relation. */
export const joined = (join: Join, part: Clause): Clause => ({
    ...part,
    joins: [join, ...part.joins],
    tests: part.tests.map(each => ({ ...each, joins: [join, ...each.joins] })),
});

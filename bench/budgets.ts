export interface Budget {
    name: string;
    /** A module that exports what is measured. */
    source: string;
    /** In bytes, minified and gzipped. */
    target?: number;
    /** Past this the tests fail. Where the target is missed, it lies just above the present size. */
    ceiling: number;
}

export const form: Budget = {
    name: 'The form with withHasuraFilters',
    source: `
        export { StackedFilters, textFilter, numberFilter, dateFilter, referenceFilter } from './src/index.ts';
        export { withHasuraFilters } from './translators/hasura/index.ts';`,
    target: 42_000,
    ceiling: 94_900,
};

export const everything: Budget = {
    name: 'The form, the bar, the chips and saved filters with withHasuraFilters',
    source: `${form.source}
        export { FilterBar, FilterChips, SavedFilters } from './src/index.ts';`,
    target: 55_000,
    ceiling: 131_600,
};

export const query: Budget = {
    name: 'parseQuery, printQuery',
    source: "export { parseQuery, printQuery } from './src/query/index.ts';",
    ceiling: 21_100,
};

const TRANSLATORS: [name: string, folder: string, ceiling: number][] = [
    ['toCriteria', 'rest', 14_000],
    ['toPredicate', 'memory', 17_100],
    ['toMongo', 'mongo', 20_400],
    ['toPrisma', 'prisma', 22_300],
    ['toPostgrest', 'postgrest', 21_000],
    ['toNestCrud', 'nestjs-crud', 19_700],
    ['toSql', 'sql', 26_900],
    ['toHasura', 'hasura', 23_000],
    ['toSimpleGraphql', 'simple-graphql', 24_100],
    ['toParams, djangoFilter', 'params', 23_300],
];

export const translators: Budget[] = TRANSLATORS.map(([name, folder, ceiling]) => ({
    name,
    source: `export { ${name} } from './translators/${folder}/index.ts';`,
    target: 14_000,
    ceiling,
}));

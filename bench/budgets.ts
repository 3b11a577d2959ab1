export interface Budget {
    name: string;
    /** A module that exports what is measured. */
    source: string;
    /** In bytes, minified and gzipped. */
    target: number;
    /** Past this the tests fail. Where the target is missed, it lies just above the present size. */
    ceiling: number;
}

export const form: Budget = {
    name: 'The form with withHasuraFilters',
    source: `
        export { StackedFilters, textFilter, numberFilter, dateFilter, referenceFilter } from './src/index.ts';
        export { withHasuraFilters } from './translators/hasura/index.ts';`,
    target: 42_000,
    ceiling: 90_000,
};

const TRANSLATORS: [name: string, folder: string, ceiling: number][] = [
    ['toCriteria', 'rest', 14_000],
    ['toPredicate', 'memory', 19_000],
    ['toMongo', 'mongo', 20_800],
    ['toPrisma', 'prisma', 22_800],
    ['toPostgrest', 'postgrest', 21_100],
    ['toNestCrud', 'nestjs-crud', 20_200],
    ['toSql', 'sql', 26_900],
    ['toHasura', 'hasura', 23_400],
    ['toSimpleGraphql', 'simple-graphql', 24_700],
    ['toParams, djangoFilter', 'params', 23_400],
];

export const translators: Budget[] = TRANSLATORS.map(([name, folder, ceiling]) => ({
    name,
    source: `export { ${name} } from './translators/${folder}/index.ts';`,
    target: 14_000,
    ceiling,
}));

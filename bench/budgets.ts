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
    ceiling: 74_300,
};

const TRANSLATORS: [name: string, folder: string, ceiling: number][] = [
    ['toCriteria', 'rest', 14_000],
    ['toPredicate', 'memory', 14_000],
    ['toMongo', 'mongo', 15_800],
    ['toPrisma', 'prisma', 17_800],
    ['toPostgrest', 'postgrest', 16_100],
    ['toNestCrud', 'nestjs-crud', 15_200],
    ['toSql', 'sql', 21_900],
    ['toHasura', 'hasura', 18_400],
    ['toSimpleGraphql', 'simple-graphql', 19_700],
    ['toParams, djangoFilter', 'params', 18_400],
];

export const translators: Budget[] = TRANSLATORS.map(([name, folder, ceiling]) => ({
    name,
    source: `export { ${name} } from './translators/${folder}/index.ts';`,
    target: 14_000,
    ceiling,
}));

export interface Budget {
    name: string;
    /** A module that exports what is measured. */
    source: string;
    /** In bytes, minified and gzipped. Past this the tests fail. */
    ceiling: number;
}

export const form: Budget = {
    name: 'The form with withHasuraFilters',
    source: `
        export { StackedFilters, textFilter, numberFilter, dateFilter, referenceFilter } from './src/index.ts';
        export { withHasuraFilters } from './translators/hasura/index.ts';`,
    ceiling: 50_000,
};

const FOLDERS = {
    toCriteria: 'rest',
    toPredicate: 'memory',
    toMongo: 'mongo',
    toPrisma: 'prisma',
    toPostgrest: 'postgrest',
    toNestCrud: 'nestjs-crud',
    toSql: 'sql',
    toHasura: 'hasura',
    toSimpleGraphql: 'simple-graphql',
    'toParams, djangoFilter': 'params',
};

export const translators: Budget[] = Object.entries(FOLDERS).map(([name, folder]) => ({
    name,
    source: `export { ${name} } from './translators/${folder}/index.ts';`,
    ceiling: 22_000,
}));

export interface Budget {
    name: string;
    /** A module that exports what is measured. */
    source: string;
    /** In bytes, minified and gzipped. */
    target: number;
    /** Past this the tests fail. It is the target, except where docs/performance.md explains a miss. */
    ceiling: number;
}

const budget = (names: string, folder: string, target: number, ceiling = target): Budget => ({
    name: names.split(',')[0],
    source: `export { ${names} } from './${folder}/index.ts';`,
    target,
    ceiling,
});

export const form = budget(
    'StackedFilters, textFilter, numberFilter, dateFilter, referenceFilter',
    'src',
    22_000,
);

export const translators = [
    budget('toCriteria', 'translators/rest', 5500),
    budget('toPredicate', 'translators/memory', 5500, 6700),
    budget('toMongo', 'translators/mongo', 5500, 7000),
    budget('toPrisma', 'translators/prisma', 5500, 7000),
    budget('toPostgrest', 'translators/postgrest', 5500, 7000),
    budget('toSql', 'translators/sql', 5500, 8600),
    budget('toHasura', 'translators/hasura', 6500, 7800),
    budget('toSimpleGraphql', 'translators/simple-graphql', 6500, 9000),
];

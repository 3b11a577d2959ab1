import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { toMongo } from 'ra-stacked-filters/mongo';
import { toNestCrud } from 'ra-stacked-filters/nestjs-crud';
import { jsonServer, toParams } from 'ra-stacked-filters/params';
import { toPostgrest } from 'ra-stacked-filters/postgrest';
import { toPrisma } from 'ra-stacked-filters/prisma';
import { fromCriteria, toCriteria } from 'ra-stacked-filters/rest';
import { describeRecords, tableOptions } from 'ra-stacked-filters/schema';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { toSql, toSqlList, toSqlTemplate } from 'ra-stacked-filters/sql';
import { FilterError, type TranslateOptions } from 'ra-stacked-filters/translators';

const options: TranslateOptions = {
    fields: { views: { type: 'number' }, title: { type: 'text' }, at: { type: 'datetime' } },
    timeZone: 'Asia/Tokyo',
};
const filter = fromCriteria([{ field: 'views', operator: 'gt', value: '10' }]);
const posts = [
    { id: 1, title: 'Subgrid', views: 11, at: '2024-03-09T15:00:00Z' },
    { id: 2, title: 'Subgrid', views: 11, at: '2024-03-09T14:59:00Z' },
    { id: 3, title: 'Subgrid', views: 10, at: '2024-03-09T15:00:00Z' },
    { id: 4, title: 'Flexbox', views: 11, at: '2024-03-09T15:00:00Z' },
];
const matches = toPredicate({ ...filter, title_q: 'GRID', at_eq: '2024-03-10' }, options);

function refusal(): string | undefined {
    try {
        toSql({ password_eq: 'x' }, options);
    } catch (error) {
        if (error instanceof FilterError) return error.code;
    }
}

// @ts-expect-error A type that failed to resolve would accept this.
void (() => toSql(filter, { dialect: 'oracle' }));

console.log(
    JSON.stringify({
        toCriteria: toCriteria(filter, options),
        toHasura: toHasura(filter, options),
        toMongo: toMongo(filter, options),
        toNestCrud: toNestCrud(filter, options),
        toParams: toParams(filter, { ...options, dialect: jsonServer }),
        toPostgrest: toPostgrest(filter, options),
        toPredicate: posts.filter(matches).map(post => post.id),
        toPrisma: toPrisma(filter, options),
        toSimpleGraphql: toSimpleGraphql(filter, options),
        toSql: toSql(filter, options),
        toSqlList: toSqlList({ filter }, tableOptions(describeRecords({ posts }), 'posts')).count,
        toSqlTemplate: toSqlTemplate(filter, options),
        refusal: refusal(),
    }),
);

import { EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';

// The tables are made by ../postgresDatabase.ts.

const id = { type: 'int', primary: true } as const;
const column = (type: EntitySchemaColumnOptions['type'], more = {}) => ({ type, nullable: true, ...more });
const toOne = (target: string, name: string) =>
    ({ type: 'many-to-one', target, joinColumn: { name } }) as const;
const toMany = (target: string, inverseSide: string) =>
    ({ type: 'one-to-many', target, inverseSide }) as const;

export const Author = new EntitySchema<Record<string, unknown>>({
    name: 'Author',
    tableName: 'authors',
    columns: { id, name: column('text'), country: column('text') },
    relations: { posts: toMany('Post', 'author') },
});

export const Post = new EntitySchema<Record<string, unknown>>({
    name: 'Post',
    tableName: 'posts',
    columns: {
        id,
        title: column('text'),
        note: column('text'),
        views: column('int'),
        score: column('numeric'),
        published: column('boolean'),
        status: column('text'),
        released_on: column('date'),
        created_at: column('timestamptz'),
        tags: column('text', { array: true }),
        tag_ids: column('int', { array: true }),
        author_id: column('int'),
        stock_qty: column('int'),
        delta_q: column('int'),
    },
    relations: { author: toOne('Author', 'author_id'), comments: toMany('Comment', 'post') },
});

export const Comment = new EntitySchema<Record<string, unknown>>({
    name: 'Comment',
    tableName: 'comments',
    columns: {
        id,
        post_id: column('int'),
        body: column('text'),
        stars: column('int'),
        posted_at: column('timestamptz'),
    },
    relations: { post: toOne('Post', 'post_id') },
});

export const Person = new EntitySchema<Record<string, unknown>>({
    name: 'Person',
    tableName: 'people',
    columns: {
        id,
        name: column('text'),
        boss_id: column('int'),
        code: column('text'),
        small: column('smallint'),
        big: column('bigint'),
        exact: column('numeric'),
        seen_at: column('timestamptz'),
        order: column('int'),
        value: column('text', { array: true }),
        team_ids: column('int', { array: true }),
    },
    relations: {
        boss: toOne('Person', 'boss_id'),
        reports: toMany('Person', 'boss'),
        teams: {
            type: 'many-to-many',
            target: 'Team',
            joinTable: {
                name: 'memberships',
                joinColumn: { name: 'person_id' },
                inverseJoinColumn: { name: 'team_id' },
            },
        },
    },
});

export const Team = new EntitySchema<Record<string, unknown>>({
    name: 'Team',
    tableName: 'teams',
    columns: { id, name: column('text') },
});

export const Owner = new EntitySchema<Record<string, unknown>>({
    name: 'Owner',
    tableName: 'owners',
    columns: { id, first_name: column('text'), last_name: column('text') },
    relations: { items: toMany('Item', 'owner') },
});

export const Item = new EntitySchema<Record<string, unknown>>({
    name: 'Item',
    tableName: 'items',
    columns: {
        id,
        owner_id: column('int'),
        name: column('text'),
        note: column('text'),
        ref: column('uuid'),
        stage: column('enum', { enum: ['new', 'paid', 'shipped'] }),
        email: column('citext'),
        code: column('char'),
        qty: column('smallint'),
        pages: column('int'),
        big: column('bigint'),
        cents: column('int'),
        at: column('timestamptz'),
        naive: column('timestamp'),
        epoch: column('int'),
        day: column('date'),
        opens: column('time'),
        meta: column('jsonb'),
        labels: column('jsonb'),
        tags: column('text', { array: true }),
        ratio: column('real'),
        fee: column('money'),
        millis: column('bigint'),
    },
    relations: { owner: toOne('Owner', 'owner_id'), lines: toMany('Line', 'item') },
});

export const Line = new EntitySchema<Record<string, unknown>>({
    name: 'Line',
    tableName: 'lines',
    columns: {
        id,
        item_id: column('int'),
        lang: column('text'),
        body: column('text'),
        stars: column('int'),
        at: column('timestamptz'),
    },
    relations: { item: toOne('Item', 'item_id') },
});

/** An entity with no `id`. Its test makes the view. */
export const Named = new EntitySchema<Record<string, unknown>>({
    name: 'Named',
    tableName: 'names',
    columns: { name: column('text', { primary: true, nullable: false }), qty: column('smallint') },
});

export const entities = [Author, Post, Comment, Person, Team, Owner, Item, Line, Named];

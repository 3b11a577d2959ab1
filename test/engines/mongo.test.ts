import { Query } from 'mingo';
import { toMongo } from 'ra-stacked-filters/mongo';
import type { TranslateOptions } from 'ra-stacked-filters/translators';
import sift from 'sift';
import { describe } from 'vitest';
import { nest } from '../conformance/backend.js';
import { describeBackend, describeProperties } from '../conformance/suite.js';
import { edgeData, edgeOptions } from './edges/data.js';
import { describeEdges } from './edges/describeEdges.js';
import { propertyRun } from './propertyRun.js';

type Document = { id: number };

/** Days and times as Dates. Under `sparse`, a NULL is a missing property. */
const documents = (rows: object[], sparse = false): Document[] =>
    JSON.parse(JSON.stringify(rows), (key, value) => {
        if (value === null) return sparse ? undefined : null;
        // Neither engine has a Long, so this one becomes the next double up.
        if (value === '9007199254740993') return 2 ** 53 + 2;
        if (key === 'big' || key === 'exact') return Number(value);
        return /_(at|on)$/.test(key) ? new Date(value) : value;
    });

const { people, teams, memberships } = edgeData;
const embed = (person, depth: number) =>
    person && {
        ...person,
        teams: teams.filter(team =>
            memberships.some(m => m.person_id === person.id && m.team_id === team.id),
        ),
        ...(depth && {
            boss: embed(people.find(other => other.id === person.boss_id) ?? null, depth - 1),
            reports: people
                .filter(other => other.boss_id === person.id)
                .map(other => embed(other, depth - 1)),
        }),
    };

/** The paths alone, with no word on which relations are lists. */
function undeclared({ fields, ...rest }: TranslateOptions): TranslateOptions {
    const { author, comments, ...columns } = fields!;
    const moved = { author: { ...author, path: 'writer' }, comments: { ...comments, path: 'replies' } };
    const paths = Object.entries(columns).map(([name, field]) => [name, { ...field, path: name }]);
    return { ...rest, fields: { ...moved, ...Object.fromEntries(paths) } };
}

describe.each([
    ['mingo', (query: object) => (row: Document) => new Query(query as never).test(row)],
    ['sift', (query: object) => sift(query)],
])('%s', (name, compile) => {
    const find = (rows: Document[], query: object) => rows.filter(compile(query)).map(row => row.id);
    let posts: Document[];

    describeBackend(
        {
            name,
            load: data => (posts = documents(nest(data))),
            select: (filter, options) => find(posts, toMongo(filter, options)),
        },
        propertyRun,
    );

    describeProperties(
        {
            name: `${name}, with missing properties and undeclared relations`,
            load(data) {
                const rows = nest(data).map(post => ({
                    ...post,
                    writer: post.author,
                    replies: post.comments,
                }));
                posts = documents(rows, true);
            },
            select: (filter, options) => find(posts, toMongo(filter, undeclared(options))),
        },
        propertyRun,
    );

    const staff = documents(people.map(person => embed(person, 2)));
    describeEdges(name, filter => find(staff, toMongo(filter, edgeOptions)), {
        'an integer that a double would round': /Long or a Decimal128/,
        'such integers in a list': /Long or a Decimal128/,
        'a decimal that a double would round': /Long or a Decimal128/,
        'a microsecond': /3 decimals/,
    });
});

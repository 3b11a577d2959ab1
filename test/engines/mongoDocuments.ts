import type { TranslateOptions } from 'ra-stacked-filters/translators';
import { nest, type DataSet } from '../conformance/backend.js';
import { nest as nestItems, type Items } from '../conformance/columns/fixtures.js';
import { nest as nestDeeply } from '../conformance/questions/fixtures.js';
import { edgeData } from './edges/data.js';

export type Document = { id: number };

/** What an engine makes of the value under a key, where that is not the value itself. */
export type Stored = Record<string, (value) => unknown>;

/** Days and times as Dates. Under `sparse`, a NULL is a missing property. */
const documents = (rows: object[], stored: Stored = {}, sparse = false): Document[] =>
    JSON.parse(JSON.stringify(rows), (key, value) => {
        if (value === null) return sparse ? undefined : null;
        if (key === 'naive') return new Date(`${value}Z`);
        return /(^|_)(at|on|day)$/.test(key) ? new Date(value) : (stored[key]?.(value) ?? value);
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

export const staff = (stored: Stored) =>
    documents(
        people.map(person => embed(person, 2)),
        stored,
    );

export const posts = (data: DataSet, stored?: Stored) => documents(nest(data), stored);

export const items = (data: Items, stored: Stored) => documents(nestItems(data), stored);

/** The same, where each owner holds all of their items too. */
export const deepItems = (data: Items, stored: Stored) => documents(nestDeeply(data), stored);

/** For `undeclared`, with no nulls. */
export const sparsePosts = (data: DataSet) =>
    documents(
        nest(data).map(post => ({ ...post, writer: post.author, replies: post.comments })),
        {},
        true,
    );

/** The paths alone, with no word on which relations are lists. */
export function undeclared({ fields, ...rest }: TranslateOptions): TranslateOptions {
    const { author, comments, ...columns } = fields!;
    const moved = { author: { ...author, path: 'writer' }, comments: { ...comments, path: 'replies' } };
    const paths = Object.entries(columns).map(([name, field]) => [name, { ...field, path: name }]);
    return { ...rest, fields: { ...moved, ...Object.fromEntries(paths) } };
}

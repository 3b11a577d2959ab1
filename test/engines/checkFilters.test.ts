import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { withHasuraFilters } from 'ra-stacked-filters/hasura';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { withCriteriaFilters } from 'ra-stacked-filters/rest';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { withFilters, type Field } from 'ra-stacked-filters/translators';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { toAppSync } from '../../examples/appSync.js';
import { appSyncProvider } from '../backends/appSync.js';
import { connectHasura } from '../backends/hasura/backend.js';
import { CONFORMANCE_TABLES, startHasura } from '../backends/hasura/standIn.js';
import { serve } from '../backends/jsonGraphqlServer.js';
import { listen } from '../backends/listen.js';
import { startRest } from '../backends/rest.js';
import { options, posts, records } from '../conformance/fixtures.js';
import { causesOf, check, keysOf, NOTHING_WRONG, offering, only } from '../check/servers.js';

const require = createRequire(import.meta.url);
const fakeRestProvider = require('ra-data-fakerest');

// `code` is the number of views, kept as text.
const coded = { ...records, posts: records.posts.map(post => ({ ...post, code: String(post.views) })) };

const standIn = await startHasura(`${CONFORMANCE_TABLES} alter table posts add code text;`);
const hasura = await connectHasura(standIn.url);
await standIn.load(coded);
const jsonGraphql = serve(structuredClone(coded));
afterAll(() => Promise.all([standIn.close(), jsonGraphql.close()]));

describe('on an honest backend, nothing is wrong', () => {
    it('in memory, on FakeRest', async () => {
        const result = await check(withMemoryFilters(fakeRestProvider({ posts }), options));
        expect(result).toMatchObject({ ...NOTHING_WRONG, refused: [], inconclusive: [] });
        expect(result.checked).toBeGreaterThan(500);
    });

    // A request over HTTP takes milliseconds, so each of these servers gets the fields that are hardest for it.
    it('on the example REST server', async () => {
        const rest = await startRest();
        onTestFinished(rest.close);
        rest.backend.load(records);
        const result = await check(withCriteriaFilters(rest.provider, options), {
            fields: only('note', 'comments', 'comments.posted_at'),
        });
        expect(result).toMatchObject({ ...NOTHING_WRONG, refused: [], inconclusive: [] });
    });

    it('on Hasura, whose provider fetches no relation', async () => {
        const fields = only('note', 'created_at', 'author', 'author.name');
        const result = await check(withHasuraFilters(hasura.provider, options), { fields });
        expect(result).toMatchObject({ ...NOTHING_WRONG, refused: [] });
        expect(result.report).toContain('Not in the records, so not checked: author, author.name.');
    });

    it('on json-graphql-server, which refuses much', async () => {
        const fields = only('id', 'note', 'published', 'released_on');
        const result = await check(withSimpleGraphqlFilters(jsonGraphql, options), { fields }, 'Post');
        expect(result).toMatchObject(NOTHING_WRONG);
        expect(result.refused.find(({ filter }) => 'note_q' in filter)?.error.code).toBe('unsupported');
        expect(keysOf(result.refused)).not.toContain('_or');
    });

    it('on json-graphql-server with clientFallback', async () => {
        const given = { fields: only('tags'), clientFallback: { maxRows: 100 } };
        const result = await check(withSimpleGraphqlFilters(jsonGraphql, given), given, 'Post');
        expect(result).toMatchObject({ ...NOTHING_WRONG, refused: [] });
    });

    it.each([200, 4])(
        'on AppSync, whose pages come short or empty, with a sample of %i',
        async sampleSize => {
            const provider = withFilters(appSyncProvider(records.posts), toAppSync, options);
            expect(
                await check(provider, { fields: only('note', 'score', 'tags'), sampleSize }),
            ).toMatchObject(NOTHING_WRONG);
        },
    );
});

describe('a server that does not read `criteria`', () => {
    const fields = offering({ views: ['gt', 'between'], status: ['eq', 'is_null'] });

    it('is caught on FakeRest, which finds nothing', async () => {
        const result = await check(withCriteriaFilters(fakeRestProvider({ posts }), { fields }), { fields });
        expect(result.wrong).toContainEqual({
            filter: { status_eq: 'draft' },
            expected: [1, 6, 10],
            actual: [],
            cause: 'no_rows',
        });
        expect(causesOf(result)).toEqual(['no_rows']);
        expect(result.report).toMatch(/finds no row for any condition\.\n.*\n.*`criteria`.*$/);
    });

    it('is caught on json-server, which finds everything', async () => {
        const jsonServer = require('json-server');
        const { url, close } = await listen(
            jsonServer.create().use(jsonServer.router(structuredClone(records))),
        );
        onTestFinished(close);
        const provider = withCriteriaFilters(require('ra-data-json-server')(url), { fields });
        const result = await check(provider, { fields });
        expect(result.wrong).toHaveLength(result.checked);
        expect(causesOf(result)).toEqual(['ignored']);
        expect(result.report).toMatch(/ignores every condition\.\n.*\n.*`criteria`.*$/);
    });
});

describe('a column of the wrong type', () => {
    const onHasura = (fields: Record<string, Field>, more = {}) =>
        check(withHasuraFilters(hasura.provider, { ...options, fields, ...more }), {
            fields,
            maxFilters: 12,
        });
    const onJsonGraphql = (fields: Record<string, Field>) =>
        check(withSimpleGraphqlFilters(jsonGraphql, { ...options, fields }), { fields }, 'Post');

    it('is caught where numbers are stored as text', async () => {
        const fields = { code: { type: 'number' } } as const;
        for (const result of [await onHasura(fields), await onJsonGraphql(fields)]) {
            expect(result).toMatchObject({ wrong: [], failed: [] });
            expect(result.refused).not.toEqual([]);
        }
        // With no schema, the wrapper cannot know.
        const blind = withSimpleGraphqlFilters(jsonGraphql, { ...options, fields, schema: null });
        const lenient = await check(blind, { fields }, 'Post');
        expect(lenient.misdeclared).toMatchObject([
            { problem: 'is declared number, but holds numbers as text such as "0"' },
        ]);
        expect(causesOf(lenient)).toEqual(['declaration']);
    });

    it('is caught where numbers are declared text', async () => {
        const result = await onJsonGraphql({ views: { type: 'text' } });
        expect(result.report).toContain(
            "views is declared text, but holds numbers such as 0.\n  → Declare type: 'number'.",
        );
        expect(causesOf(result)).toEqual(['declaration']);
    });

    it('is caught where days on timestamps reach a server as they are', async () => {
        const fields = { created_at: { type: 'date', operators: ['gte', 'lte'] } } as const;
        const result = await check(fakeRestProvider({ posts }), { fields });
        expect(result.misdeclared).toMatchObject([
            { field: 'created_at', advice: expect.stringContaining("storage: 'timestamptz'") },
        ]);
    });

    it('is caught where an array is not declared one', async () => {
        const result = await onHasura({ tags: { type: 'text' } }, { schema: null });
        expect(result.misdeclared).toMatchObject([{ field: 'tags', advice: 'Declare array: true.' }]);
        expect(keysOf(result.refused)).toContain('tags_q');
    });

    it('is caught where a column with NULLs is declared to have none', async () => {
        const result = await onHasura({ status: { type: 'enum', nullable: false } });
        expect(result.misdeclared).toMatchObject([
            { problem: 'is declared nullable: false, but has no value in the row 2' },
        ]);
        expect(result.wrong).toContainEqual({
            filter: { status_neq: 'draft' },
            expected: [2, 3, 4, 5, 7, 8, 9],
            actual: [3, 4, 5, 7, 9],
            cause: 'declaration',
        });
    });
});

it('prints the report that the docs show', async () => {
    // ra-data-fakerest logs each error that it throws.
    const logError = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logError.mockRestore());
    const fields = {
        ...offering({ title: ['eq', 'q'], score: ['lt', 'gt'], stock_qty: ['gt'] }),
        created_at: { type: 'date', operators: ['gte'] },
        'category.name': { type: 'text', operators: ['q'] },
    } as const;
    const { report } = await check(fakeRestProvider({ posts }), { fields });
    const [, shown] = /```text\n([^]*?)\n```/.exec(
        readFileSync(new URL('../../docs/guides/check.md', import.meta.url), 'utf8'),
    )!;
    // The wording of a SyntaxError depends on the version of Node.
    const withoutErrors = (text: string) => text.replace(/failed: .*/, '');
    expect(withoutErrors(shown)).toBe(withoutErrors(report));
});

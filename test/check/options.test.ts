import { checkFilters } from 'ra-stacked-filters/check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { options, posts } from '../conformance/fixtures.js';
import { check, keysOf, NOTHING_WRONG, offering, only, serverOf } from './servers.js';

const fields = offering({ views: ['gt', 'lte'], status: ['eq'] });

describe('the filters', () => {
    it("are those of a form's config, which does not offer a field with no operators", async () => {
        const server = serverOf(posts);
        await check(server, { fields: { ...fields, ...only('title') } });
        expect(keysOf(server.requests)).toEqual(['status_eq', 'views_gt', 'views_lte']);
    });

    it("are all that suit the type for a translator's fields", async () => {
        const server = serverOf(posts);
        await check(server, { fields: only('published') });
        const operators = ['eq', 'eq_any', 'is_null', 'neq', 'neq_any', 'not_null'];
        expect(keysOf(server.requests)).toEqual(operators.map(operator => `published_${operator}`));
    });

    it("are made from the records' columns where there are no fields", async () => {
        const rows = posts.map(({ id, views, created_at, tags, author }) => ({
            id,
            views,
            created_at,
            tags,
            author,
        }));
        const server = serverOf(rows);
        expect(await check(server, { fields: undefined })).toMatchObject(NOTHING_WRONG);
        const keys = keysOf(server.requests);
        expect(keys).toEqual(expect.arrayContaining(['views_gt', 'created_at_lt', 'tags_inc']));
        expect(keys.filter(key => /^author|_q$/.test(key))).toEqual([]);
    });

    it('include a bare q where `search` is given', async () => {
        const given = { fields: offering({ title: [], note: [] }), search: ['title', 'note'] };
        const titlesOnly = serverOf(posts, { reads: (_key, value) => ({ title_q: value }) });
        expect(await check(serverOf(posts), given)).toMatchObject(NOTHING_WRONG);
        expect(keysOf((await check(titlesOnly, given)).wrong)).toEqual(['q']);
    });

    it.each([[['views_gt']], [(key: string) => key.endsWith('_gt')]])(
        "leave out passthrough keys and an app's own suffixes, and say so",
        async passthrough => {
            const server = serverOf(posts);
            const { report } = await check(server, {
                fields: offering({ views: ['gt', 'lt', 'near'] }),
                passthrough,
            });
            expect(keysOf(server.requests)).toEqual(['views_lt']);
            expect(report).toContain('Known only to the server, so not checked: views_gt, views_near.');
        },
    );

    it('are the same each time, in whatever order the answers come', async () => {
        const [quick, slow] = [serverOf(posts), serverOf(posts)];
        async function getList(resource, params) {
            const answer = await slow.getList(resource, params);
            await new Promise(resolve => setTimeout(resolve, slow.requests.length % 3));
            return answer;
        }
        const given = { fields: only('published', 'tags'), groups: true };
        expect(await check({ getList }, given)).toEqual(await check(quick, given));
        expect(slow.requests).toEqual(quick.requests);
    });
});

describe('the requests', () => {
    it('carry the permanent filter and meta, and overwrite neither', async () => {
        const server = serverOf(posts);
        const result = await check(server, { fields, filter: { views_gt: 5 }, meta: { embed: 'author' } });
        expect(result).toMatchObject({
            ...NOTHING_WRONG,
            sample: { rows: 7 },
            requests: server.requests.length,
        });
        for (const request of server.requests) {
            expect(request).toMatchObject({ filter: { views_gt: 5 }, meta: { embed: 'author' } });
        }
    });

    it('are all getList, at most four at a time', async () => {
        const server = serverOf(posts);
        const used = new Set<string | symbol>();
        let [pending, most] = [0, 0];
        async function getList(resource, params) {
            most = Math.max(most, ++pending);
            return server.getList(resource, params).finally(() => pending--);
        }
        const get = (_target, name) => {
            used.add(name);
            return name === 'getList' ? getList : () => Promise.reject(new Error('No such method.'));
        };
        expect(await check(new Proxy({}, { get }), { fields })).toMatchObject(NOTHING_WRONG);
        expect([[...used], most]).toEqual([['getList', 'getFilterCapabilities'], 4]);
    });

    it('stop at maxFilters, with every operator tried once before any twice', async () => {
        const server = serverOf(posts);
        const { report } = await check(server, { fields, maxFilters: 3 });
        expect(keysOf(server.requests)).toEqual(['status_eq', 'views_gt', 'views_lte']);
        expect(server.requests.filter(({ filter }) => Object.keys(filter).length)).toHaveLength(3);
        expect(report).toMatch(/\d+ of \d+ filters were not tried\. Raise `maxFilters`/);
    });

    it('stop at maxSeconds', async () => {
        vi.useFakeTimers({ toFake: ['Date'] });
        onTestFinished(() => void vi.useRealTimers());
        const server = serverOf(posts);
        const getList = (resource, params) => {
            vi.setSystemTime(Date.now() + 1000);
            return server.getList(resource, params);
        };
        const result = await check({ getList }, { fields, maxSeconds: 3 });
        expect(result.checked).toBe(4);
        expect(result.report).toContain('Time ran out');
    });

    it('stop at a signal, even one that hangs', async () => {
        const controller = new AbortController();
        const server = serverOf(posts);
        const getList = (resource, params) => {
            if (server.requests.length < 3) return server.getList(resource, params);
            controller.abort(new Error('Enough.'));
            return new Promise(() => {});
        };
        await expect(check({ getList }, { fields, signal: controller.signal })).rejects.toThrow(/^Enough\.$/);
    });
});

describe('the report', () => {
    it('goes to the console, or to `print`', async () => {
        const log = vi.spyOn(console, 'log').mockImplementation(() => {});
        onTestFinished(() => log.mockRestore());
        const print = vi.fn();
        const { report } = await checkFilters(serverOf(posts), 'posts', { ...options, fields });
        await check(serverOf(posts), { fields, print });
        await check(serverOf(posts), { fields, print: false });
        expect([log.mock.calls, print.mock.calls]).toEqual([[[report]], [[report]]]);
    });
});

describe('bad input', () => {
    it.each<[object, RegExp]>([
        [{ fields: [] }, /`fields` to be an object/],
        [{ fields: { views: 'number' } }, /the field "views" to be an object/],
        [{ fields: { views: { operators: 'all' } } }, /the operators of "views" to be a list/],
        [{ filter: 'live' }, /`filter` to be an object/],
        [{ passthrough: 'near' }, /`passthrough` to be a list/],
        [{ sampleSize: 0 }, /`sampleSize` to be a whole number from 2, but got 0/],
        [{ maxFilters: Infinity }, /`maxFilters`/],
        [{ maxSeconds: NaN }, /`maxSeconds`/],
        [{ print: true }, /`print`/],
        [{ timeZone: 'Paris' }, /no IANA zone/],
    ])('%j is refused before any request', async (given, message) => {
        const server = serverOf(posts);
        await expect(check(server, given)).rejects.toThrow(message);
        expect(server.requests).toEqual([]);
    });

    it('is named for the other arguments', async () => {
        await expect(check(Promise.resolve(serverOf(posts)))).rejects.toThrow(/await it/);
        await expect(check(serverOf(posts), {}, '')).rejects.toThrow(/the resource to be a name/);
        await expect(checkFilters(serverOf(posts), 'posts', (() => ({})) as never)).rejects.toThrow(
            /this one resource/,
        );
    });

    it.each<[() => Promise<unknown>, string]>([
        [() => Promise.reject({ status: 401 }), 'HTTP 401'],
        [async () => ({ rows: [] }), 'getList gave no list in `data`.'],
        [async () => ({ data: [{ key: 1 }], total: 1 }), 'getList gave a row with no id.'],
    ])('from a provider that gives no sample is an error', async (getList, reason) => {
        await expect(check({ getList })).rejects.toThrow(`could not read a sample of "posts": ${reason}`);
    });
});

it('says where the config goes, when it is given in place of the options', async () => {
    const config = { title: { type: 'text', operators: [{ value: 'eq' }] } };
    await expect(checkFilters({ getList: async () => ({}) }, 'posts', config)).rejects.toThrow(
        '{ fields: config }',
    );
});

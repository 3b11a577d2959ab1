import type { Field } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { nest, options, records } from '../conformance/columns/fixtures.js';
import { check, NOTHING_WRONG, serverOf, type Row } from './servers.js';

const items: Row[] = nest(records);
const { timeZone, now, fields: all } = options;

/** Checks one field as `declared`, on a server that knows it as `real`. */
function checkAs(name: string, declared: Field, real: Field, rows = items) {
    const server = serverOf(rows, { timeZone, now, fields: { [name]: real } });
    return check(server, { timeZone, now, search: undefined, fields: { [name]: declared } }, 'items');
}

const holding = (...values: unknown[]): Row[] => values.map((value, index) => ({ id: index + 1, value }));

it.each([{ words: true }, { ignoreAccents: true }])(
    'tells whether a server searches with %j',
    async search => {
        const declared: Field = { type: 'text', ...search };
        const rows = holding(
            'Café noir',
            'noir café',
            'cafe noir au lait',
            'Peña',
            'pena',
            'Zoë Quill',
            'Quill',
        );
        expect(await checkAs('value', declared, declared, rows)).toMatchObject(NOTHING_WRONG);
        expect((await checkAs('value', declared, { type: 'text' }, rows)).wrong).not.toEqual([]);
    },
);

describe('on real columns that are rightly declared', () => {
    it('finds nothing wrong, and tells the rows apart by each field', async () => {
        const result = await check(serverOf(items, options), { ...options, maxFilters: 2000 }, 'items');
        expect(result, result.report).toMatchObject({ ...NOTHING_WRONG, refused: [] });
        const named = result.inconclusive.flatMap(({ names }) => names);
        expect(named.filter(name => /_(eq|gte|lte)$/.test(name))).toEqual([]);
        expect(result.report).not.toMatch(/(price|epoch|millis|opens|naive_day| at_day|fee) is declared/);
    });

    it.each([
        ['price', { price_eq: 19.5 }],
        ['epoch', { epoch_eq: '2024-03-11' }],
        ['opens', { opens_eq: '09:30' }],
        ['code', { code_eq: 'ABC' }],
    ])('asks for %s in the terms of a filter', async (name, filter) => {
        const server = serverOf(items, options);
        await check(server, { ...options, search: undefined, fields: { [name]: all![name] } }, 'items');
        const [[key, value]] = Object.entries(filter);
        const sent = server.requests.flatMap(request => Object.values(request.filter)).flat();
        expect(server.requests.some(request => key in request.filter)).toBe(true);
        expect(sent).toContain(value);
    });

    it('reads money as PostgreSQL prints it', async () => {
        const money: Field = { type: 'number', storage: 'money' };
        const result = await checkAs('value', money, money, holding('$1,999.00', '-$5.50', '$0.00', null));
        expect([result.ok, result.checked > 20], result.report).toEqual([true, true]);
    });

    it('works under scopes and strict', async () => {
        const more = { strict: true, scopes: { lines: { lang_eq: 'en' } }, search: undefined };
        const fields = { lines: all!.lines, 'lines.stars': all!['lines.stars'], qty: all!.qty };
        const result = await check(serverOf(items, { ...more, fields }), { ...more, fields }, 'items');
        expect(result).toMatchObject(NOTHING_WRONG);
    });
});

describe('names the property to declare', () => {
    const text: Field = { type: 'text' };
    const number: Field = { type: 'number' };

    it.each<[string, Field, Field, string]>([
        ['note', text, { blank: true }, 'Declare blank: true.'],
        ['email', text, { storage: 'citext' }, "Declare storage: 'citext'."],
        ['code', text, { storage: 'char' }, "Declare storage: 'char'."],
        ['cents', number, { scale: 2 }, 'Declare scale: 2.'],
        ['epoch', { type: 'datetime' }, { storage: 'unix_seconds' }, "Declare storage: 'unix_seconds'."],
        ['stage', { type: 'enum' }, { values: ['shipped', 'new', 'paid'] }, 'Declare its `values`'],
    ])('where the server takes %s for another kind of column', async (name, declared, more, advice) => {
        const { misdeclared, report } = await checkAs(name, declared, { ...declared, ...more });
        expect(misdeclared, report).toMatchObject([{ field: name, advice: expect.stringContaining(advice) }]);
    });

    it.each<[string, Field, string]>([
        ['stage', { values: ['new', 'paid'] }, 'Add it to `values`.'],
        ['millis', { storage: 'unix_seconds' }, "Declare storage: 'unix_millis'."],
        ['epoch', { storage: 'unix_millis' }, "Declare storage: 'unix_seconds'."],
        ['pages', { storage: 'int2' }, 'Correct its `storage`.'],
        ['name', { storage: 'uuid' }, 'Correct its `storage`.'],
        ['fee', { scale: 2 }, 'Remove `scale`.'],
        ['opens', { type: 'datetime' }, "Declare type: 'time'."],
        ['labels', { type: 'text', storage: 'jsonb' }, 'Declare array: true.'],
    ])('where the server believes a wrong one of %s too', async (name, declared, advice) => {
        expect((await checkAs(name, declared, declared)).misdeclared).toMatchObject([
            { field: name, advice },
        ]);
    });
});

import { toPredicate } from 'ra-stacked-filters/memory';
import { withSimpleGraphqlFilters } from 'ra-stacked-filters/simple-graphql';
import { afterAll, describe, expect, it } from 'vitest';
import { itemsBackends } from '../backends/jsonGraphqlItems.js';
import { serve } from '../backends/jsonGraphqlServer.js';
import { everything } from '../backends/listIds.js';
import { isRange } from '../backends/params.js';
import { allowsAny, type KeyTest } from '../backends/questions.js';
import { describeColumns } from '../conformance/columns/suite.js';
import { keysOf } from '../conformance/keysOf.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { propertyRun } from './propertyRun.js';

const { stock, withFallback, close } = itemsBackends();
afterAll(close);

const { runs, seed } = propertyRun as Required<typeof propertyRun>;

describeColumns(stock, { runs: runs / 5, seed });
describeColumns(withFallback, { runs: runs / 10, seed });

const crossesRelation: KeyTest = ({ field }) => /^(owner|lines|q$)/.test(field);
const isOnlyRange = (filter, options) =>
    keysOf(filter, options).every(
        ({ field, operator, groups }, index) =>
            !index && !groups.length && /^(day|at)$/.test(field) && isRange(operator),
    );
describeQuestions(
    {
        ...stock,
        refusals: { allows: (filter, options) => !isOnlyRange(filter, options), cases: 47, share: 0.75 },
    },
    { runs: runs / 20, seed },
);
describeQuestions(
    { ...withFallback, refusals: { allows: allowsAny(crossesRelation), cases: 31, share: 0.62 } },
    { runs: runs / 20, seed },
);

const INSTANTS = ['09T22:59', '09T23:00', '10T00:00', '10T05:00', '10T23:00', '11T03:59', '11T04:00'].map(
    time => new Date(`2024-03-${time}Z`),
);

const IDS = [0, 1, 2, 10, 16, '01', 'a'];

const things = INSTANTS.map((at, index) => ({
    id: IDS[index],
    user_id: [1, 0, 1, 2, null, 1, 2][index],
    zip: [1234, '01234', '1234', '', 0, null, 'a'][index],
    price: ['9', '10', '1.50', '1.5', null, '0', '2'][index],
    weight: index / 2,
    opens: ['09:30', '09:30:00', '09:30:01', '09:29', null, '09:31', '00:00'][index],
    meta: { color: 'red' },
    day: at.toJSON().slice(0, 10),
    date: at,
    iso: at.toJSON(),
    seconds: at.toJSON().replace('.000', ''),
    minutes: at.toJSON().slice(0, 16),
    spaced: at.toJSON().replace('T', ' ').replace('Z', '000'),
    mixed: at.toJSON().replace('.000Z', index % 2 ? '+00:00' : '.250+00:00'),
    offset: at.toJSON().replace('.000Z', '+01:00'),
}));
const rows = [...things, { id: 99, weight: 9 }];

describe('json-graphql-server', () => {
    const server = serve({ users: [{ id: 1, name: 'a' }], things: rows });
    afterAll(server.close);

    /** `'refused'`, or else that the rows are those of memory. */
    async function outcome(filter, options, more = {}) {
        const provider = withSimpleGraphqlFilters(server, { ...options, ...more });
        const { data } = await provider.getList('Thing', { ...everything, filter }).catch(error => {
            if (error.code !== 'unsupported') throw error;
            return {};
        });
        if (!data) return 'refused';
        const ids = (found: { id: unknown }[]) => found.map(row => String(row.id)).sort();
        expect(ids(data), JSON.stringify(filter)).toEqual(ids(rows.filter(toPredicate(filter, options))));
        return 'right';
    }

    const fields = {
        id: { type: 'id' },
        user_id: { type: 'id' },
        zip: { type: 'text' },
        price: { type: 'number' },
        weight: { type: 'text' },
        opens: { type: 'time' },
    };

    it.each(['01', '1.0', ' 1', '', '0x10', '1e1', '01234'])('does not take %j for a number', async text => {
        for (const name of ['id', 'user_id', 'zip']) {
            expect(await outcome({ [`${name}_eq`]: text }, { fields })).toBe('right');
        }
        for (const filter of [
            { id_neq: text },
            { user_id_neq: text },
            { id_eq_any: [text, 2] },
            { weight_eq: text },
        ]) {
            expect(await outcome(filter, { fields })).toBe('refused');
        }
    });

    it.each([
        [{ id_neq: '01' }, { clientFallback: { maxRows: 9 } }],
        [{ id_eq_any: ['01', 2] }, { clientFallback: { maxRows: 9 } }],
        [{ price_gt: 9 }, { clientFallback: { maxRows: 9 } }],
        [{ user_id_eq: '01' }, { schema: null }],
        [{ id_eq_any: ['1', 'a', '9007199254740993'] }, {}],
        [{ zip_eq: 0 }, {}],
        [{ opens_eq: '09:30:00' }, {}],
        [{ opens_gte: '09:30:00' }, {}],
        [{ opens_lte: '09:30:00' }, {}],
    ])('answers %j under %j', async (filter, more) => {
        expect(await outcome(filter, { fields }, more)).toBe('right');
    });

    it.each([{ price_gt: 9 }, { price_eq: 1.5 }, { opens_neq: '09:30:00' }, { 'meta.color_eq': 'red' }])(
        'refuses %j, which it would misread',
        async filter => expect(await outcome(filter, { fields }, { allowUnlisted: true })).toBe('refused'),
    );

    it('refuses to cross a relation, with or without a scope', async () => {
        const options = { fields: { User: { type: 'relation' } }, scopes: { User: { id_eq: 2 } } };
        expect(await outcome({ User_not_null: true }, options)).toBe('refused');
    });

    const ZONES = ['Europe/Berlin', 'UTC', 'America/New_York'];

    it.each(['day', 'date', 'iso', 'seconds', 'minutes', 'spaced', 'mixed'])(
        'finds a day in the column "%s"',
        async name => {
            for (const timeZone of ZONES) {
                const options = { fields: { [name]: { type: 'date' } }, timeZone };
                expect(await outcome({ [`${name}_eq`]: '2024-03-10' }, options)).toBe('right');
            }
        },
    );

    it.each(['day', 'date', 'iso'])('finds a day in the column "%s" with no schema', async name => {
        for (const timeZone of ZONES) {
            const options = { fields: { [name]: { type: 'date' } }, timeZone };
            for (const key of [`${name}_eq`, `${name}_lte`]) {
                expect(await outcome({ [key]: '2024-03-10' }, options, { schema: null })).toBe('right');
            }
        }
    });

    it.each([
        ['seconds', 'right right right right'],
        ['minutes', 'right right right right'],
        ['spaced', 'right right right right'],
        ['mixed', 'refused refused refused right'],
        ['offset', 'refused refused refused refused'],
    ])('compares an instant with the text in "%s", or refuses', async (name, expected) => {
        const options = { fields: { [name]: { type: 'datetime' } } };
        const tests = { eq: '00Z', gt: '00Z', gte: '00.001Z', lt: '01Z' };
        const outcomes = Object.entries(tests).map(([operator, seconds]) =>
            outcome({ [`${name}_${operator}`]: `2024-03-10T05:00:${seconds}` }, options),
        );
        expect((await Promise.all(outcomes)).join(' ')).toBe(expected);
    });
});

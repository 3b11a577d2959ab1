import { toPrisma } from 'ra-stacked-filters/prisma';
import type { Field, TranslateOptions } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import { allowsAny, counts, ignoresAccents } from '../backends/questions.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { cases, options, records } from '../conformance/fixtures.js';
import { describeCrowdedQuestions, describeQuestions } from '../conformance/questions/suite.js';
import { describeBackend, describeCases } from '../conformance/suite.js';
import { edgeOptions } from './edges/data.js';
import { describeEdges } from './edges/describeEdges.js';
import { describeLargeQuestions } from './largeQuestions.js';
import { withMidnightsStated } from './midnights.js';
import { meetsPadding, negatesJsonRange } from './prisma/refusals.js';
import { prismaDatabase } from './prismaDatabase.js';
import { propertyRun, shareOfRun, shortRun } from './propertyRun.js';

const { prisma, client, load } = await prismaDatabase('prisma');

const idsIn = async (model, where): Promise<number[]> =>
    (await model.findMany({ where, select: { id: true }, orderBy: { id: 'asc' } })).map(row => row.id);

/** Prisma rejects null on a required column, and the conformance fields do not say that these two are. */
const withRequired = ({ fields, ...rest }: TranslateOptions): TranslateOptions => ({
    ...rest,
    fields: {
        ...fields,
        'author.name': { ...fields!['author.name'], nullable: false },
        'comments.stars': { ...fields!['comments.stars'], nullable: false },
    },
});

describeBackend(
    {
        name: 'Prisma',
        load,
        select: (filter, given) => idsIn(prisma.posts, toPrisma(filter, withRequired(given))),
    },
    propertyRun,
);

const items = withMidnightsStated({
    name: 'Prisma',
    load,
    select: (filter, given) => idsIn(prisma.items, toPrisma(filter, given)),
});
const allows = (filter, given) => meetsPadding(filter, given) || negatesJsonRange(filter, given);
describeColumns({ ...items, refusals: { allows, cases: 3, share: 0.04 } }, shortRun);
describeScopes(items, shortRun);

const beyondPrisma = allowsAny(counts, ignoresAccents);
describeQuestions({ ...items, refusals: { allows: beyondPrisma, cases: 19, share: 0.37 } }, shareOfRun(0.25));
describeCrowdedQuestions(items, shareOfRun(0.02));
describeLargeQuestions(items, { unsupported: /accents|count/, too_large: /300 times/ });

/** Only what no schema can tell: units, paths, what JSON holds, and that a timestamp is asked about by its day. */
function undescribed({ fields = {}, ...rest }: TranslateOptions): TranslateOptions {
    const entries = Object.entries(fields).map(([name, field]): [string, Field] => {
        const { type, path, scale, blank, storage, array, words, ignoreAccents } = field;
        if (name.startsWith('meta') || name === 'labels') return [name, { type, array, path, ignoreAccents }];
        if (storage?.startsWith('unix')) return [name, field];
        return [name, { path, scale, blank, words, ignoreAccents, type: type === 'date' ? type : undefined }];
    });
    return { ...rest, fields: Object.fromEntries(entries) };
}

const learning = model => ({
    name: 'Prisma, told by its client',
    load,
    select: (filter, given) => idsIn(model, toPrisma(filter, { ...undescribed(given), model })),
});
describeCases(learning(prisma.posts));
describeColumns(
    { ...learning(prisma.items), refusals: { allows: negatesJsonRange, cases: 1, share: 0.02 } },
    shortRun,
);
describeScopes(learning(prisma.items), shortRun);
describeQuestions(
    { ...learning(prisma.items), refusals: { allows: beyondPrisma, cases: 19, share: 0.37 } },
    shareOfRun(0.1),
);

describeEdges(
    'Prisma, told by its client',
    filter => idsIn(prisma.people, toPrisma(filter, { ...edgeOptions, model: prisma.people })),
    {
        'a column with quotes in its name': /the model has no field "odd"/,
        'a microsecond': /3 decimals/,
        '10,000 days': /1200 comparisons/,
        'a word is not the integer id 0': /expected a number/,
    },
);

describeEdges('Prisma', filter => idsIn(prisma.people, toPrisma(filter, edgeOptions)), {
    'a column with quotes in its name': /Unknown argument/,
    'a microsecond': /3 decimals/,
    '10,000 days': /1200 comparisons/,
    // An id that is not declared an integer reaches Prisma as it was given.
    'a number finds a text id': /Expected String/,
    'text finds an integer id': /Expected Int/,
    'a word is not the integer id 0': /Expected Int/,
    'text finds integer ids in an array': /Expected Int/,
    'a bound past a smallint': /out of range/,
    'a list item past an int': /out of range/,
    'a bound past a bigint': /out of range/,
    'an array item past an int': /out of range/,
});

it('no case escapes a condition that is ANDed with it, or is lost beside one', async () => {
    await load(records);
    for (const { filter, ids } of cases) {
        const where = { AND: [{ id: { lte: 5 } }, toPrisma(filter, withRequired(options))] };
        expect(await idsIn(prisma.posts, where), JSON.stringify(filter)).toEqual(ids.filter(id => id <= 5));
    }
});

it('tests a required boolean for null without naming null', async () => {
    await client.query(
        'create table switches (id int, lit boolean not null); insert into switches values (1, true), (2, false)',
    );
    const fields = { lit: { type: 'boolean', nullable: false } } as const;
    const select = filter => idsIn(prisma.switches, toPrisma({ _or: [filter, { id: 0 }] }, { fields }));
    expect([await select({ lit_is_null: true }), await select({ lit_not_null: true })]).toEqual([[], [1, 2]]);
});

it('tests a required relation for null, and negates across it', async () => {
    await load(records);
    const fields = { post: { type: 'relation' }, 'post.status': { type: 'enum' } } as const;
    const select = filter => idsIn(prisma.comments, toPrisma(filter, { fields }));
    const drafts = records.posts.filter(post => post.status === 'draft').map(post => post.id);
    const others = records.comments.filter(comment => !drafts.includes(comment.post_id));
    expect(await select({ post_is_null: true })).toEqual([]);
    expect(await select({ post_not_null: true })).toHaveLength(records.comments.length);
    expect(await select({ 'post.status_neq': 'draft' })).toEqual(others.map(comment => comment.id));
});

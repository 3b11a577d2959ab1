import fakeRestProvider from 'ra-data-fakerest';
import { withMemoryFilters } from 'ra-stacked-filters/memory';
import { expect, it, vi } from 'vitest';
import { findRecords } from '../../src/ui/paste/findRecords.js';
import { candidateTexts, rankByName, resolveNames } from '../../src/ui/paste/names.js';

it('ranks an exact name first, then a prefix, the start of a word, and the rest', () => {
    const names = [
        'Repositioning',
        'Anchor positioning',
        'Grid',
        'Positioning API',
        'POSITIONING',
        'Positioning',
    ];
    expect(rankByName(names, 'Positioning ', String)).toEqual([
        'Positioning',
        'POSITIONING',
        'Positioning API',
        'Anchor positioning',
        'Repositioning',
    ]);
});

const people = count =>
    Array.from({ length: count }, (_, id) => ({ id, name: `Person-${id}`, team: id % 2 }));

async function resolve(provider, lines, given = {}) {
    const dataProvider = { ...provider, getList: vi.fn(provider.getList), getMany: vi.fn(provider.getMany) };
    const source = {
        dataProvider,
        reference: 'people',
        nameOf: each => each.name,
        toQuery: q => ({ q }),
        ...given,
    };
    const text = lines.join('\n');
    const { records, unchecked } = await findRecords(source, candidateTexts(text));
    const named = records.map(each => ({ id: each.id, name: source.nameOf(each) }));
    const requests = dataProvider.getList.mock.calls.length + dataProvider.getMany.mock.calls.length;
    return { ...resolveNames(text, named), unchecked, requests };
}

it('reads a small table in one request, within the filter of the picker', async () => {
    const result = await resolve(fakeRestProvider({ people: people(50) }), ['person-3', '5', 'Person-4'], {
        filter: { team: 1 },
    });
    expect(result).toMatchObject({ ids: [3, 5], notFound: ['Person-4'], requests: 1 });
});

it.each([
    ['a plain provider', provider => provider],
    ['a wrapped one', provider => withMemoryFilters(provider, { search: ['name'] })],
])('asks a large table for names and ids in batches, on %s', async (_name, wrap) => {
    const ids = Array.from({ length: 400 }, (_, index) => 10_500 + index);
    const lines = [...ids.map(id => `Person-${id}`), '10001', 'PERSON-10002', 'Nobody'];
    const result = await resolve(wrap(fakeRestProvider({ people: people(11_000) })), lines);
    expect(result).toMatchObject({ ids: [...ids, 10_001, 10_002], notFound: ['Nobody'] });
    expect(result.requests).toBeLessThanOrEqual(6);
});

it('says which names it could not ask for, where no one field holds them', async () => {
    const lines = Array.from({ length: 7 }, (_, index) => `#${10_500 + index}`);
    const { unchecked } = await resolve(fakeRestProvider({ people: people(11_000) }), lines, {
        nameOf: each => `#${each.id}`,
    });
    expect(unchecked).toEqual(lines.slice(5));
});

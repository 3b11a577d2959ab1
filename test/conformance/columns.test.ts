import { toPredicate } from 'ra-stacked-filters/memory';
import { fromCriteria, toCriteria } from 'ra-stacked-filters/rest';
import { expect, it } from 'vitest';
import { cases, nest, options, records } from './columns/fixtures.js';
import { itemsWith } from './columns/generators.js';
import { reading } from './columns/reading.js';
import { describeColumns, describeScopes, type ItemsBackend } from './columns/suite.js';
import { roundsOf } from './properties.js';
import { selects } from './reference.js';

let items: ReturnType<typeof nest> = [];

const memory: ItemsBackend = {
    name: 'memory',
    load: data => (items = nest(data)),
    select: (filter, given) => items.filter(toPredicate(filter, given)).map(item => item.id),
};

describeColumns(memory, { runs: Number(process.env.RUNS ?? 600) });
describeScopes(memory, { runs: 150 });

describeColumns({
    ...memory,
    name: 'criteria',
    select(filter, given) {
        const criteria = JSON.parse(JSON.stringify(toCriteria(filter, given)));
        return memory.select(fromCriteria(criteria, given), given);
    },
});

it('has a reference that selects what PostgreSQL did, on the cases in the generated vocabulary', () => {
    for (const { filter, ids, options: own } of cases.filter(
        each => !/"9:00"|\.0005Z/.test(JSON.stringify(each)),
    )) {
        const selected = nest(records).filter(item => selects(filter, item, { ...options, ...own }, reading));
        expect
            .soft(
                selected.map(item => item.id),
                JSON.stringify(filter),
            )
            .toEqual(ids);
    }
});

it('generates mostly filters that tell rows apart', () => {
    const questions = [...roundsOf(itemsWith())].flatMap(round => round.questions);
    const telling = questions.filter(({ ids, others }) => ids.length && others.length);
    expect(telling.length / questions.length).toBeGreaterThan(0.5);
});

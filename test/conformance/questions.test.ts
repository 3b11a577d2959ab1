import { toPredicate } from 'ra-stacked-filters/memory';
import { fromCriteria, toCriteria } from 'ra-stacked-filters/rest';
import { expect, it } from 'vitest';
import type { ItemsBackend } from './columns/suite.js';
import { roundsOf } from './properties.js';
import { cases, nest, options, records } from './questions/fixtures.js';
import { questionsOn, TOPICS } from './questions/generators.js';
import { selects } from './questions/reference.js';
import { describeQuestions } from './questions/suite.js';

let items: ReturnType<typeof nest> = [];

const memory: ItemsBackend = {
    name: 'memory',
    load: data => (items = nest(data)),
    select: (filter, given) => items.filter(toPredicate(filter, given)).map(item => item.id),
};

describeQuestions(memory, { runs: Number(process.env.RUNS ?? 600) });

describeQuestions(
    {
        ...memory,
        name: 'criteria',
        select(filter, given) {
            const sent = toCriteria(filter, { ...given, serverKnows: ['sameRow', 'count', 'ignoreAccents'] });
            // The server has its own clock and zone. Only a day on a timestamp column needs the zone.
            const { fields, scopes, timeZone } = given;
            return memory.select(fromCriteria(JSON.parse(JSON.stringify(sent)), { fields }), {
                fields,
                scopes,
                timeZone,
            });
        },
    },
    { runs: Number(process.env.RUNS ?? 300) },
);

it.each(cases)(
    'has a reference that selects what PostgreSQL did for $filter',
    ({ filter, ids, options: own }) => {
        const selected = nest(records).filter(item => selects(filter, item, { ...options, ...own }));
        expect(selected.map(item => item.id)).toEqual(ids);
    },
);

it.each(TOPICS)('generates filters of which over a third tell rows apart, on %s', topic => {
    const questions = [...roundsOf(questionsOn([topic]), { runs: 200 })].flatMap(round => round.questions);
    const telling = questions.filter(({ ids, others }) => ids.length && others.length);
    expect(telling.length / questions.length).toBeGreaterThan(1 / 3);
});

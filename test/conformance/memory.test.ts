import { expect, it } from 'vitest';
import { memoryBackend } from '../backends/memory.js';
import { nest } from './backend.js';
import { cases, options, records } from './fixtures.js';
import { rounds } from './properties.js';
import { selects } from './reference.js';
import { describeBackend } from './suite.js';

describeBackend(memoryBackend(), { runs: 1000 });

it('has a reference that selects what PostgreSQL did, on the cases in the generated vocabulary', () => {
    const outside = /T\d\d:\d\d(:\d\d)?"|_q":\d/;
    for (const { filter, ids } of cases.filter(each => !outside.test(JSON.stringify(each.filter)))) {
        const selected = nest(records).filter(post => selects(filter, post, options));
        expect
            .soft(
                selected.map(post => post.id),
                JSON.stringify(filter),
            )
            .toEqual(ids);
    }
});

it('generates mostly filters that tell rows apart', () => {
    const questions = [...rounds()].flatMap(round => round.questions);
    const telling = questions.filter(({ ids, others }) => ids.length && others.length);
    expect(telling.length / questions.length).toBeGreaterThan(0.5);
});

import { defineDialect, fakeRest } from 'ra-stacked-filters/params';
import { fakeRestInProcess, fakeRestRefusals } from '../backends/fakeRest.js';
import { onItsOwn, withFallback } from '../backends/params.js';
import { describeStacks } from './stacks.js';
import { describeBackend } from './suite.js';

// The servers over HTTP are in test/engines.
const server = fakeRestInProcess();
const run = { runs: Number(process.env.RUNS ?? 300), seed: Number(process.env.SEED ?? 0) };

describeBackend(onItsOwn(server, fakeRestRefusals), run);
describeBackend(withFallback(server), run);
describeStacks(onItsOwn(server), 0.4, 1500);
describeStacks(withFallback(server), 0.7, 1000);

// With fewer suffixes, conditions are said in other words.
for (const suffixes of [['_gte', '_lte', '_neq'], ['_gt', '_lt', '_neq_any', '_inc_any'], []]) {
    const modest = { ...server, name: `FakeRest with only [${suffixes}]`, dialect: fakeRest({ suffixes }) };
    describeStacks(onItsOwn(modest), 0.2, 400);
    describeStacks(withFallback(modest), 0.7, 300);
}

// These keys of FakeRest's have exactly our meaning, so they can serve as a house convention.
for (const negationKeepsNull of [true, false]) {
    const dialect = defineDialect({
        name: 'Our API',
        operators: {
            eq: '',
            eq_any: '_eq_any',
            neq: '_neq',
            inc: '',
            is_null: field => ({ [`${field}_eq`]: null }),
        },
        negationKeepsNull,
        paths: true,
    });
    describeStacks(
        onItsOwn({ ...server, name: `defineDialect, keeping NULL: ${negationKeepsNull}`, dialect }),
        0.2,
        400,
    );
}

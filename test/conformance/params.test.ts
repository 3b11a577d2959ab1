import { defineDialect, fakeRest } from 'ra-stacked-filters/params';
import { fakeRestInProcess, fakeRestRefusals, isColumnOnFakeRest } from '../backends/fakeRest.js';
import {
    allowsUndocumented,
    allowsUndocumentedQuestion,
    onItsOwn,
    operatorOf,
    withDeepItems,
    withFallback,
    withItems,
} from '../backends/params.js';
import { describeColumns, describeScopes } from './columns/suite.js';
import { describeQuestions } from './questions/suite.js';
import { describeStacks } from './stacks.js';
import { describeBackend } from './suite.js';

// The servers over HTTP are in test/engines.
const server = fakeRestInProcess();
const run = { runs: Number(process.env.RUNS ?? 300), seed: Number(process.env.SEED ?? 0) };

describeBackend(onItsOwn(server, fakeRestRefusals), run);
describeBackend(withFallback(server), run);

const isPositive = key => !/^(n?eq_any|neq|nq|is_null)$/.test(operatorOf(key)) && key.value !== null;

const shorter = { ...run, runs: run.runs / 2 };
const shortest = { ...run, runs: run.runs / 6 };

const items = withItems(server);
const allows = allowsUndocumented(isColumnOnFakeRest);
describeColumns(onItsOwn(items, { allows, cases: 23, share: 0.45 }), shorter);
describeColumns(withFallback(items), shortest);
describeScopes(withFallback(items), shortest);
// Under a scope, a to-one relation takes no negation and a to-many one nothing.
const underScopes = allowsUndocumented(
    (key, field) =>
        !key.field.startsWith('lines') &&
        isColumnOnFakeRest(key, field) &&
        (key.field === 'qty' || isPositive(key)),
);
describeScopes(onItsOwn(items, { allows: underScopes, cases: 0, share: 0.75 }), shortest);

const deepItems = withDeepItems(server);
const beyondFakeRest = allowsUndocumentedQuestion(isColumnOnFakeRest, true);
describeQuestions(onItsOwn(deepItems, { allows: beyondFakeRest, cases: 37, share: 0.65 }), shorter);
describeQuestions(withFallback(deepItems), shortest);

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

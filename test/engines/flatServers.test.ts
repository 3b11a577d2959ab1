import { jsonServer } from 'ra-stacked-filters/params';
import { afterAll } from 'vitest';
import { isOnApiPlatform, startApiPlatform } from '../backends/apiPlatform.js';
import { fakeRestOverHttp, fakeRestRefusals } from '../backends/fakeRest.js';
import { isColumnOnJsonServer, isOnJsonServer, startJsonServer } from '../backends/jsonServer.js';
import {
    allowsUndocumented,
    allowsUndocumentedQuestion,
    onItsOwn,
    withDeepItems,
    withFallback,
    withItems,
} from '../backends/params.js';
import { describeColumns, describeScopes } from '../conformance/columns/suite.js';
import { keysOf } from '../conformance/keysOf.js';
import { describeQuestions } from '../conformance/questions/suite.js';
import { describeStacks } from '../conformance/stacks.js';
import { describeBackend } from '../conformance/suite.js';
import { describeLargeQuestions } from './largeQuestions.js';
import { propertyRun, shareOfRun } from './propertyRun.js';

const [overHttp, json, hydra] = await Promise.all([
    fakeRestOverHttp(),
    startJsonServer(),
    startApiPlatform(),
]);
afterAll(() => Promise.all([overHttp, json, hydra].map(server => server.close())));

describeBackend(onItsOwn(overHttp, fakeRestRefusals), propertyRun);
describeBackend(withFallback(overHttp), propertyRun);

describeBackend(
    onItsOwn(json, { allows: allowsUndocumented(isOnJsonServer), cases: 39, share: 0.6 }),
    propertyRun,
);
describeBackend(withFallback(json), propertyRun);
describeStacks(onItsOwn(json), 0.3, 2000);
describeStacks(withFallback(json), 0.7, 1000);

const withBounds = jsonServer({ suffixes: ['_gte', '_lte'] });
describeStacks(onItsOwn({ ...json, name: 'json-server with only its bounds', dialect: withBounds }), 0.2);

describeBackend(
    onItsOwn(hydra, { allows: allowsUndocumented(isOnApiPlatform), cases: 52, share: 0.7 }),
    propertyRun,
);
describeStacks(onItsOwn(hydra), 0.2, 1000);

// The provider gives each record its IRI for an id, which is no number.
const testsId = (filter, options) => keysOf(filter, options).some(key => key.field === 'id');
describeBackend(withFallback(hydra, { allows: testsId, cases: 0, share: 0.1 }), propertyRun);

const shorter = { ...propertyRun, runs: propertyRun.runs! / 4 };

const jsonItems = withItems(json);
describeColumns(
    onItsOwn(jsonItems, { allows: allowsUndocumented(isColumnOnJsonServer), cases: 34, share: 0.57 }),
    shorter,
);
describeColumns(withFallback(jsonItems), shorter);
describeScopes(withFallback(jsonItems), { ...shorter, runs: shorter.runs / 2 });

const hydraItems = withItems(hydra);
describeColumns(
    onItsOwn(hydraItems, { allows: allowsUndocumented(isOnApiPlatform), cases: 36, share: 0.62 }),
    shorter,
);

// In the cases, every line is from a midnight in UTC, which is how this server would print a column of days.
const fallingBack = withFallback(hydraItems, { allows: testsId, cases: 0, share: 0.05 });
const lineDays = { 'lines.at_day': { type: 'date', path: 'lines.at', storage: 'timestamptz' } } as const;
describeColumns(
    {
        ...fallingBack,
        select: (filter, given) =>
            fallingBack.select(filter, { ...given, fields: { ...given.fields, ...lineDays } }),
    },
    shorter,
);

const deepJson = withDeepItems(json);
const beyondJsonServer = allowsUndocumentedQuestion(isColumnOnJsonServer, true);
describeQuestions(onItsOwn(deepJson, { allows: beyondJsonServer, cases: 38, share: 0.67 }), shorter);
describeQuestions(withFallback(deepJson), shareOfRun(0.1));
describeLargeQuestions(onItsOwn(deepJson), { unsupported: /200 letters|(300|1,000) words|_some|count/ });

const deepHydra = withDeepItems(hydra);
const beyondHydra = allowsUndocumentedQuestion(isOnApiPlatform, false);
describeQuestions(onItsOwn(deepHydra, { allows: beyondHydra, cases: 46, share: 0.72 }), shorter);
describeQuestions(withFallback(deepHydra, { allows: testsId, cases: 0, share: 0 }), shareOfRun(0.05));

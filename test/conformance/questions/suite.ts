import type { ItemsBackend } from '../columns/suite.js';
import { roundsOf, type Run } from '../properties.js';
import { describeFixtures, describeRounds } from '../suite.js';
import * as fixtures from './fixtures.js';
import { CROWDED_QUESTIONS, questionsOn, type Topic } from './generators.js';

/** Declares the cases, the errors and the properties of related rows, counts, relative time and searches. */
export function describeQuestions(backend: ItemsBackend, run?: Run, topics?: Topic[]): void {
    describeFixtures(backend, fixtures, 'question cases');
    describeRounds(backend, () => roundsOf(questionsOn(topics), { perDataSet: 25, ...run }), 'questions');
}

/** Declares that folding many tests of related rows changes no answer. */
export const describeCrowdedQuestions = (backend: ItemsBackend, run?: Run): void =>
    describeRounds(backend, () => roundsOf(CROWDED_QUESTIONS, { perDataSet: 10, ...run }), 'crowds of _some');

import { defineTranslator } from 'ra-stacked-filters/translators';
import { expect, it } from 'vitest';
import {
    allConstraints,
    anyConstraint,
    mergeableSpellings,
    NO_ROW,
} from '../../src/translate/flat/constraints.js';
import { mergeConstraints } from '../../src/translate/flat/mergeConstraints.js';
import { writeFlatKeys } from '../../src/translate/flat/writeFlatKeys.js';
import { errorOf } from '../core/outcomes.js';

// A made-up API with keys such as `views[gte]`, built with no code of simple-graphql's.
const constrain = ({ key, field }, operator, values) => [{ key, field, operator, values }];
const toConstraints = defineTranslator({
    name: 'Brackets',
    and: allConstraints,
    or: anyConstraint,
    operators: {
        ...mergeableSpellings(constrain),
        q: condition => constrain(condition, 'q', [condition.value]),
    },
    negated: { eq: condition => constrain(condition, 'neq', [condition.value]) },
});

function toBrackets(filter) {
    const given = toConstraints(filter, { fields: { views: { type: 'number' }, title: { type: 'text' } } });
    const columns = given === NO_ROW ? NO_ROW : mergeConstraints(given);
    if (columns === NO_ROW) return NO_ROW;
    return writeFlatKeys('Brackets', columns.flat(), ({ field, operator }) => `${field.column}[${operator}]`);
}

it.each([
    [
        { views_gte: 1, views_between: [3, 9] },
        { 'views[gte]': 3, 'views[lte]': 9 },
    ],
    [{ views_gte: 5, views_neq: 5 }, { 'views[gt]': 5 }],
    [{ views_eq_any: [1, 2, 3], views_gt: 1 }, { 'views[eq_any]': [2, 3] }],
    [
        { views_eq_any: [1, 2], views_neq: 1, title_q: 'a' },
        { 'views[eq]': 2, 'title[q]': 'a' },
    ],
    [{ _or: [{ title_eq: 'a' }, { title_eq: 'b' }] }, { 'title[eq_any]': ['a', 'b'] }],
    [{ views_eq: 1, _and: [{ views_eq: 2 }] }, NO_ROW],
])('merges %j into %j', (filter, keys) => {
    expect(toBrackets(filter)).toEqual(keys);
});

it.each([
    [{ title_q: 'a', _and: [{ title_q: 'b' }] }, 'title_q'],
    [{ views_neq: 1, _and: [{ views_neq: 2 }] }, 'views_neq'],
])('refuses %j, where one key would overwrite another', (filter, key) => {
    expect(errorOf(() => toBrackets(filter))).toMatchObject({
        code: 'unsupported',
        key,
        message: expect.stringContaining('Brackets'),
    });
});

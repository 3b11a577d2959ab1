import { toHasura } from 'ra-stacked-filters/hasura';
import { toPredicate } from 'ra-stacked-filters/memory';
import { fromCriteria, toCriteria } from 'ra-stacked-filters/rest';
import { toSimpleGraphql } from 'ra-stacked-filters/simple-graphql';
import { expect, it } from 'vitest';
import { cases, options } from '../conformance/fixtures.js';
import { errorOf } from '../core/outcomes.js';

function frozen(value) {
    if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(frozen);
    return value;
}

const andBack = (filter, given) => fromCriteria(frozen(toCriteria(filter, given)), given);

it.each(Object.entries({ toHasura, toPredicate, toCriteria, andBack, toSimpleGraphql }))(
    '%s does not write to its input',
    (_name, translate) => {
        // A write to a frozen object is a TypeError, which errorOf lets through.
        for (const { filter } of cases) {
            expect(() => errorOf(() => translate(frozen(filter), frozen(options)))).not.toThrow();
        }
    },
);

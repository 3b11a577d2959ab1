import { FilterError } from 'ra-stacked-filters/translators';
import { describe, expect, it } from 'vitest';
import { memoryBackend } from '../backends/memory.js';
import type { Backend } from './backend.js';
import { checkProperties, rounds } from './properties.js';

// hasura.test.ts drops a NULL guard and an escape, which takes a SQL engine.
describe('the properties catch a backend that', () => {
    const { load, select } = memoryBackend();
    const all = [...rounds()];
    const refuse = () => {
        throw new FilterError('unsupported', '', 'no.');
    };

    it.each<[string, string, Partial<Backend>]>([
        [
            'reads days in UTC',
            'agreement',
            { select: (filter, options) => select(filter, { ...options, timeZone: 'UTC' }) },
        ],
        [
            'ignores _not',
            'complement',
            { select: (filter, options) => select((filter._not as never) ?? filter, options) },
        ],
        [
            'writes to the filter',
            'no mutation',
            { select: (filter, options) => select(Object.assign(filter, { _and: [] }), options) },
        ],
        ['refuses with no right to', 'agreement', { select: refuse }],
        [
            'refuses more than its docs allow',
            'agreement',
            { select: refuse, refusals: { allows: filter => '_or' in filter, cases: 0, share: 1 } },
        ],
    ])('%s', async (_fault, property, fault) => {
        const { disagreements } = await checkProperties({ name: 'faulty', load, select, ...fault }, all);
        expect(disagreements.map(each => each.property)).toContain(property);
    });
});

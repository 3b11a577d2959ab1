import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startHasura } from '../backends/hasura/standIn.js';

const standIn = await startHasura();
afterAll(() => standIn.close());

const RECORDED = `${import.meta.dirname}/../../../shared/data/hasura/boolexp`;

describe.skipIf(!existsSync(RECORDED)).each([
    ['basic', 17],
    ['jsonb', 8],
    ['search', 6],
])("the stand-in, on Hasura's recorded %s cases", (name, count) => {
    const read = (suffix: string) => readFileSync(`${RECORDED}/${name}.${suffix}`, 'utf8');
    beforeAll(() => standIn.reset(read('setup.sql')));

    it(`gives all ${count} responses`, async () => {
        const recorded = JSON.parse(read('cases.json')).cases;
        expect(recorded).toHaveLength(count);
        for (const { file, query, variables, response } of recorded) {
            const answer = await fetch(standIn.url, {
                method: 'POST',
                body: JSON.stringify({ query, variables }),
            });
            expect(await answer.json(), file).toEqual(response);
        }
    });
});

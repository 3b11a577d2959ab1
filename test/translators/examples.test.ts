import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (path: string) => readFileSync(`${import.meta.dirname}/../../${path}`, 'utf8');

it.each([
    ['docs/rest.md', 'examples/restServer.ts'],
    ['docs/custom-translators.md', 'examples/appSync.ts'],
    ['docs/errors.md', 'examples/queryClient.ts'],
])('%s prints %s as the tests run it', (page, example) => {
    expect(read(page)).toContain(`\`\`\`ts\n${read(example)}\`\`\``);
});

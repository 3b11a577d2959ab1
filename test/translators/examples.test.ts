import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (path: string) => readFileSync(`${import.meta.dirname}/../../${path}`, 'utf8');

it.each([
    ['README.md', 'examples/firstApp.tsx'],
    ['docs/backends/rest.md', 'examples/restServer.ts'],
    ['docs/custom-translators.md', 'examples/appSync.ts'],
    ['docs/reference/errors.md', 'examples/queryClient.ts'],
])('%s prints %s as the tests run it', (page, example) => {
    const language = example.split('.').pop();
    expect(read(page)).toContain(`\`\`\`${language}\n${read(example)}\`\`\``);
});

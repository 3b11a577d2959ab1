import { everything, form, query, translators, type Budget } from './budgets.js';
import { gzippedSize } from './bundles.js';
import { heading, report } from './measure.js';

const kB = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;

async function compare(budgets: Budget[], rival: string, source: string): Promise<void> {
    const theirs = await gzippedSize(source);
    heading(`Size, minified and gzipped, beside ${rival} at ${kB(theirs)}`);
    for (const { name, source, target } of budgets) {
        const bytes = await gzippedSize(source);
        const verdict = target ? `budget ${kB(target)}: ${bytes <= target ? 'met' : 'MISSED'}` : 'no budget';
        report(`${name}: ${kB(bytes)} (${verdict}), so smaller by`, theirs / bytes);
    }
}

await compare(
    [form, everything],
    'react-querybuilder with its MUI skin and formatQuery',
    `export { QueryBuilder, formatQuery } from 'react-querybuilder';
     export { QueryBuilderMaterial } from '@react-querybuilder/material';`,
);
await compare(
    [...translators, query],
    'formatQuery',
    "export { formatQuery } from 'react-querybuilder/formatQuery';",
);

import { deepStrictEqual, ok } from 'node:assert';
import { filter as liqeFilter, parse } from 'liqe';
import { toPredicate } from 'ra-stacked-filters/memory';
import { parseQuery } from 'ra-stacked-filters/query';
import { FilterError } from 'ra-stacked-filters/translators';
import { heading, often, race, report } from './measure.js';

const options = {
    fields: {
        title: { type: 'text' },
        status: { type: 'enum' },
        views: { type: 'number' },
        paid: { type: 'boolean' },
    },
} as const;

const rows = Array.from({ length: 60 }, (_, index) => ({
    title: ['css grid', 'flexbox', 'subgrid', 'popover'][index % 4],
    status: ['open', 'draft', 'void'][index % 3],
    views: index,
    paid: index % 5 === 0,
}));

/** In the syntax that both have. */
const QUERIES = {
    'one condition': 'status:open',
    'three conditions': 'status:open views:>10 title:grid',
    'groups, a phrase and a negation':
        '(status:open OR status:draft) AND views:>=10 AND NOT title:"css grid"',
    'twenty conditions': Array.from({ length: 10 }, (_, at) => `(views:>${at * 3} AND paid:true)`).join(
        ' OR ',
    ),
};

heading('parseQuery, which also checks fields and values, beside the parser of liqe');
for (const [name, text] of Object.entries(QUERIES)) {
    const selected = rows.filter(toPredicate(parseQuery(text, options), options));
    ok(selected.length > 0 && selected.length < rows.length);
    deepStrictEqual(new Set(liqeFilter(parse(text), rows)), new Set(selected));

    const calls = Math.ceil(10_000 / text.length);
    const { ours, theirs } = race({
        ours: often(calls, () => parseQuery(text, options)),
        theirs: often(calls, () => parse(text)),
    });
    report(`${name}: ${((ours / calls) * 1000).toFixed(0)} µs, so faster by`, theirs / ours, { atLeast: 1 });
}

/** Each makes a text of about so many parts. Most are what a backtracking parser would be slow on. */
const GROWING: Record<string, (parts: number) => string> = {
    conditions: parts => 'views>1 '.repeat(parts / 10),
    'list items': parts => `status:${'a,'.repeat(parts)}a`,
    'dots in a text': parts => `title:${'a..'.repeat(parts / 4)}`,
    'escapes in an open quote': parts => `title:"${'\\"'.repeat(parts)}`,
    negations: parts => `${'-'.repeat(parts)}paid:true`,
    'spaces after a name': parts => `title${' '.repeat(parts * 10)}x`,
    'single quotes': parts => `status:${"'a,".repeat(parts)}a`,
};

function attempt(text: string): void {
    try {
        parseQuery(text, options);
    } catch (error) {
        if (!(error instanceof FilterError)) throw error;
    }
}

heading('parseQuery on ten times the text');
for (const [name, textOf] of Object.entries(GROWING)) {
    const [short, long] = [textOf(900), textOf(9000)];
    const times = race({ short: often(10, () => attempt(short)), long: often(10, () => attempt(long)) });
    report(`${name}: time grows by`, times.long / times.short, { atMost: 15 });
}

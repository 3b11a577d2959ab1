import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { filesIn } from '../../bench/bundles.js';
import { NAMED_PERIODS, relativeName, relativePhrase } from '../../src/ui/i18n/relativeNames.js';
import { LANGUAGES, stringsOf, textIn } from './strings.js';

const english = stringsOf('en');
const repeated = (texts: string[]) => texts.filter((text, index) => texts.indexOf(text) !== index);

const RUNS = ['minutes', 'hours', 'days', 'weeks', 'months', 'years'].flatMap(unit =>
    [1, 2, 5, 21].flatMap(count => [`last_${count}_${unit}`, `next_${count}_${unit}`]),
);
const PERIODS = ['now', ...NAMED_PERIODS, ...RUNS];

it('exports each file of a language', () => {
    const files = readdirSync('src/locales').filter(name => !['index.ts', 'messages.ts'].includes(name));
    expect(LANGUAGES.map(language => `${language}.ts`).sort()).toEqual(files.sort());
});

describe.each(LANGUAGES.filter(language => language !== 'en'))('%s', language => {
    const strings = stringsOf(language);

    it('has the keys and placeholders of English', () => {
        const placeholders = (text: string) => [...new Set(text.match(/%\{\w+\}/g))].sort();
        const outline = (all: Record<string, string>) =>
            Object.fromEntries(Object.entries(all).map(([key, text]) => [key, placeholders(text)]));
        expect(outline(strings)).toEqual(outline(english));
    });

    it('leaves no string empty, and no sentence in English', () => {
        const isUntranslated = (key: string) =>
            strings[key] === english[key] && /\w \w+ \w/.test(english[key]);
        expect(Object.keys(strings).filter(key => !strings[key].trim() || isUntranslated(key))).toEqual([]);
    });

    it('keeps the syntax that its messages teach', () => {
        expect(strings['query.after_quote']).toContain('\\"');
        expect(strings['query.single_quotes']).toMatch(/\p{L}:"[^"]+"/u);
        expect(strings['query.no_condition']).toContain('-%{name}:…');
        expect(strings['query.bad_range']).toContain('10..20');
        expect(strings['query.bad_star']).toMatch(/\p{L}:\p{L}+\*/u);
        expect(strings['query.no_relation']).toContain('%{name}:a,b');
    });

    it('is all that an app gets by importing it', async () => {
        const files = await filesIn(`export { ${language} } from './src/locales/index.ts';`);
        expect(files).toEqual([`src/locales/${language}.ts`]);
    });

    it('says that a model translated it', () => {
        expect(readFileSync(`src/locales/${language}.ts`, 'utf8')).toContain('model-translated');
    });
});

describe.each(LANGUAGES)('%s', language => {
    const text = textIn(language);

    it.each(['', 'date_', 'time_'])('tells apart the operators of one menu, with the bounds %slt', kind => {
        const bounds = ['lt', 'lte', 'gt', 'gte'].map(bound => `operators.${kind}${bound}`);
        const others = Object.keys(english).filter(key => /^operators\.(?!.*[lg]te?$)/.test(key));
        expect(repeated([...bounds, ...others].map(key => text(key)))).toEqual([]);
    });

    it('gives each period a name of its own, by which it can be typed', () => {
        expect(repeated(PERIODS.map(word => relativeName(word, text)))).toEqual([]);
    });

    it('tells apart the periods in a chip', () => {
        // The Spanish pack says the same for the next week, month or year of the calendar as for one from today.
        const periods = PERIODS.filter(word => language !== 'es' || !/^next_1_(week|month|year)s/.test(word));
        expect(repeated(periods.map(word => relativePhrase(word, text)))).toEqual([]);
    });
});

it('brings no other language with English', async () => {
    const files = await filesIn(`export { en } from './src/locales/index.ts';`);
    expect(files.filter(path => path.startsWith('src/locales/'))).toEqual(['src/locales/en.ts']);
});

it('leaves every pack out of an app that imports none', async () => {
    const files = await filesIn(`export * from './src/index.ts'; export * from './src/navigation/index.ts';`);
    expect(files).toContain('src/ui/i18n/english.ts');
    expect(files.filter(path => path.startsWith('src/locales/'))).toEqual([]);
});

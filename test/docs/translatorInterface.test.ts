import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';

const ENTRY = 'src/translators.ts';
const program = ts.createProgram([ENTRY], {
    strict: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)!)!);
const symbolOf = name => checker.getAliasedSymbol(exported.find(symbol => symbol.name === name)!);

// A name counts only where the prose has it in backticks, since a sample explains nothing.
const prose = readFileSync('docs/custom-translators.md', 'utf8').replace(/^```[^]*?^```/gm, '');
const isNamed = (name: string) => ['`', '<', '('].some(end => prose.includes(`\`${name}${end}`));

/** A function is to be named with all of its parameters, as in `related(relation, part, key)`. */
function spellingOf(symbol: ts.Symbol): string {
    const [signature] = checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures();
    return signature
        ? `${symbol.name}(${signature.parameters.map(each => each.name).join(', ')})`
        : symbol.name;
}

const membersOf = (name: string) =>
    checker
        .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbolOf(name)))
        .filter(member => !member.getJsDocTags().some(tag => tag.name === 'internal'));

const namesIn = (name: string) => membersOf(name).map(member => member.name);

/** Those of the base type have a page of their own, docs/reference/fields.md. */
const addedBy = (name: string, base: string) => namesIn(name).filter(each => !namesIn(base).includes(each));

it.each([
    ['the entry', exported.map(symbol => symbol.name)],
    ['the two functions', ['defineTranslator', 'withFilters'].map(symbolOf).map(spellingOf)],
    ['Backend', membersOf('Backend').map(spellingOf)],
    ['Adapter', membersOf('Adapter').map(spellingOf)],
    ['Spellings', namesIn('Spellings')],
    ['SerializedCondition', namesIn('SerializedCondition')],
    ['Relation', namesIn('Relation').map(name => `relation.${name}`)],
    ['ResolvedField', addedBy('ResolvedField', 'Field').map(name => `field.${name}`)],
    ['WrapperOptions', addedBy('WrapperOptions', 'TranslateOptions')],
])('docs/custom-translators.md names every member of %s', (_type, names) => {
    expect(names).not.toEqual([]);
    expect(names.filter(name => !isNamed(name))).toEqual([]);
});

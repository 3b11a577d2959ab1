import { join } from 'node:path';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { entries } from './harness/entries.js';
import { loadEntries } from './harness/projects.js';

const clone = inject('clone');
const program = ts.createProgram(
    entries.map(entry => join(clone, entry.declarations)),
    { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, types: [] },
);
const checker = program.getTypeChecker();

function declaredBy({ declarations }: (typeof entries)[number]) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(clone, declarations))!)!;
    return checker.getExportsOfModule(module).map(symbol => {
        const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return { name: symbol.name, isValue: !!(target.flags & ts.SymbolFlags.Value), target };
    });
}

/** The components that hang on another, such as `Breadcrumb.Item`. */
const partsOf = (symbol: ts.Symbol) =>
    checker
        .getPropertiesOfType(checker.getTypeOfSymbol(symbol))
        .map(part => part.name)
        .filter(name => /^[A-Z]/.test(name));

test('the public API is the one in exports.txt', async () => {
    const lines = entries.flatMap(entry =>
        declaredBy(entry).flatMap(({ name, isValue, target }) =>
            (isValue ? [name, ...partsOf(target).map(part => `${name}.${part}`)] : [`type ${name}`]).map(
                line => `${entry.name}: ${line}\n`,
            ),
        ),
    );
    await expect(lines.sort().join('')).toMatchFileSnapshot('exports.txt');
});

test.each(['import', 'require'] as const)('%s gives exactly the values that are declared', async loader => {
    const valuesOf = entry => declaredBy(entry).flatMap(({ name, isValue }) => (isValue ? name : []));
    const declared = Object.fromEntries(entries.map(entry => [entry.name, valuesOf(entry).sort()]));
    expect(await loadEntries(clone, loader, Object.keys(declared))).toEqual(declared);
});

test('no declaration that an entry reaches says `any`', () => {
    const ours = program.getSourceFiles().filter(file => file.fileName.startsWith(join(clone, 'dist')));
    const found: string[] = [];
    function visit(node: ts.Node) {
        if (node.kind === ts.SyntaxKind.AnyKeyword)
            found.push(`${node.getSourceFile().fileName}: ${node.parent.getText()}`);
        node.forEachChild(visit);
    }
    ours.forEach(visit);
    expect(ours.length).toBeGreaterThan(entries.length);
    expect(found).toEqual([]);
});

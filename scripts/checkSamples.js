// Type-checks every code sample in the README and docs/, each as a module of its own.
// A fence such as ```ts test/conformance names the folder that its relative imports start from.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const FENCE = /^```([jt]sx?|typescript|javascript)\b ?(.*)\n([^]*?)^```/gm;
const pages = [
    'README.md',
    ...readdirSync('docs', { recursive: true }).flatMap(name => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const samples = new Map();
for (const page of pages) {
    const text = readFileSync(page, 'utf8');
    for (const { 1: language, 2: folder, 3: code, index } of text.matchAll(FENCE)) {
        const path = resolve(folder, `sample${samples.size}.${language.endsWith('x') ? 'tsx' : 'ts'}`);
        const line = text.slice(0, index).split('\n').length + 1;
        samples.set(path.replaceAll('\\', '/'), { page, line, code: `${code}\nexport {};` });
    }
}

const { options } = ts.getParsedCommandLineOfConfigFile(
    'stories/tsconfig.json',
    { noUnusedLocals: false },
    ts.sys,
);
const host = ts.createCompilerHost(options);
host.readFile = path => samples.get(path)?.code ?? ts.sys.readFile(path);
const program = ts.createProgram([...samples.keys()], options, host);

for (const [path, { page, line }] of samples) {
    const file = program.getSourceFile(path);
    for (const { start, messageText } of ts.getPreEmitDiagnostics(program, file)) {
        const at = line + file.getLineAndCharacterOfPosition(start ?? 0).line;
        console.error(`${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
        process.exitCode = 1;
    }
}
console.log(`Checked ${samples.size} code samples in ${pages.length} pages.`);

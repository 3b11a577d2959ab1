import { execFileSync } from 'node:child_process';
import { cpSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sep } from 'node:path';

// A project that installs from git gets only `prepare`, which npm also runs on every install in a clone.
// INIT_CWD, the folder in which npm was called, tells the two apart.
const isCalledHere = (realpathSync(process.env.INIT_CWD ?? '.') + sep).startsWith(realpathSync('.') + sep);
const isPreparing = process.argv.includes('--if-dependency');
if (isPreparing && isCalledHere) process.exit();

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (...flags) => execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
// Checking the types takes most of the time and changes no output, so an install from git is spared it.
compile('--outDir', 'dist/esm', '--noCheck', String(isPreparing));
// react-admin's ESM and CommonJS builds have separate React contexts, so each needs its twin here.
compile('--outDir', 'dist/cjs', '--module', 'commonjs', '--noCheck', '--declaration', 'false');
cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: path => !path.endsWith('.js') });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

const scratch = mkdtempSync(join(tmpdir(), 'package-'));
const app = join(scratch, 'app');
const server = join(scratch, 'server');

/** Unpacks the tarball into a project that has only the given packages beside it, linked from this checkout. */
function install(project: string, tarball: string, packages: string[]) {
    const target = join(project, 'node_modules', manifest.name);
    mkdirSync(target, { recursive: true });
    execFileSync('tar', ['-xzf', tarball, '-C', target, '--strip-components=1']);
    for (const name of packages) {
        const link = join(project, 'node_modules', name);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(resolve('node_modules', name), link, 'junction');
    }
}

function evaluate(project: string, expression: string, type = 'module') {
    const args = [`--input-type=${type}`, '-e', `console.log(JSON.stringify(${expression}))`];
    return JSON.parse(execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' }));
}

beforeAll(() => {
    execFileSync('npm', ['pack', '--pack-destination', scratch, '--loglevel=error'], { encoding: 'utf8' });
    const tarball = join(scratch, readdirSync(scratch)[0]);
    install(server, tarball, Object.keys(manifest.dependencies));
    install(app, tarball, Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }));
});

afterAll(() => rmSync(scratch, { recursive: true }));

const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : { name: manifest.name + subpath.slice(1), target },
);

describe.each(entries)('$name', ({ name, target }) => {
    // A translator must load on a server, which has no React.
    const project = target.import.includes('/translators/') ? server : app;

    test('loads in plain Node, with the same exports as ESM and as CommonJS', () => {
        const names = evaluate(project, `Object.keys(await import('${name}')).sort()`);
        expect(names).not.toHaveLength(0);
        expect(evaluate(project, `Object.keys(require('${name}')).sort()`, 'commonjs')).toEqual(names);
    });

    test('has types for both', () => {
        const types = Object.values(target).map(file => file.replace(/\.js$/, '.d.ts'));
        expect(types.filter(file => !existsSync(join(project, 'node_modules', manifest.name, file)))).toEqual(
            [],
        );
    });
});

test('a packed translator translates', () => {
    const call = `(await import('${manifest.name}/hasura')).toHasura({ views_gt: 10 })`;
    expect(evaluate(server, call)).toEqual({ views: { _gt: 10 } });
});

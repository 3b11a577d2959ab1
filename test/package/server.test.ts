import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { entries } from './harness/entries.js';
import { copyFixture, install, loadEntries } from './harness/projects.js';
import { npm, run, scriptsIn } from './harness/run.js';

const names = entries.filter(entry => entry.isForServers).map(entry => entry.name);

const expected = {
    toCriteria: [{ field: 'views', operator: 'gt', value: 10 }],
    toHasura: { views: { _gt: 10 } },
    toMongo: { views: { $gt: 10 } },
    toNestCrud: [['s', '{"views":{"$gt":10}}']],
    toParams: { views_gte: 10, views_ne: 10 },
    toPostgrest: [['views', 'gt.10']],
    toPredicate: [1],
    toPrisma: { views: { gt: 10 } },
    toSimpleGraphql: { views_gt: 10 },
    toSql: { sql: '"views" > $1', params: [10] },
    toSqlList: { sql: 'SELECT COUNT(*) AS "count" FROM "posts" WHERE "posts"."views" > $1', params: [10] },
    toSqlTemplate: [['"views" > ', ''], 10],
};

describe('a server, after a plain install', () => {
    let server: string;
    let warnings: string;

    beforeAll(async () => {
        server = copyFixture('server', 'server');
        warnings = await install(server, inject('tarball'));
        // TypeScript turns the imports of a .cts file into `require`, and reads the CommonJS types for them.
        copyFileSync(join(server, 'translate.mts'), join(server, 'translate.cts'));
        copyFileSync(join(server, 'custom.mts'), join(server, 'custom.cts'));
        await npm(server, 'run', 'build');
    });

    test('was warned of no install script, and has none', () => {
        const installed = join(server, 'node_modules/ra-stacked-filters/package.json');
        const { scripts } = JSON.parse(readFileSync(installed, 'utf8'));
        expect(scriptsIn(warnings)).toEqual([]);
        expect(Object.keys(scripts).filter(name => /^(pre|post)?(install|prepare)$/.test(name))).toEqual([]);
    });

    test('has nothing of React, react-admin, MUI or graphql', () => {
        const installed = readdirSync(join(server, 'node_modules'));
        expect(installed).toContain('ra-stacked-filters');
        expect(installed.filter(name => /^(react|ra-core|@mui|@hookform|graphql)/.test(name))).toEqual([]);
    });

    test.each(['translate.mjs', 'translate.cjs'])('translates in %s, with eval forbidden', async file => {
        const output = await run(server, process.execPath, '--disallow-code-generation-from-strings', file);
        expect(JSON.parse(output)).toEqual({ ...expected, refusal: 'unknown_field' });
    });

    // The build fails where custom.mts has to name, or its declarations to refer to, a type that is not exported.
    test.each(['custom.mjs', 'custom.cjs'])('runs the custom translator in %s', async file => {
        expect(JSON.parse(await run(server, process.execPath, file))).toEqual({
            sent: { filter: { q: 'grid' }, search: '(views >= 11 AND author.(name = "Ann"))' },
            values: [11, 'Ann'],
        });
    });

    test.each(['import', 'require'] as const)('finds by %s no translator that was not run', async loader => {
        const exported = Object.values<string[]>(await loadEntries(server, loader, names)).flat();
        expect(exported.filter(name => /^to[A-Z]/.test(name)).sort()).toEqual(Object.keys(expected));
    });
});

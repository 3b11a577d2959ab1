// npm run example. Vite serves the app and compiles the server, so that one process and one port do for both.
import { fileURLToPath } from 'node:url';
import { createServer, runnerImport } from 'vite';

const here = path => fileURLToPath(new URL(path, import.meta.url));
// These map the package's name to this checkout. An app that has installed it needs none.
const { sourceAliases } = (await runnerImport(here('../../sourceAliases.ts'))).module;

let serveApi;
const vite = await createServer({
    root: here('.'),
    configFile: false,
    cacheDir: here('../../node_modules/.cache/example'),
    resolve: { alias: sourceAliases },
    // There is no login, so nothing but this machine, and no other site in its browser, may read the tables.
    server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173), cors: false },
    plugins: [
        {
            name: 'api',
            configureServer({ middlewares }) {
                middlewares.use('/api', (request, response) => serveApi(request, response));
            },
        },
    ],
});

try {
    const { apiFor } = await vite.ssrLoadModule('./server.ts');
    serveApi = await apiFor(process.env.DATABASE_URL);
} catch (error) {
    console.error(`Could not read the database: ${error.message || error.code}`);
    process.exit(1);
}
await vite.listen();
console.log(`The admin is at ${vite.resolvedUrls.local[0]}`);

import jsonServer from 'json-server';

/** Serves db.json under /api, so that one command starts both the app and its server. */
const api = {
    name: 'json-server',
    configureServer(server) {
        server.middlewares.use('/api', jsonServer.create().use(jsonServer.router('db.json')));
    },
};

export default { plugins: [api], server: { host: '127.0.0.1' } };

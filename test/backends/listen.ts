import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves on a free port of the loopback interface. */
export async function listen(handler: RequestListener): Promise<{ url: string; close: () => Promise<void> }> {
    const server = createServer(handler).listen(0, '127.0.0.1');
    // While other tests hold the thread, it would close an idle connection just as a client reuses it.
    server.keepAliveTimeout = 0;
    await once(server, 'listening');
    return {
        url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
        async close() {
            server.close().closeAllConnections();
            await once(server, 'close');
        },
    };
}

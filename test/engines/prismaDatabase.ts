import { PrismaPg } from '@prisma/adapter-pg';
import type { PoolConfig } from 'pg';
import { afterAll } from 'vitest';
import { edgeData } from './edges/data.js';
import { postgresDatabase } from './postgresDatabase.js';
import { PrismaClient } from './prisma/dist/client.js';

/** A database of its own, holding the edge cases, with a Prisma client on it. */
export async function prismaDatabase(name: string) {
    const { url, client, load } = await postgresDatabase(name);
    await load(edgeData);
    await client.query('create view _members as select person_id as "A", team_id as "B" from memberships');

    function connect(settings: PoolConfig) {
        const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, ...settings }) });
        clients.push(prisma);
        return prisma;
    }

    const clients: PrismaClient[] = [];
    afterAll(() => Promise.all(clients.map(each => each.$disconnect())));
    // Prisma sends instants with no zone, so its connection has to be in UTC.
    return { prisma: connect({ options: '-c timezone=UTC' }), connect, url, client, load };
}

import { PrismaPg } from '@prisma/adapter-pg';
import { afterAll } from 'vitest';
import { edgeData } from './edges/data.js';
import { postgresDatabase } from './postgresDatabase.js';
import { PrismaClient } from './prisma/dist/client.js';

/** A database of its own, holding the edge cases, with a Prisma client on it. */
export async function prismaDatabase(name: string) {
    const { url, client, load } = await postgresDatabase(name);
    await load(edgeData);
    await client.query('create view _members as select person_id as "A", team_id as "B" from memberships');
    // Prisma sends instants with no zone, so its connection has to be in UTC.
    const adapter = new PrismaPg({ connectionString: url, options: '-c timezone=UTC' });
    const prisma = new PrismaClient({ adapter });
    afterAll(() => prisma.$disconnect());
    return { prisma, client, load };
}

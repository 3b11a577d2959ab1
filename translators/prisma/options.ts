import type { TranslateOptions } from '../../src/core/options.js';

export type Where = Record<string, unknown>;

/**
 * What `toPrisma` takes beside the filter.
 *
 * @example
 * const options: PrismaOptions = { model: prisma.post, fields: { title: {}, views: {} }, strict: true };
 */
export interface PrismaOptions extends TranslateOptions {
    /** The model of your client, such as `prisma.post`. Its schema tells what `fields` leaves unsaid. */
    model?: object;
    /** Says that the database's sessions are in UTC, without which Prisma shifts a `timestamptz`. */
    utcConnection?: boolean;
    /** `Prisma.DbNull`, for a version of Prisma that accepts no stand-in for it. */
    dbNull?: unknown;
    /** Leaves case and accents to each column's collation, for the databases that lack `mode: 'insensitive'`. */
    nativeCollation?: boolean;
}

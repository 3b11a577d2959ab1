export type { PrismaOptions } from './options.js';
export { toPrisma } from './toPrisma.js';
export { withPrismaFilters } from './withPrismaFilters.js';

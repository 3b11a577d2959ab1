export { toPrisma, type PrismaOptions } from './toPrisma.js';
export { withPrismaFilters } from './withPrismaFilters.js';

export { toPrisma, type PrismaOptions } from './toPrisma.js';

export { toMongo } from './toMongo.js';

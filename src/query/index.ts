export { parseQuery } from './parseQuery.js';
export { printQuery } from './printQuery.js';

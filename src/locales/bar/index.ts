export { arabic } from './arabic.js';
export { french } from './french.js';
export { german } from './german.js';
export { japanese } from './japanese.js';
export { spanish } from './spanish.js';

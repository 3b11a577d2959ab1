import { english as chips } from '../chips/english.js';
import { english as saved } from '../saved/english.js';

export const english = { ...chips, ...saved };

import { english as chips } from '../ui/chips/english.js';
import { english as saved } from '../ui/saved/english.js';

export const english = { ...chips, ...saved };

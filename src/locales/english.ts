import { english as form } from '../ui/i18n/english.js';
import { english as saved } from '../ui/saved/english.js';

export const english = { ...form, ...saved };

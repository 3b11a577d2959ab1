import { english as navigation } from '../navigation/english.js';
import { english as bar } from '../ui/bar/english.js';
import { english as form } from '../ui/i18n/english.js';
import { english as refusals } from '../ui/i18n/englishRefusals.js';
import { english as related } from '../ui/related/english.js';
import { english as saved } from '../ui/saved/english.js';

/** English. Each part keeps its own strings, so that it can fall back on them with no pack in the bundle. */
export const en = {
    stacked_filters: { ...form, ...related, ...saved, ...bar, ...refusals, navigation },
};
